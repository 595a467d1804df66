package scala.concurrent

import scala.collection.mutable

/** A lock that is not reentrant, and that any thread may release. */
class Lock {
  var available: Boolean = true

  def acquire(): Unit = synchronized {
    while (!available) wait()
    available = false
  }

  def release(): Unit = synchronized {
    available = true
    notify()
  }
}

/** A variable whose readers wait until it has a value. */
class SyncVar[A] {
  private[this] var content: Option[A] = None

  private def change(to: Option[A]): Unit = synchronized {
    content = to
    notifyAll()
  }

  def isSet: Boolean = synchronized { content.isDefined }
  def set(x: A): Unit = change(Some(x))
  def unset(): Unit = change(None)

  def get: A = synchronized {
    while (content.isEmpty) wait()
    content.get
  }

  /** Waits for at most `timeout` milliseconds. */
  def get(timeout: Long): Option[A] = synchronized { Waiting.within(this, timeout)(content) }

  /** Waits for a value and removes it. */
  def take(): A = synchronized {
    val value = get
    unset()
    value
  }

  /** Waits until the variable is empty, and sets it. */
  def put(x: A): Unit = synchronized {
    while (content.isDefined) wait()
    set(x)
  }
}

private object Waiting {
  /** Waits on `monitor`, which the caller holds, until `poll` yields a value or the milliseconds have passed. */
  def within[A](monitor: AnyRef, millis: Long)(poll: => Option[A]): Option[A] = {
    val start = System.nanoTime()
    var result = poll
    var left = millis
    while (result.isEmpty && left > 0) {
      monitor.wait(left)
      result = poll
      left = millis - (System.nanoTime() - start) / 1000000
    }
    result
  }
}

/** A queue without a bound, whose readers wait. */
class Channel[A] {
  private[this] val messages = new mutable.Queue[A]

  def write(x: A): Unit = synchronized {
    messages += x
    notify()
  }

  def read: A = synchronized {
    while (messages.isEmpty) wait()
    messages.dequeue()
  }
}

/** A channel on which a writer waits until its value has been read. */
class SyncChannel[A] {
  private[this] val offers = new Channel[(A, SyncVar[Unit])]

  def write(data: A): Unit = {
    val receipt = new SyncVar[Unit]
    offers.write((data, receipt))
    receipt.get
  }

  def read: A = {
    val offer = offers.read
    offer._2.set(())
    offer._1
  }
}

/** Runs `body` in the background. Until it has finished, each use evaluates `f` anew; after that, only once more. */
class DelayedLazyVal[T](f: () => T, body: => Unit) {
  @volatile private[this] var finished = false
  private[this] lazy val settled: T = f()

  def isDone: Boolean = finished
  def apply(): T = if (finished) settled else f()

  ops.spawn { body; finished = true }
}
