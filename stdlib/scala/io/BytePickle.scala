package scala.io

import scala.collection.mutable.{HashMap, ListBuffer}

/** Combinators that write values as bytes and read them back. A `PU` is plain; an `SPU` can share repeated values. */
object BytePickle {
  abstract class PU[T] {
    def appP(a: T, state: Array[Byte]): Array[Byte]
    def appU(state: Array[Byte]): (T, Array[Byte])
  }

  abstract class SPU[T] {
    def appP(a: T, state: PicklerState): PicklerState
    def appU(state: UnPicklerState): (T, UnPicklerState)
  }

  class PicklerState(val stream: Array[Byte], val dict: PicklerEnv)
  class UnPicklerState(val stream: Array[Byte], val dict: UnPicklerEnv)

  /** Numbers the shared values in the order in which they begin. */
  trait Locations {
    private[this] var last = 64
    def nextLoc(): Int = { last += 1; last }
  }

  class PicklerEnv extends HashMap[Any, Int] with Locations
  class UnPicklerEnv extends HashMap[Int, Any] with Locations

  private def writing(bytes: Array[Byte]): PicklerState = new PicklerState(bytes, new PicklerEnv)
  private def reading(bytes: Array[Byte]): UnPicklerState = new UnPicklerState(bytes, new UnPicklerEnv)

  def pickle[T](p: SPU[T], a: T): Array[Byte] = p.appP(a, writing(new Array[Byte](0))).stream
  def unpickle[T](p: SPU[T], stream: Array[Byte]): T = p.appU(reading(stream))._1
  def upickle[T](p: PU[T], a: T): Array[Byte] = p.appP(a, new Array[Byte](0))
  def uunpickle[T](p: PU[T], stream: Array[Byte]): T = p.appU(stream)._1

  private def sharing[T](p: PU[T]): SPU[T] = new SPU[T] {
    def appP(a: T, state: PicklerState): PicklerState = new PicklerState(p.appP(a, state.stream), state.dict)
    def appU(state: UnPicklerState): (T, UnPicklerState) = {
      val read = p.appU(state.stream)
      (read._1, new UnPicklerState(read._2, state.dict))
    }
  }

  private def plain[T](p: SPU[T]): PU[T] = new PU[T] {
    def appP(a: T, state: Array[Byte]): Array[Byte] = p.appP(a, writing(state)).stream
    def appU(state: Array[Byte]): (T, Array[Byte]) = {
      val read = p.appU(reading(state))
      (read._1, read._2.stream)
    }
  }

  // Combinators

  /** Writes nothing, and reads `x`. */
  def lift[t](x: t): SPU[t] = new SPU[t] {
    def appP(a: t, state: PicklerState): PicklerState = {
      if (a != x) throw new IllegalArgumentException(a + " cannot be pickled as the constant " + x)
      state
    }
    def appU(state: UnPicklerState): (t, UnPicklerState) = (x, state)
  }

  /** Writes the part `f` of a value with `pa`, and then the value with the pickler that `k` chooses for that part. */
  def sequ[t, u](f: u => t, pa: SPU[t], k: t => SPU[u]): SPU[u] = new SPU[u] {
    def appP(whole: u, state: PicklerState): PicklerState = {
      val part = f(whole)
      k(part).appP(whole, pa.appP(part, state))
    }
    def appU(state: UnPicklerState): (u, UnPicklerState) = {
      val part = pa.appU(state)
      k(part._1).appU(part._2)
    }
  }

  /** Pickles a `b` as the `a` that `j` makes of it; `i` converts back. */
  def wrap[a, b](i: a => b, j: b => a, pa: SPU[a]): SPU[b] = new SPU[b] {
    def appP(value: b, state: PicklerState): PicklerState = pa.appP(j(value), state)
    def appU(state: UnPicklerState): (b, UnPicklerState) = {
      val read = pa.appU(state)
      (i(read._1), read._2)
    }
  }

  def pair[a, b](pa: SPU[a], pb: SPU[b]): SPU[(a, b)] =
    sequ[a, (a, b)](_._1, pa, first => wrap[b, (a, b)](second => (first, second), _._2, pb))

  def triple[a, b, c](pa: SPU[a], pb: SPU[b], pc: SPU[c]): SPU[(a, b, c)] =
    wrap[((a, b), c), (a, b, c)](n => (n._1._1, n._1._2, n._2), t => ((t._1, t._2), t._3), pair(pair(pa, pb), pc))

