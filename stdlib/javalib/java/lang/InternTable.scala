package java.lang

/** The canonical strings: the program's literals, and whatever was interned since. Open addressing, at most half full.
 */
private[lang] object InternTable {
  private[this] var slots = new Array[String](1024)
  private[this] var count = 0
  addLiterals()

  def intern(text: String): String = synchronized {
    val slot = slotOf(text)
    val known = slots(slot)
    if (known ne null) known
    else {
      slots(slot) = text
      count += 1
      if (count * 2 > slots.length) grow()
      text
    }
  }

  private def addLiterals(): Unit = {
    val literals = scalade.runtime.Native.literals()
    var i = 0
    while (i < literals.length) {
      intern(literals(i))
      i += 1
    }
  }

  private def slotOf(text: String): Int = {
    val mask = slots.length - 1
    var slot = (text.hashCode * 0x9e3779b9 >>> 7) & mask
    while ((slots(slot) ne null) && !slots(slot).equals(text)) slot = (slot + 1) & mask
    slot
  }

  private def grow(): Unit = {
    val old = slots
    slots = new Array[String](old.length * 2)
    var i = 0
    while (i < old.length) {
      if (old(i) ne null) slots(slotOf(old(i))) = old(i)
      i += 1
    }
  }
}
