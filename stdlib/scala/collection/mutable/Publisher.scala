package scala.collection
package mutable

/** Receives the events of the publishers to which it subscribes. */
trait Subscriber[-Evt, -Pub] {
  def notify(pub: Pub, event: Evt): Unit
}

/** An event whose effect can be taken back. */
trait Undoable {
  def undo(): Unit
}

/** Sends events to its subscribers, in the order in which they subscribed. */
trait Publisher[Evt] {
  type Pub <: Publisher[Evt]
  type Sub = Subscriber[Evt, Pub]
  type Filter = Evt => Boolean

  /** What the subscribers are told that an event comes from. */
  protected val self: Pub = this.asInstanceOf[Pub]

  // Subscribers are told apart by identity: one that is a collection changes its hash as events arrive.
  private[this] var subscriptions: List[(Sub, Filter)] = Nil
  private[this] var paused: List[Sub] = Nil

  def subscribe(sub: Sub): Unit = subscribe(sub, _ => true)
  def subscribe(sub: Sub, filter: Filter): Unit = subscriptions :+= ((sub, filter))
  def suspendSubscription(sub: Sub): Unit = paused ::= sub
  def activateSubscription(sub: Sub): Unit = paused = paused.filter(_ ne sub)
  def removeSubscription(sub: Sub): Unit = subscriptions = subscriptions.filter(_._1 ne sub)
  def removeSubscriptions(): Unit = subscriptions = Nil

  /** A subscriber gets an event once, however many of its filters accept it. */
  protected def publish(event: Evt): Unit = subscriptions.foldLeft(paused) { (served, subscription) =>
    val (sub, accepts) = subscription
    if (served.exists(_ eq sub) || !accepts(event)) served else { sub.notify(self, event); sub :: served }
  }
}

/** A subscriber that keeps the latest `maxHistory` events. */
@serializable
class History[Evt, Pub] extends Subscriber[Evt, Pub] with Iterable[(Pub, Evt)] {
  protected val log: Queue[(Pub, Evt)] = new Queue[(Pub, Evt)]
  val maxHistory: Int = 1000

  def notify(pub: Pub, event: Evt): Unit = {
    log += ((pub, event))
    if (log.length > maxHistory) log.dequeue()
  }

  override def size: Int = log.length
  def iterator: Iterator[(Pub, Evt)] = log.iterator
  def events: Iterator[Evt] = iterator.map(_._2)
  def clear(): Unit = log.clear()

  override def equals(obj: Any): Boolean =
    obj.isInstanceOf[History[_, _]] && log == obj.asInstanceOf[History[_, _]].toList

  override def hashCode(): Int = log.hashCode
}

class RevertibleHistory[Evt <: Undoable, Pub] extends History[Evt, Pub] with Undoable {
  /** Undoes the events from the latest to the earliest. */
  def undo(): Unit = {
    val latestFirst = events.toList.reverse
    clear()
    latestFirst.foreach(_.undo())
  }
}
