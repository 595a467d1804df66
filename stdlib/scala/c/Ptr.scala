package scalade.c

/** A C pointer to a `T`. The null pointer is `null`, and `void *` is `Ptr[Unit]`. As in C, nothing checks its bounds. */
final class Ptr[T] private (val address: Long) {
  def apply(index: Int)(implicit element: CType[T]): T = element.load(address + index * element.size)
  def update(index: Int, value: T)(implicit element: CType[T]): Unit = element.store(address + index * element.size, value)

  /** The field of a struct. */
  def apply[F](field: Field[T, F]): F = field.load(address)
  def update[F](field: Field[T, F], value: F): Unit = field.store(address, value)

  /** The pointer so many elements further on. */
  def +(count: Long)(implicit element: CType[T]): Ptr[T] = Ptr.at[T](address + count * element.size)

  def cast[U]: Ptr[U] = this.asInstanceOf[Ptr[U]]

  override def equals(other: Any): Boolean = other.isInstanceOf[Ptr[_]] && other.asInstanceOf[Ptr[_]].address == address
  override def hashCode(): Int = (address ^ address >>> 32).toInt
  override def toString(): String = "Ptr(0x" + java.lang.Long.toHexString(address) + ")"
}

object Ptr {
  def at[T](address: Long): Ptr[T] = if (address == 0) null else new Ptr[T](address)
  def addressOf(pointer: Ptr[_]): Long = if (pointer eq null) 0L else pointer.address
}
