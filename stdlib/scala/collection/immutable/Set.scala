package scala.collection
package immutable

import generic.{CanBuildFrom, GenericCompanion, GenericSetTemplate, ImmutableSetFactory}
import mutable.Builder

trait Set[A] extends Iterable[A] with scala.collection.Set[A] with GenericSetTemplate[A, Set] with SetLike[A, Set[A]] {
  override def companion: GenericCompanion[Set] = Set
}

object Set extends ImmutableSetFactory[Set] {
  private[this] val Empty = new SmallSet[Any](new Array[AnyRef](0))

  implicit def canBuildFrom[A]: CanBuildFrom[Coll, A, Set[A]] = setCanBuildFrom[A]
  override def empty[A]: Set[A] = Empty.asInstanceOf[Set[A]]

  override def newBuilder[A]: Builder[A, Set[A]] =
    new SmallFirstBuilder[A, Set[A]](empty[A], _ + _, HashSet.newBuilder[A])

  @deprecated("use Set.empty") class EmptySet[A] extends SmallSet[A](Slots.of())
  class Set1[A](elem1: A) extends SmallSet[A](Slots.of(elem1))
  class Set2[A](elem1: A, elem2: A) extends SmallSet[A](Slots.of(elem1, elem2))
  class Set3[A](elem1: A, elem2: A, elem3: A) extends SmallSet[A](Slots.of(elem1, elem2, elem3))
  class Set4[A](elem1: A, elem2: A, elem3: A, elem4: A) extends SmallSet[A](Slots.of(elem1, elem2, elem3, elem4))
}

/** Up to four elements, in the order of their arrival. */
@serializable
private[immutable] class SmallSet[A](slots: Array[AnyRef]) extends Set[A] {
  override def size: Int = slots.length
  def contains(elem: A): Boolean = Small.indexOf(slots, 1, elem) >= 0
  def iterator: Iterator[A] = Iterator.tabulate(slots.length)(i => slots(i).asInstanceOf[A])

  def +(elem: A): Set[A] =
    if (contains(elem)) this
    else if (size < Small.Limit) new SmallSet[A](Slots.appended(slots, elem))
    else ((HashSet.newBuilder[A] ++= this) += elem).result()

  override def ++(xs: TraversableOnce[A]): Set[A] = (xs: Any) match {
    case large: HashSet[_] if large.size > Small.Limit => (HashSet.newBuilder[A] ++= this).result() ++ xs
    case _ => xs.foldLeft[Set[A]](this)(_ + _)
  }

  def -(elem: A): Set[A] = {
    val at = Small.indexOf(slots, 1, elem)
    if (at < 0) this else new SmallSet[A](Slots.removed(slots, at, 1))
  }
}
