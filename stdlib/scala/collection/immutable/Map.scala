package scala.collection
package immutable

import generic.{CanBuildFrom, ImmutableMapFactory}
import mutable.Builder

trait Map[A, +B] extends Iterable[(A, B)] with scala.collection.Map[A, B] with MapLike[A, B, Map[A, B]] {
  override def empty: Map[A, B] = Map.empty[A, B]
  def +[B1 >: B](kv: (A, B1)): Map[A, B1]

  /** The same bindings, with `d` answering `apply` for a missing key. `get` and `contains` ignore it. */
  def withDefault[B1 >: B](d: A => B1): Map[A, B1] = new Map.WithDefault[A, B1](this, d)
  def withDefaultValue[B1 >: B](d: B1): Map[A, B1] = withDefault[B1](_ => d)
}

object Map extends ImmutableMapFactory[Map] {
  private[this] val Empty = new SmallMap[Any, Nothing](new Array[AnyRef](0))

  implicit def canBuildFrom[A, B]: CanBuildFrom[Coll, (A, B), Map[A, B]] = new MapCanBuildFrom[A, B]
  def empty[A, B]: Map[A, B] = Empty.asInstanceOf[Map[A, B]]

  override def newBuilder[A, B]: Builder[(A, B), Map[A, B]] =
    new SmallFirstBuilder[(A, B), Map[A, B]](empty[A, B], _ + _, HashMap.newBuilder[A, B])

  @serializable
  class WithDefault[A, +B](underlying: Map[A, B], d: A => B) extends Map[A, B] {
    private def around[C >: B](bindings: Map[A, C]): WithDefault[A, C] = new WithDefault[A, C](bindings, d)

    override def default(key: A): B = d(key)
    override def size: Int = underlying.size
    def get(key: A): Option[B] = underlying.get(key)
    override def getOrElse[B1 >: B](key: A, default: => B1): B1 = underlying.getOrElse(key, default)
    def iterator: Iterator[(A, B)] = underlying.iterator
    override def empty: WithDefault[A, B] = around(underlying.empty)
    override def updated[B1 >: B](key: A, value: B1): WithDefault[A, B1] = around(underlying.updated(key, value))
    def +[B1 >: B](kv: (A, B1)): WithDefault[A, B1] = around(underlying + kv)
    def -(key: A): WithDefault[A, B] = around(underlying - key)
  }

  @deprecated("use Map.empty") class EmptyMap[A, B] extends SmallMap[A, B](Slots.of())
  class Map1[A, +B](key1: A, value1: B) extends SmallMap[A, B](Slots.of(key1, value1))
  class Map2[A, +B](key1: A, value1: B, key2: A, value2: B) extends SmallMap[A, B](Slots.of(key1, value1, key2, value2))

  class Map3[A, +B](key1: A, value1: B, key2: A, value2: B, key3: A, value3: B)
      extends SmallMap[A, B](Slots.of(key1, value1, key2, value2, key3, value3))

  class Map4[A, +B](key1: A, value1: B, key2: A, value2: B, key3: A, value3: B, key4: A, value4: B)
      extends SmallMap[A, B](Slots.of(key1, value1, key2, value2, key3, value3, key4, value4))
}

/** Up to four bindings in the order of their arrival, each key followed by its value. */
@serializable
private[immutable] class SmallMap[A, +B](slots: Array[AnyRef]) extends Map[A, B] {
  private def indexOf(key: A): Int = Small.indexOf(slots, 2, key)
  private def valueAfter(at: Int): B = slots(at + 1).asInstanceOf[B]

  override def size: Int = slots.length / 2
  def iterator: Iterator[(A, B)] = Iterator.tabulate(size)(i => (slots(2 * i).asInstanceOf[A], valueAfter(2 * i)))

  def get(key: A): Option[B] = {
    val at = indexOf(key)
    if (at < 0) None else Some(valueAfter(at))
  }

  override def getOrElse[B1 >: B](key: A, default: => B1): B1 = {
    val at = indexOf(key)
    if (at < 0) default else valueAfter(at)
  }

  override def updated[B1 >: B](key: A, value: B1): Map[A, B1] = {
    val at = indexOf(key)
    if (at >= 0) new SmallMap[A, B1](Slots.updated(slots, at + 1, value))
    else if (size == Small.Limit) ((HashMap.newBuilder[A, B1] ++= this) += ((key, value))).result()
    else {
      val longer = Slots.resized(slots, slots.length + 2)
      longer(slots.length) = key.asInstanceOf[AnyRef]
      longer(slots.length + 1) = value.asInstanceOf[AnyRef]
      new SmallMap[A, B1](longer)
    }
  }

  def +[B1 >: B](kv: (A, B1)): Map[A, B1] = updated(kv._1, kv._2)

  def -(key: A): Map[A, B] = {
    val at = indexOf(key)
    if (at < 0) this else new SmallMap[A, B](Slots.removed(slots, at, 2))
  }
}
