package scala

// Products with a fixed number of typed components, one trait for each arity.

trait Product1[+T1] extends Product {
  def _1: T1
  override def productArity: Int = 1
  override def productElement(n: Int): Any = n match {
    case 0 => _1
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product1 {
  def unapply[T1](x: Product1[T1]): Option[Product1[T1]] = Some(x)
}

trait Product2[+T1, +T2] extends Product {
  def _1: T1; def _2: T2
  override def productArity: Int = 2
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product2 {
  def unapply[T1, T2](x: Product2[T1, T2]): Option[Product2[T1, T2]] = Some(x)
}

trait Product3[+T1, +T2, +T3] extends Product {
  def _1: T1; def _2: T2; def _3: T3
  override def productArity: Int = 3
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product3 {
  def unapply[T1, T2, T3](x: Product3[T1, T2, T3]): Option[Product3[T1, T2, T3]] = Some(x)
}

trait Product4[+T1, +T2, +T3, +T4] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4
  override def productArity: Int = 4
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product4 {
  def unapply[T1, T2, T3, T4](x: Product4[T1, T2, T3, T4]): Option[Product4[T1, T2, T3, T4]] = Some(x)
}

trait Product5[+T1, +T2, +T3, +T4, +T5] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5
  override def productArity: Int = 5
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product5 {
  def unapply[T1, T2, T3, T4, T5](
      x: Product5[T1, T2, T3, T4, T5]): Option[Product5[T1, T2, T3, T4, T5]] = Some(x)
}

trait Product6[+T1, +T2, +T3, +T4, +T5, +T6] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6
  override def productArity: Int = 6
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product6 {
  def unapply[T1, T2, T3, T4, T5, T6](
      x: Product6[T1, T2, T3, T4, T5, T6]): Option[Product6[T1, T2, T3, T4, T5, T6]] = Some(x)
}

trait Product7[+T1, +T2, +T3, +T4, +T5, +T6, +T7] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7
  override def productArity: Int = 7
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product7 {
  def unapply[T1, T2, T3, T4, T5, T6, T7](
      x: Product7[T1, T2, T3, T4, T5, T6, T7]): Option[Product7[T1, T2, T3, T4, T5, T6, T7]] = Some(x)
}

trait Product8[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  override def productArity: Int = 8
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product8 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8](
      x: Product8[T1, T2, T3, T4, T5, T6, T7, T8]): Option[Product8[T1, T2, T3, T4, T5, T6, T7, T8]] = Some(x)
}

trait Product9[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9
  override def productArity: Int = 9
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product9 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9](
      x: Product9[T1, T2, T3, T4, T5, T6, T7, T8, T9]): Option[Product9[T1, T2, T3, T4, T5, T6, T7, T8, T9]] = Some(x)
}

trait Product10[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10
  override def productArity: Int = 10
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product10 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10](
      x: Product10[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10]):
      Option[Product10[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10]] = Some(x)
}

trait Product11[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11
  override def productArity: Int = 11
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product11 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11](
      x: Product11[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11]):
      Option[Product11[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11]] = Some(x)
}

trait Product12[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12
  override def productArity: Int = 12
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product12 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12](
      x: Product12[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12]):
      Option[Product12[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12]] = Some(x)
}

trait Product13[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13
  override def productArity: Int = 13
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product13 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13](
      x: Product13[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13]):
      Option[Product13[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13]] = Some(x)
}

trait Product14[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14
  override def productArity: Int = 14
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product14 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14](
      x: Product14[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14]):
      Option[Product14[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14]] = Some(x)
}

trait Product15[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15
  override def productArity: Int = 15
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product15 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15](
      x: Product15[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15]):
      Option[Product15[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15]] = Some(x)
}

trait Product16[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  override def productArity: Int = 16
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product16 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16](
      x: Product16[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16]):
      Option[Product16[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16]] = Some(x)
}

trait Product17[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16,
    +T17] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  def _17: T17
  override def productArity: Int = 17
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16; case 16 => _17
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product17 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17](
      x: Product17[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17]):
      Option[Product17[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17]] = Some(x)
}

trait Product18[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16, +T17,
    +T18] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  def _17: T17; def _18: T18
  override def productArity: Int = 18
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16; case 16 => _17; case 17 => _18
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product18 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18](
      x: Product18[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18]):
      Option[Product18[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18]] = Some(x)
}

trait Product19[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16, +T17, +T18,
    +T19] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  def _17: T17; def _18: T18; def _19: T19
  override def productArity: Int = 19
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16; case 16 => _17; case 17 => _18
    case 18 => _19
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product19 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19](
      x: Product19[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19]):
      Option[Product19[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19]] = Some(x)
}

trait Product20[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16, +T17, +T18,
    +T19, +T20] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  def _17: T17; def _18: T18; def _19: T19; def _20: T20
  override def productArity: Int = 20
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16; case 16 => _17; case 17 => _18
    case 18 => _19; case 19 => _20
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product20 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20](
      x: Product20[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20]):
      Option[Product20[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19,
          T20]] = Some(x)
}

trait Product21[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16, +T17, +T18,
    +T19, +T20, +T21] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  def _17: T17; def _18: T18; def _19: T19; def _20: T20; def _21: T21
  override def productArity: Int = 21
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16; case 16 => _17; case 17 => _18
    case 18 => _19; case 19 => _20; case 20 => _21
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product21 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21](
      x: Product21[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21]):
      Option[Product21[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20,
          T21]] = Some(x)
}

trait Product22[+T1, +T2, +T3, +T4, +T5, +T6, +T7, +T8, +T9, +T10, +T11, +T12, +T13, +T14, +T15, +T16, +T17, +T18,
    +T19, +T20, +T21, +T22] extends Product {
  def _1: T1; def _2: T2; def _3: T3; def _4: T4; def _5: T5; def _6: T6; def _7: T7; def _8: T8
  def _9: T9; def _10: T10; def _11: T11; def _12: T12; def _13: T13; def _14: T14; def _15: T15; def _16: T16
  def _17: T17; def _18: T18; def _19: T19; def _20: T20; def _21: T21; def _22: T22
  override def productArity: Int = 22
  override def productElement(n: Int): Any = n match {
    case 0 => _1; case 1 => _2; case 2 => _3; case 3 => _4; case 4 => _5; case 5 => _6
    case 6 => _7; case 7 => _8; case 8 => _9; case 9 => _10; case 10 => _11; case 11 => _12
    case 12 => _13; case 13 => _14; case 14 => _15; case 15 => _16; case 16 => _17; case 17 => _18
    case 18 => _19; case 19 => _20; case 20 => _21; case 21 => _22
    case _ => throw new IndexOutOfBoundsException(n.toString)
  }
}

object Product22 {
  def unapply[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21, T22](
      x: Product22[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21,
          T22]):
      Option[Product22[T1, T2, T3, T4, T5, T6, T7, T8, T9, T10, T11, T12, T13, T14, T15, T16, T17, T18, T19, T20, T21,
          T22]] = Some(x)
}