  def fixedList[a](pa: SPU[a])(n: Int): SPU[List[a]] = new SPU[List[a]] {
    def appP(items: List[a], state: PicklerState): PicklerState = {
      if (items.length != n) throw new IllegalArgumentException("a list of length " + n + " expected")
      items.foldLeft(state)((written, item) => pa.appP(item, written))
    }
    def appU(state: UnPicklerState): (List[a], UnPicklerState) = {
      val items = new ListBuffer[a]
      val rest = (0 until n).foldLeft(state) { (before, _) =>
        val read = pa.appU(before)
        items += read._1
        read._2
      }
      (items.toList, rest)
    }
  }

  def list[a](pa: SPU[a]): SPU[List[a]] = sequ[Int, List[a]](_.length, nat, n => fixedList(pa)(n))

  /** A sum type: `tag` gives the index of the pickler for a value. */
  def data[a](tag: a => Int, ps: List[() => SPU[a]]): SPU[a] = sequ[Int, a](tag, nat, index => ps(index).apply())

  def ulift[t](x: t): PU[t] = plain(lift(x))
  def usequ[t, u](f: u => t, pa: PU[t], k: t => PU[u]): PU[u] = plain(sequ[t, u](f, sharing(pa), t => sharing(k(t))))
  def uwrap[a, b](i: a => b, j: b => a, pa: PU[a]): PU[b] = plain(wrap(i, j, sharing(pa)))
  def upair[a, b](pa: PU[a], pb: PU[b]): PU[(a, b)] = plain(pair(sharing(pa), sharing(pb)))
  def ufixedList[A](pa: PU[A])(n: Int): PU[List[A]] = plain(fixedList(sharing(pa))(n))
  def ulist[a](pa: PU[a]): PU[List[a]] = plain(list(sharing(pa)))

  // Sharing

  abstract class RefDef
  case class Ref() extends RefDef
  case class Def() extends RefDef

  final val REF = 0
  final val DEF = 1

  def refDef: PU[RefDef] =
    uwrap[Int, RefDef](tag => if (tag == REF) Ref() else Def(), kind => if (kind == Ref()) REF else DEF, unat)

  /** Writes a value in full the first time, and as a number after that. */
  def share[a](pa: SPU[a]): SPU[a] = new SPU[a] {
    def appP(value: a, state: PicklerState): PicklerState = state.dict.get(value) match {
      case Some(location) => nat.appP(location, nat.appP(REF, state))
      case None =>
        state.dict(value) = state.dict.nextLoc()
        pa.appP(value, nat.appP(DEF, state))
    }

    def appU(state: UnPicklerState): (a, UnPicklerState) = {
      val tag = nat.appU(state)
      if (tag._1 == REF) {
        val location = nat.appU(tag._2)
        (state.dict(location._1).asInstanceOf[a], location._2)
      } else {
        val location = state.dict.nextLoc()
        val read = pa.appU(tag._2)
        state.dict(location) = read._1
        read
      }
    }
  }

  // Basic types

  def appendByte(a: Array[Byte], b: Int): Array[Byte] = Array.concat(a, Array(b.toByte))

  /** Groups of seven bits, the highest first. Each but the last has its top bit set. */
  def nat2Bytes(x: Int): Array[Byte] = {
    val top = (31 - java.lang.Integer.numberOfLeadingZeros(x | 1)) / 7
    Array.tabulate[Byte](top + 1)(i => (x >>> 7 * (top - i) & 0x7F | (if (i < top) 0x80 else 0)).toByte)
  }

  def unat: PU[Int] = new PU[Int] {
    def appP(a: Int, state: Array[Byte]): Array[Byte] = Array.concat(state, nat2Bytes(a))
    def appU(state: Array[Byte]): (Int, Array[Byte]) = {
      val length = state.indexWhere(_ >= 0) + 1
      if (length == 0) throw new IllegalArgumentException("the pickle ends inside a number")
      (state.take(length).foldLeft(0)((high, group) => high << 7 | group & 0x7F), state.drop(length))
    }
  }

  def nat: SPU[Int] = sharing(unat)
  def bool: SPU[Boolean] = wrap[Int, Boolean](_ != 0, flag => if (flag) 1 else 0, nat)

  def byte: SPU[Byte] = sharing(new PU[Byte] {
    def appP(a: Byte, state: Array[Byte]): Array[Byte] = appendByte(state, a)
    def appU(state: Array[Byte]): (Byte, Array[Byte]) = (state(0), state.drop(1))
  })

  def bytearray: SPU[Array[Byte]] = wrap[List[Byte], Array[Byte]](_.toArray, _.toList, list(byte))
  def string: SPU[String] =
    share(wrap[Array[Byte], String](new String(_, Codec.UTF8), text => Codec.fromUTF8(text), bytearray))
}
