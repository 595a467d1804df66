package scala.concurrent

/** What `MailBox.receiveWithin` passes to its handler when no message came in time. */
case object TIMEOUT

/** Messages that are received selectively: the oldest one that the handler accepts. */
class MailBox extends ListQueueCreator {
  type Message = AnyRef

  private[this] val queue: QueueModule[Message] = queueCreate[Message]
  private[this] var messages: queue.T = queue.make

  def send(msg: Message): Unit = synchronized {
    messages = queue.append(messages, msg)
    notifyAll()
  }

  def receive[A](f: PartialFunction[Message, A]): A = receiveWithin(Long.MaxValue)(f)

  def receiveWithin[A](msec: Long)(f: PartialFunction[Message, A]): A =
    f(synchronized { Waiting.within(this, msec)(extract(f)) }.getOrElse(TIMEOUT))

  private def extract(handler: PartialFunction[Message, Any]): Option[Message] =
    queue.extractFirst(messages, handler.isDefinedAt(_)).map { found =>
      messages = found._2
      found._1
    }
}

/** The operations on some type `T` of queue. */
trait QueueModule[A] {
  type T
  def make: T
  def append(l: T, x: A): T

  /** The first element that satisfies `p`, and the queue without it. */
  def extractFirst(l: T, p: A => Boolean): Option[(A, T)]
}

private final class VectorQueues[A] extends QueueModule[A] {
  type T = Vector[A]
  def make: T = Vector.empty[A]
  def append(l: T, x: A): T = l :+ x

  def extractFirst(l: T, p: A => Boolean): Option[(A, T)] = {
    val index = l.indexWhere(p)
    if (index < 0) None else Some((l(index), if (index == 0) l.drop(1) else l.take(index) ++ l.drop(index + 1)))
  }
}

trait ListQueueCreator {
  def queueCreate[A]: QueueModule[A] = new VectorQueues[A]
}

trait LinkedListQueueCreator {
  def queueCreate[A >: Null <: AnyRef]: QueueModule[A] = new VectorQueues[A]
}
