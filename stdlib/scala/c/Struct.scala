package scalade.c

/** The layout of a C struct. An object declares the members in order, and they are padded as C pads them:
 *
 *  {{{
 *  object TimeSpec extends Struct { val seconds, nanoseconds = field[Long] }
 *  val time: Ptr[TimeSpec.type] = TimeSpec.alloc()
 *  time(TimeSpec.seconds) = 5L
 *  }}}
 */
abstract class Struct {
  private[this] var end = 0L
  private[this] var widest = 1L

  final def alignment: Long = widest
  final def size: Long = aligned(widest)

  /** Zeroed memory for so many structs, which `free` releases. */
  final def alloc(count: Int = 1): Ptr[this.type] = Libc.zeroed[this.type](count, size)

  /** The struct at an index of an array of them. */
  final def at(first: Ptr[this.type], index: Int): Ptr[this.type] = Ptr.at[this.type](first.address + index * size)

  protected final def field[F](implicit kind: CType[F]): Field[this.type, F] =
    new Field[this.type, F](place(kind.size, kind.size)) {
      def load(struct: Long): F = kind.load(struct + offset)
      def store(struct: Long, value: F): Unit = kind.store(struct + offset, value)
    }

  /** An array inside the struct. Reading it gives a pointer to its first element, and writing it copies. */
  protected final def array[F](length: Int)(implicit kind: CType[F]): Field[this.type, Ptr[F]] =
    embedded[F](length * kind.size, kind.size)

  /** A struct inside the struct, which is read and written like an array. */
  protected final def struct[S <: Struct with Singleton](inner: S): Field[this.type, Ptr[S]] =
    embedded[S](inner.size, inner.alignment)

  private def embedded[F](bytes: Long, alignment: Long): Field[this.type, Ptr[F]] =
    new Field[this.type, Ptr[F]](place(bytes, alignment)) {
      def load(struct: Long): Ptr[F] = Ptr.at[F](struct + offset)
      def store(struct: Long, value: Ptr[F]): Unit = Libc.memmove(struct + offset, value.address, bytes)
    }

  private def aligned(alignment: Long): Long = (end + alignment - 1) / alignment * alignment

  private def place(bytes: Long, alignment: Long): Long = {
    val offset = aligned(alignment)
    end = offset + bytes
    if (alignment > widest) widest = alignment
    offset
  }
}

/** A member of the struct `S`. */
abstract class Field[S, F] private[c] (val offset: Long) {
  private[c] def load(struct: Long): F
  private[c] def store(struct: Long, value: F): Unit
}
