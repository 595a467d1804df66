package scala.collection

import mutable.{ArrayBuffer, ArrayBuilder, Buffer, ListBuffer}

/** What collections and iterators share: the operations that need a single pass. */
trait TraversableOnce[+A] {
  def foreach[U](f: A => U): Unit
  def isEmpty: Boolean
  def hasDefiniteSize: Boolean
  def isTraversableAgain: Boolean
  def toIterator: Iterator[A]
  def toTraversable: Traversable[A]
  def toStream: Stream[A]
  def forall(p: A => Boolean): Boolean
  def exists(p: A => Boolean): Boolean
  def find(p: A => Boolean): Option[A]
  def copyToArray[B >: A](xs: Array[B], start: Int, len: Int): Unit

  protected[this] def reversed: List[A] = foldLeft[List[A]](immutable.Nil)((rest, elem) => elem :: rest)

  def size: Int = count(_ => true)
  def nonEmpty: Boolean = !isEmpty

  def count(p: A => Boolean): Int = {
    var matches = 0
    foreach { elem => if (p(elem)) matches += 1 }
    matches
  }

  def /:[B](z: B)(op: (B, A) => B): B = foldLeft(z)(op)
  def :\[B](z: B)(op: (A, B) => B): B = foldRight(z)(op)

  def foldLeft[B](z: B)(op: (B, A) => B): B = {
    var total = z
    foreach { elem => total = op(total, elem) }
    total
  }

  def foldRight[B](z: B)(op: (A, B) => B): B = reversed.foldLeft(z)((total, elem) => op(elem, total))

  def reduceLeft[B >: A](op: (B, A) => B): B = {
    var started = false
    var total = null.asInstanceOf[B]
    foreach { elem =>
      total = if (started) op(total, elem) else elem
      started = true
    }
    if (started) total else Fail.unsupported("empty.reduceLeft")
  }

  def reduceRight[B >: A](op: (A, B) => B): B =
    if (isEmpty) Fail.unsupported("empty.reduceRight") else reversed.reduceLeft[B]((total, elem) => op(elem, total))

  def reduceLeftOption[B >: A](op: (B, A) => B): Option[B] = if (isEmpty) None else Some(reduceLeft(op))
  def reduceRightOption[B >: A](op: (A, B) => B): Option[B] = if (isEmpty) None else Some(reduceRight(op))

  def sum[B >: A](implicit num: Numeric[B]): B = foldLeft(num.zero)((total, elem) => num.plus(total, elem))
  def product[B >: A](implicit num: Numeric[B]): B = foldLeft(num.one)((total, elem) => num.times(total, elem))

  def min[B >: A](implicit cmp: Ordering[B]): A =
    if (isEmpty) Fail.unsupported("empty.min") else reduceLeft[A]((best, x) => if (cmp.lteq(best, x)) best else x)

  def max[B >: A](implicit cmp: Ordering[B]): A =
    if (isEmpty) Fail.unsupported("empty.max") else reduceLeft[A]((best, x) => if (cmp.gteq(best, x)) best else x)

  def copyToBuffer[B >: A](dest: Buffer[B]): Unit = dest ++= this
  def copyToArray[B >: A](xs: Array[B], start: Int): Unit = copyToArray(xs, start, xs.length - start)
  def copyToArray[B >: A](xs: Array[B]): Unit = copyToArray(xs, 0, xs.length)

  def toArray[B >: A](implicit manifest: ClassManifest[B]): Array[B] =
    if (isTraversableAgain) {
      val array = manifest.newArray(size)
      copyToArray(array, 0, array.length)
      array
    } else (ArrayBuilder.make[B]()(manifest) ++= this).result()

  def toList: List[A] = {
    val list = new ListBuffer[A]
    foreach { elem => list += elem }
    list.toList
  }

  def toIterable: Iterable[A] = toStream
  def toSeq: Seq[A] = toStream
  def toIndexedSeq[B >: A]: immutable.IndexedSeq[B] = (new immutable.VectorBuilder[B] ++= this).result()
  def toBuffer[B >: A]: Buffer[B] = new ArrayBuffer[B] ++= this
  def toSet[B >: A]: immutable.Set[B] = (immutable.Set.newBuilder[B] ++= this).result()

  def toMap[T, U](implicit ev: A <:< (T, U)): immutable.Map[T, U] =
    (immutable.Map.newBuilder[T, U] ++= this.asInstanceOf[TraversableOnce[(T, U)]]).result()

  def mkString(start: String, sep: String, end: String): String =
    addString(new mutable.StringBuilder, start, sep, end).toString

  def mkString(sep: String): String = mkString("", sep, "")
  def mkString: String = mkString("")

  def addString(b: StringBuilder, start: String, sep: String, end: String): StringBuilder = {
    var separator = ""
    b.append(start)
    foreach { elem =>
      if (separator ne "") b.append(separator)
      b.append(elem: Any)
      separator = sep
    }
    b.append(end)
  }

  def addString(b: StringBuilder, sep: String): StringBuilder = addString(b, "", sep, "")
  def addString(b: StringBuilder): StringBuilder = addString(b, "")
}
