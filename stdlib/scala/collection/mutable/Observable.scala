package scala.collection
package mutable

import script.{End, Include, Index, Location, Message, NoLo, Remove, Reset, Start, Update}

/** Messages that know how to take back the change that they describe. */
private[mutable] object Changes {
  type Change[A] = Message[A] with Undoable

  def included[A](at: Location, elem: A)(revert: => Unit): Change[A] =
    new Include[A](at, elem) with Undoable { def undo(): Unit = revert }

  def updated[A](at: Location, elem: A)(revert: => Unit): Change[A] =
    new Update[A](at, elem) with Undoable { def undo(): Unit = revert }

  def removed[A](at: Location, elem: A)(revert: => Unit): Change[A] =
    new Remove[A](at, elem) with Undoable { def undo(): Unit = revert }

  def cleared[A]: Change[A] = new Reset[A] with Undoable { def undo(): Unit = Fail.unsupported("cannot undo") }
}

/** Mixed into a buffer, it publishes each change. */
trait ObservableBuffer[A] extends Buffer[A] with Publisher[Message[A] with Undoable] {
  type Pub <: ObservableBuffer[A]

  abstract override def +=(element: A): this.type = {
    super.+=(element)
    publish(Changes.included(End, element)(trimEnd(1)))
    this
  }

  abstract override def +=:(element: A): this.type = {
    super.+=:(element)
    publish(Changes.included(Start, element)(trimStart(1)))
    this
  }

  abstract override def update(n: Int, newelement: A): Unit = {
    val previous = apply(n)
    super.update(n, newelement)
    publish(Changes.updated(Index(n), newelement)(update(n, previous)))
  }

  abstract override def remove(n: Int): A = {
    val element = super.remove(n)
    publish(Changes.removed(Index(n), element)(insert(n, element)))
    element
  }

  abstract override def clear(): Unit = { super.clear(); publish(Changes.cleared[A]) }
}

/** Mixed into a set, it publishes each change. */
trait ObservableSet[A] extends Set[A] with Publisher[Message[A] with Undoable] {
  type Pub <: ObservableSet[A]

  abstract override def +=(elem: A): this.type = {
    if (!contains(elem)) { super.+=(elem); publish(Changes.included(NoLo, elem)(this -= elem)) }
    this
  }

  abstract override def -=(elem: A): this.type = {
    if (contains(elem)) { super.-=(elem); publish(Changes.removed(NoLo, elem)(this += elem)) }
    this
  }

  abstract override def clear(): Unit = { super.clear(); publish(Changes.cleared[A]) }
}

/** Mixed into a map, it publishes each change. */
trait ObservableMap[A, B] extends Map[A, B] with Publisher[Message[(A, B)] with Undoable] {
  type Pub <: ObservableMap[A, B]

  abstract override def +=(kv: (A, B)): this.type = {
    val previous = get(kv._1)
    super.+=(kv)
    if (previous.isEmpty) publish(Changes.included(NoLo, kv)(this -= kv._1))
    else publish(Changes.updated(NoLo, kv)(this += ((kv._1, previous.get))))
    this
  }

  abstract override def -=(key: A): this.type = {
    val previous = get(key).map(value => (key, value))
    super.-=(key)
    previous.foreach(binding => publish(Changes.removed(NoLo, binding)(this += binding)))
    this
  }

  abstract override def clear(): Unit = { super.clear(); publish(Changes.cleared[(A, B)]) }
}
