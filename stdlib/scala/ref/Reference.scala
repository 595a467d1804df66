package scala.ref

import java.lang.{ref => jref}

/** A reference that does not keep its value alive. */
trait Reference[+T <: AnyRef] extends Function0[T] {
  /** The value; throws `NoSuchElementException` once it is gone. */
  def apply(): T
  def get: Option[T]
  def clear(): Unit
  def enqueue(): Boolean
  def isEnqueued(): Boolean
  override def toString(): String = get.map(_.toString).getOrElse("<deleted>")
}

trait ReferenceWrapper[+T <: AnyRef] extends Reference[T] with Proxy {
  val underlying: jref.Reference[_ <: T]

  def self: jref.Reference[_ <: T] = underlying
  def get: Option[T] = Option[T](underlying.get)
  def apply(): T = get.getOrElse(throw new NoSuchElementException)
  def clear(): Unit = underlying.clear()
  def enqueue(): Boolean = underlying.enqueue()
  def isEnqueued(): Boolean = underlying.isEnqueued()
}

/** A Java reference that knows its wrapper, which a queue hands out in its place. */
private trait Wrapped {
  def wrapper: Reference[AnyRef]
}

class WeakReference[+T <: AnyRef](value: T, queue: ReferenceQueue[T]) extends ReferenceWrapper[T] {
  def this(value: T) = this(value, null)

  val underlying: jref.WeakReference[_ <: T] = new WrappedWeak[T](value, ReferenceQueue.unwrap(queue), this)
}

class SoftReference[+T <: AnyRef](value: T, queue: ReferenceQueue[T]) extends ReferenceWrapper[T] {
  def this(value: T) = this(value, null)

  val underlying: jref.SoftReference[_ <: T] = new WrappedSoft[T](value, ReferenceQueue.unwrap(queue), this)
}

class PhantomReference[+T <: AnyRef](value: T, queue: ReferenceQueue[T]) extends ReferenceWrapper[T] {
  val underlying: jref.PhantomReference[_ <: T] = new WrappedPhantom[T](value, ReferenceQueue.unwrap(queue), this)
}

private final class WrappedWeak[T <: AnyRef](value: T, queue: jref.ReferenceQueue[AnyRef], val wrapper: Reference[T])
  extends jref.WeakReference[T](value, queue) with Wrapped

private final class WrappedSoft[T <: AnyRef](value: T, queue: jref.ReferenceQueue[AnyRef], val wrapper: Reference[T])
  extends jref.SoftReference[T](value, queue) with Wrapped

private final class WrappedPhantom[T <: AnyRef](value: T, queue: jref.ReferenceQueue[AnyRef], val wrapper: Reference[T])
  extends jref.PhantomReference[T](value, queue) with Wrapped

/** Receives the references whose values have been collected. */
class ReferenceQueue[+T <: AnyRef] {
  private val underlying = new jref.ReferenceQueue[AnyRef]

  protected def Wrapper(reference: jref.Reference[_]): Option[Reference[T]] =
    if (reference eq null) None else Some(reference.asInstanceOf[Wrapped].wrapper.asInstanceOf[Reference[T]])

  def poll: Option[Reference[T]] = Wrapper(underlying.poll())
  def remove: Option[Reference[T]] = Wrapper(underlying.remove())
  def remove(timeout: Long): Option[Reference[T]] = Wrapper(underlying.remove(timeout))
  override def toString(): String = underlying.toString
}

private object ReferenceQueue {
  def unwrap(queue: ReferenceQueue[AnyRef]): jref.ReferenceQueue[AnyRef] = if (queue eq null) null else queue.underlying
}
