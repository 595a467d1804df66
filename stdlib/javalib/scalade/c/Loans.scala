package scalade.c

import scalade.runtime.{Foreign, Words}

/** What one call of a C function borrows from the heap. The linker writes the code that uses it. */
private[c] final class Loans {
  private[this] var arrays: List[AnyRef] = Nil
  private[this] var callbacks: List[Callback] = Nil
  /** The first exception of a callback. */
  @volatile var failure: Throwable = _

  def array(elements: AnyRef): Long =
    if (elements eq null) 0L
    else {
      arrays = elements :: arrays
      Foreign.addressOf(elements)
    }

  def string(text: String): Long = if (text eq null) 0L else array(Foreign.terminated(text))

  def function(body: AnyRef, shape: String): Long =
    if (body eq null) 0L
    else if (Retained.contains(body)) Callback.lasting(body, shape).address
    else {
      callbacks = Callback.borrow(body, shape, this) :: callbacks
      callbacks.head.address
    }

  /** The address of the further arguments of a variadic function: the floating ones, and then the others. */
  def variadic(arguments: Seq[Any], fixedFloats: Int): Long = {
    val words = new Array[Long](Loans.Floats + Loans.Integers)
    var floats = 0
    var integers = 0
    val rest = arguments.iterator
    while (rest.hasNext) {
      val argument = rest.next().asInstanceOf[AnyRef]
      val isFloating = argument.isInstanceOf[java.lang.Double] || argument.isInstanceOf[java.lang.Float]
      if (if (isFloating) fixedFloats + floats >= Loans.Floats else integers == Loans.Integers)
        throw new IllegalArgumentException("a variadic call takes up to " + Loans.Floats + " floating arguments and " + Loans.Integers + " others")
      if (isFloating) { words(floats) = Words.of(argument.asInstanceOf[Number].doubleValue()); floats += 1 }
      else { words(Loans.Floats + integers) = word(argument); integers += 1 }
    }
    array(words)
  }

  private def word(argument: Any): Long = argument match {
    case null => 0L
    case text: String => string(text)
    case pointer: Ptr[_] => pointer.address
    case _: Byte | _: Short | _: Int | _: Long => argument.asInstanceOf[Number].longValue()
    case letter: Char => Words.of(letter)
    case truth: Boolean => Words.of(truth)
    case other: AnyRef =>
      if (other.getClass().isArray() && other.getClass().getComponentType().isPrimitive()) array(other)
      else throw new IllegalArgumentException("C cannot take a " + other.getClass().getName())
  }

  def end(): Unit = {
    Foreign.keep(arrays)
    while (callbacks ne Nil) {
      Callback.giveBack(callbacks.head)
      callbacks = callbacks.tail
    }
    if (failure ne null) throw failure
  }
}

/** The back end passes this many. */
private object Loans {
  final val Floats = 8
  final val Integers = 24
}

/** What the linker's code converts with. */
private[c] object Conversions {
  def toPointer(address: Long): Ptr[Unit] = Ptr.at[Unit](address)
  def fromPointer(pointer: Ptr[_]): Long = Ptr.addressOf(pointer)
  def toText(address: Long): String = fromCString(Ptr.at[Byte](address))
  def fromText(text: String): Long = Ptr.addressOf(toCString(text))
}
