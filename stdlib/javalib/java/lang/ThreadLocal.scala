package java.lang

import java.util.function.Supplier

class ThreadLocal[T] {
  /** Its place among every thread's values. */
  private[lang] final val index: Int = ThreadLocal.nextIndex()

  protected def initialValue(): T = null.asInstanceOf[T]

  def get(): T = {
    val cell = Thread.currentThread().locals.find(index)
    if (cell ne null) cell.value.asInstanceOf[T]
    else {
      val value = initialValue()
      store(value)
      value
    }
  }

  def set(value: T): Unit = store(value)
  def remove(): Unit = Thread.currentThread().locals.put(index, null)

  private def store(value: T): Unit = {
    val values = Thread.currentThread().locals
    val cell = values.find(index)
    if (cell ne null) cell.value = value else values.put(index, new ThreadLocalCell(this, value))
  }
}

object ThreadLocal {
  private[this] var count: Int = _

  private def nextIndex(): Int = synchronized { count += 1; count - 1 }

  def withInitial[T](supplier: Supplier[_ <: T]): ThreadLocal[T] = new ThreadLocal[T] {
    override protected def initialValue(): T = supplier.get()
  }
}

class InheritableThreadLocal[T] extends ThreadLocal[T] {
  protected def childValue(parentValue: T): T = parentValue

  private[lang] final def inherit(parentValue: Any): Any = childValue(parentValue.asInstanceOf[T])
}

private[lang] final class ThreadLocalCell(val owner: ThreadLocal[_], var value: Any)

/** The values of one thread. */
private[lang] final class ThreadLocalValues {
  private[this] var cells = new Array[ThreadLocalCell](8)

  def find(index: Int): ThreadLocalCell = if (index < cells.length) cells(index) else null

  def put(index: Int, cell: ThreadLocalCell): Unit = {
    if (index >= cells.length) {
      val larger = new Array[ThreadLocalCell](index * 2)
      System.arraycopy(cells, 0, larger, 0, cells.length)
      cells = larger
    }
    cells(index) = cell
  }

  def forChild(): ThreadLocalValues = {
    val child = new ThreadLocalValues
    var i = 0
    while (i < cells.length) {
      val cell = cells(i)
      if ((cell ne null) && cell.owner.isInstanceOf[InheritableThreadLocal[_]])
        child.put(i, new ThreadLocalCell(cell.owner, cell.owner.asInstanceOf[InheritableThreadLocal[_]].inherit(cell.value)))
      i += 1
    }
    child
  }
}
