package scala.util

/** A variable that is bound for the extent of a call. Each thread has its own, starting from that of its creator. */
class DynamicVariable[T](init: T) {
  private[this] val binding = new InheritableThreadLocal[T] {
    override def initialValue(): T = init
  }

  def value: T = binding.get()
  def value_=(newval: T): Unit = binding.set(newval)

  def withValue[S](newval: T)(thunk: => S): S = {
    val outer = binding.get()
    binding.set(newval)
    try { thunk } finally { binding.set(outer) }
  }

  override def toString(): String = "DynamicVariable(" + value + ")"
}
