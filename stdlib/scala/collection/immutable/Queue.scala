package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericTraversableTemplate, SameKind, SeqFactory}
import mutable.{Builder, ListBuffer}

/** A first-in, first-out queue: the elements of `out`, then those of `in` backwards.
  * `in` is turned round when `out` runs dry, so each operation takes constant time on average.
  */
@serializable
class Queue[+A] protected (protected val in: List[A], protected val out: List[A])
    extends LinearSeq[A] with GenericTraversableTemplate[A, Queue] with LinearSeqLike[A, Queue[A]] {
  override def companion: GenericCompanion[Queue] = Queue

  override def isEmpty: Boolean = out.isEmpty && in.isEmpty
  override def length: Int = out.length + in.length
  override def toList: List[A] = out ::: in.reverse
  override def iterator: Iterator[A] = out.iterator ++ in.reverse.iterator

  override def apply(n: Int): A = {
    val rest = iterator.drop(n)
    if (n >= 0 && rest.hasNext) rest.next() else Fail.noElement("index out of range")
  }

  /** An equal queue whose first element is at the head of `out`. */
  private def ready(operation: String): Queue[A] =
    if (!out.isEmpty) this
    else if (in.isEmpty) Fail.noElement(operation + " on empty queue")
    else new Queue(Nil, in.reverse)

  private def rest: Queue[A] = if (out.tail.isEmpty) new Queue(Nil, in.reverse) else new Queue(in, out.tail)

  override def head: A = ready("head").out.head
  override def tail: Queue[A] = ready("tail").rest
  def front: A = head

  def dequeue: (A, Queue[A]) = {
    val queue = ready("dequeue")
    (queue.out.head, queue.rest)
  }

  private def added[B >: A](elem: B): Queue[B] =
    if (isEmpty) new Queue[B](Nil, elem :: Nil) else new Queue[B](elem :: in, out)

  def enqueue[B >: A](elem: B): Queue[B] = added(elem)
  def enqueue[B >: A](iter: Iterable[B]): Queue[B] = iter.foldLeft[Queue[B]](this)(_ added _)

  override def :+[B >: A, That](elem: B)(implicit bf: CanBuildFrom[Queue[A], B, That]): That =
    if (bf.isInstanceOf[SameKind]) added(elem).asInstanceOf[That] else super.:+[B, That](elem)(bf)

  @deprecated("use enqueue") def +[B >: A](elem: B): Queue[B] = added(elem)
  @deprecated("use enqueue") def +[B >: A](iter: Iterable[B]): Queue[B] = enqueue[B](iter)

  override def stringPrefix: String = "Queue"
}

object Queue extends SeqFactory[Queue] {
  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Queue[A]] = sameKindCanBuildFrom[A]
  def newBuilder[A]: Builder[A, Queue[A]] = new ListBuffer[A].mapResult(elems => new Queue[A](Nil, elems))
  override def empty[A]: Queue[A] = new Queue[A](Nil, Nil)

  @deprecated("use Queue.empty") val Empty: Queue[Nothing] = empty[Nothing]
}
