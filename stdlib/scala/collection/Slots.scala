package scala.collection

/** Operations on the arrays of references that back most collections. */
private[collection] object Slots {
  def resized(slots: Array[AnyRef], length: Int): Array[AnyRef] = {
    val result = new Array[AnyRef](length)
    System.arraycopy(slots, 0, result, 0, Bounds.min(length, slots.length))
    result
  }

  def slice(slots: Array[AnyRef], from: Int, until: Int): Array[AnyRef] = {
    val result = new Array[AnyRef](until - from)
    System.arraycopy(slots, from, result, 0, until - from)
    result
  }

  def updated(slots: Array[AnyRef], index: Int, value: Any): Array[AnyRef] = {
    val result = slots.clone()
    result(index) = value.asInstanceOf[AnyRef]
    result
  }

  def appended(slots: Array[AnyRef], value: Any): Array[AnyRef] = {
    val result = resized(slots, slots.length + 1)
    result(slots.length) = value.asInstanceOf[AnyRef]
    result
  }

  def inserted(slots: Array[AnyRef], index: Int, value: Any): Array[AnyRef] = {
    val result = new Array[AnyRef](slots.length + 1)
    System.arraycopy(slots, 0, result, 0, index)
    result(index) = value.asInstanceOf[AnyRef]
    System.arraycopy(slots, index, result, index + 1, slots.length - index)
    result
  }

  def removed(slots: Array[AnyRef], index: Int, count: Int): Array[AnyRef] = {
    val result = new Array[AnyRef](slots.length - count)
    System.arraycopy(slots, 0, result, 0, index)
    System.arraycopy(slots, index + count, result, index, result.length - index)
    result
  }

  def erase(slots: Array[AnyRef], from: Int, until: Int): Unit = {
    var i = from
    while (i < until) { slots(i) = null; i += 1 }
  }

  def transform(slots: Array[AnyRef])(f: AnyRef => AnyRef): Unit = {
    var i = 0
    while (i < slots.length) { slots(i) = f(slots(i)); i += 1 }
  }

  def of(elems: Any*): Array[AnyRef] = from(elems)

  def from(elems: Seq[Any]): Array[AnyRef] = {
    val slots = new Array[AnyRef](elems.length)
    var i = 0
    elems.foreach { elem => slots(i) = elem.asInstanceOf[AnyRef]; i += 1 }
    slots
  }
}
