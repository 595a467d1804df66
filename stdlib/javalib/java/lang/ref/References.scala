package java.lang.ref

import java.util.ArrayList
import scalade.runtime.{Native, Timeouts}

abstract class Reference[T] private[ref] (referent: T, initialQueue: ReferenceQueue[_ >: T]) {
  /** The collector does not see the referent here, and clears it. */
  private[this] val cell = new Array[Long](1)
  /** Null once this has been queued. */
  private[this] var queue = initialQueue.asInstanceOf[ReferenceQueue[T]]
  @volatile private[ref] var waitsInQueue: Boolean = false
  @volatile private[this] var clearedByHand = false

  if (referent.asInstanceOf[AnyRef] ne null) {
    Native.registerWeak(cell, referent.asInstanceOf[AnyRef])
    if (queue ne null) queue.watch(this)
  }

  private[ref] final def current: AnyRef = if (clearedByHand) null else Native.readWeak(cell)

  def get(): T = current.asInstanceOf[T]
  final def refersTo(value: T): Boolean = current eq value.asInstanceOf[AnyRef]
  def clear(): Unit = clearedByHand = true

  def isEnqueued(): Boolean = {
    val watcher = queue
    if (watcher ne null) watcher.update()
    waitsInQueue
  }

  def enqueue(): Boolean = {
    clear()
    moveToQueue()
  }

  /** Whether the collector can still cause this to be queued. */
  private[ref] final def isWatched: Boolean = !clearedByHand && (queue ne null)

  private[ref] final def moveToQueue(): Boolean = {
    val target = queue
    (target ne null) && target.synchronized {
      (queue ne null) && { queue = null; target.add(this); true }
    }
  }
}

class WeakReference[T](referent: T, queue: ReferenceQueue[_ >: T]) extends Reference[T](referent, queue) {
  def this(referent: T) = this(referent, null)
}

/** A weak reference whose referent is also pinned, until memory runs out. */
class SoftReference[T](referent: T, queue: ReferenceQueue[_ >: T]) extends Reference[T](referent, queue) {
  Pins.add(this, referent.asInstanceOf[AnyRef])

  def this(referent: T) = this(referent, null)
}

private final class Pin(val owner: WeakReference[Reference[_]], val referent: AnyRef, val next: Pin) {
  val count: Int = if (next eq null) 1 else next.count + 1
}

/** Only the runtime's soft root holds the list. Whenever that has doubled, it sheds the pins that have no use. */
private object Pins {
  private[this] val root = new Array[AnyRef](1)
  private[this] var limit = 16
  Native.registerSoftRoot(root)

  private def first: Pin = Native.loadReference(root, 0).asInstanceOf[Pin]

  def add(owner: Reference[_], referent: AnyRef): Unit = synchronized {
    val weakOwner = new WeakReference[Reference[_]](owner)
    if ((first ne null) && first.count >= limit) prune()
    root(0) = new Pin(weakOwner, referent, first)
  }

  private def prune(): Unit = {
    var pin = first
    var kept: Pin = null
    while (pin ne null) {
      val owner = pin.owner.get()
      if ((owner ne null) && (owner.current eq pin.referent)) kept = new Pin(pin.owner, pin.referent, kept)
      pin = pin.next
    }
    root(0) = kept
    limit = 16 + (if (kept eq null) 0 else 2 * kept.count)
  }
}

class PhantomReference[T](referent: T, queue: ReferenceQueue[_ >: T]) extends Reference[T](referent, queue) {
  override def get(): T = null.asInstanceOf[T]
}

/** Looks for cleared references when it is asked and the collector has run, so it needs no thread. */
class ReferenceQueue[T] {
  private[this] var watched = new ArrayList[Reference[T]]
  private[this] val ready = new ArrayList[Reference[T]]
  private[this] var collectionsSeen = -1L

  private[ref] final def watch(reference: Reference[T]): Unit = synchronized { watched.add(reference); () }

  private[ref] final def add(reference: Reference[T]): Unit = {
    reference.waitsInQueue = true
    ready.add(reference)
  }

  private[ref] final def update(): Unit = synchronized {
    if (collectionsSeen != Native.collections()) {
      collectionsSeen = Native.collections()
      val references = watched.iterator()
      watched = new ArrayList[Reference[T]]
      while (references.hasNext()) {
        val reference = references.next()
        if (reference.isWatched) { if (reference.current eq null) reference.moveToQueue() else watched.add(reference) }
      }
    }
  }

  def poll(): Reference[_ <: T] = synchronized {
    update()
    if (ready.isEmpty()) null
    else {
      val reference = ready.remove(ready.size() - 1)
      reference.waitsInQueue = false
      reference
    }
  }

  def remove(): Reference[_ <: T] = remove(0L)

  def remove(milliseconds: Long): Reference[_ <: T] = {
    val deadline = System.nanoTime() + Timeouts.of(milliseconds, 0)
    var found: Reference[_ <: T] = poll()
    while ((found eq null) && (milliseconds == 0 || deadline - System.nanoTime() > 0)) {
      Thread.sleep(1L)
      found = poll()
    }
    found
  }
}
