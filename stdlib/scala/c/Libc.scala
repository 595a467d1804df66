package scalade.c

@extern private[c] object Libc {
  @native def calloc(count: Long, size: Long): Long
  @native def free(address: Long): Unit
  @native def strlen(address: Long): Long
  @native def memmove(target: Long, source: Long, size: Long): Unit
  @name("memcpy") @native def copyOut(target: Long, source: Array[Byte], size: Long): Unit
  @name("memcpy") @native def copyIn(target: Array[Byte], source: Long, size: Long): Unit
  @name("__errno_location") @native def errnoPlace(): Ptr[Int]

  def zeroed[T](count: Int, size: Long): Ptr[T] = {
    if (count < 0) throw new NegativeArraySizeException(String.valueOf(count))
    val address = calloc(count, size)
    if (address == 0) throw new OutOfMemoryError("no C memory for " + count * size + " bytes")
    Ptr.at[T](address)
  }
}

/** The functions that C may keep. */
private[c] object Retained {
  private[this] val all = new java.util.IdentityHashMap[AnyRef, AnyRef]

  def add(function: AnyRef): Unit = synchronized { all.put(function, function) }
  def contains(function: AnyRef): Boolean = synchronized { all.containsKey(function) }
}
