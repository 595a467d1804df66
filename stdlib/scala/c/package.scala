package scalade

/** C from Scala, and Scala from C, for native programs. */
package object c {
  /** A `char *`. */
  type CString = Ptr[Byte]

  def sizeOf[T](implicit kind: CType[T]): Long = kind.size

  /** Zeroed memory for so many elements, which `free` releases. */
  def alloc[T](count: Int)(implicit kind: CType[T]): Ptr[T] = Libc.zeroed[T](count, kind.size)

  def free(pointer: Ptr[_]): Unit = Libc.free(Ptr.addressOf(pointer))

  /** A copy in UTF-8, which `free` releases. */
  def toCString(text: String): CString =
    if (text eq null) null
    else {
      val bytes = text.getBytes("UTF-8")
      val copy = alloc[Byte](bytes.length + 1)
      Libc.copyOut(copy.address, bytes, bytes.length)
      copy
    }

  def fromCString(text: CString): String =
    if (text eq null) null
    else {
      val bytes = new Array[Byte](Libc.strlen(text.address).toInt)
      Libc.copyIn(bytes, text.address, bytes.length)
      new String(bytes, "UTF-8")
    }

  /** What the latest C function that failed on this thread has left. */
  def errno: Int = Libc.errnoPlace().apply(0)

  /** Lets C call a function after the call that it is passed to has returned. It then lives until the process ends. */
  def retain[F <: AnyRef](function: F): F = {
    Retained.add(function)
    function
  }
}
