package scala.later

import scala.annotation.later
import scala.collection.{SortedSet, immutable, mutable}

/** In a program that is in error with the types of Scala 2.8, the methods of these views take the place of the
  * library's own.
  */
@later object LaterTypes {
  /** What `collection.SeqView` means with one type argument. */
  type SeqView[+A] = scala.collection.SeqView[A, Any]

  implicit def option[A](option: Option[A]): OptionShapes[A] = new OptionOps(option)
  implicit def array[A](xs: Array[A]): ArrayUnzip[A] = new ArrayUnzip(xs)
  implicit def range(range: Range): RangeOps = new RangeOps(range)
  implicit def text(text: StringBuilder): StringBuilderOps = new StringBuilderOps(text)
  implicit def queue[A](queue: mutable.Queue[A]): QueueOps[A] = new QueueOps(queue)
  implicit def stack[A](stack: mutable.Stack[A]): StackOps[A] = new StackOps(stack)
  implicit def emptyQueue(queue: mutable.Queue[Nothing]): EmptyQueue.type = EmptyQueue
  implicit def emptyStack(stack: mutable.Stack[Nothing]): EmptyStack.type = EmptyStack
  implicit def char(x: Char): CharExtremes = new CharExtremes(x)
  implicit def map[K](map: Map[K, Any]): Keys[immutable.Set[K]] = new Keys(new KeySet(map))
  implicit def sortedMap[K](map: immutable.SortedMap[K, Any]): Keys[SortedSet[K]] = new Keys(map.keySet)
  implicit def sortedDefault[K, V](map: immutable.SortedMap[K, V]): SortedDefaultOps[K, V] = new SortedDefaultOps(map)

  implicit def mutableSortedDefault[K, V](map: mutable.SortedMap[K, V]): MutableSortedDefaultOps[K, V] =
    new MutableSortedDefaultOps(map)

  implicit def buffer[A, B <: mutable.Buffer[A] with mutable.BufferLike[A, B]](
      buffer: mutable.BufferLike[A, B]): BufferOps[A, B] = new BufferOps[A, B](buffer)

  final class CharExtremes(x: Char) {
    def max(that: Char): Char = if (x >= that) x else that
    def min(that: Char): Char = if (x <= that) x else that
  }

  object EmptyQueue { def ++[A](elems: TraversableOnce[A]): mutable.Queue[A] = mutable.Queue.from(elems) }
  object EmptyStack { def ++[A](elems: TraversableOnce[A]): mutable.Stack[A] = mutable.Stack.from(elems) }

  final class Keys[S](val keySet: S)

  @serializable
  private final class KeySet[K](bindings: Map[K, Any]) extends immutable.Set[K] {
    override def size: Int = bindings.size
    def contains(key: K): Boolean = bindings.contains(key)
    def iterator: Iterator[K] = bindings.keysIterator
    def +(key: K): immutable.Set[K] = if (contains(key)) this else immutable.Set.empty[K] ++ this + key
    def -(key: K): immutable.Set[K] = if (contains(key)) immutable.Set.empty[K] ++ this - key else this
  }
}
