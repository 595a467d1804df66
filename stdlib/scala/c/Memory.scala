package scalade.runtime

/** Memory outside the heap. Addresses are not checked. */
private[scalade] object Memory {
  @native def peekByte(address: Long): Byte
  @native def peekShort(address: Long): Short
  @native def peekInt(address: Long): Int
  @native def peekLong(address: Long): Long
  @native def pokeByte(address: Long, value: Byte): Unit
  @native def pokeShort(address: Long, value: Short): Unit
  @native def pokeInt(address: Long, value: Int): Unit
  @native def pokeLong(address: Long, value: Long): Unit
}
