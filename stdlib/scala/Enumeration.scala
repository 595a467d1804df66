package scala

import scala.annotation.later
import scala.collection.{SetLike, immutable, mutable}
import scala.collection.generic.CanBuildFrom

/** A set of named, numbered values. A subclass declares them as `val A, B = Value`. */
@serializable
abstract class Enumeration(initial: Int, names: String*) {
  def this() = this(0)
  def this(names: String*) = this(0, names: _*)

  private[this] val valuesById = new mutable.HashMap[Int, Value]
  private[this] val declaredNames = new mutable.HashMap[Int, String]
  private[this] var idLimit = initial

  /** The set of all values, or null if one was added since it was last asked for. */
  @transient private[this] var allValues: ValueSet = null

  protected var nextId: Int = initial
  @transient protected var nextName: Iterator[String] = names.iterator

  /** One more than the highest id. */
  final def maxId: Int = idLimit
  final def apply(x: Int): Value = valuesById(x)
  final def withName(s: String): Value = named(s).get

  def values: ValueSet = {
    if (allValues eq null) allValues = new ValueSet(immutable.SortedSet.empty[Int] ++ valuesById.keysIterator)
    allValues
  }

  override def toString(): String = {
    val path = getClass.getName
    val end = if (path.endsWith("$")) path.length - 1 else path.length
    path.substring(java.lang.Math.max(path.lastIndexOf('.'), path.lastIndexOf('$', end - 1)) + 1, end)
  }

  protected def readResolve(): AnyRef = getClass.getField("MODULE$").get(null)

  protected final def Value: Value = new Val
  protected final def Value(i: Int): Value = new Val(i)
  protected final def Value(name: String): Value = new Val(name)
  protected final def Value(i: Int, name: String): Value = new Val(i, name)

  /** The compiler calls this after it initialises a `val` that holds a value. The first name given stays. */
  protected final def nameValue$(value: AnyRef, name: String): Unit =
    if (owns(value)) {
      val id = value.asInstanceOf[Value].id
      if (!declaredNames.contains(id)) declaredNames(id) = name
    }

  private def owns(value: Any): Boolean =
    value.isInstanceOf[Enumeration#Value] && (value.asInstanceOf[Enumeration#Value].owningEnumeration eq this)

  private def named(name: String): Option[Value] = values.find(_.toString == name)

  private def takeName(): String = if (nextName.hasNext) nextName.next() else null

  private def declaredName(id: Int): String = declaredNames.getOrElse(id, "<Invalid enum: no field for #" + id + ">")

  private def register(id: Int, value: Value): Unit = {
    assert(!valuesById.contains(id), "Duplicate id: " + id)
    valuesById(id) = value
    allValues = null
    nextId = id + 1
    idLimit = java.lang.Math.max(idLimit, nextId)
  }

  @serializable
  abstract class Value extends Ordered[Value] {
    def id: Int
    private[Enumeration] final def owningEnumeration: Enumeration = Enumeration.this

    override def compare(that: Value): Int = id - that.id
    override def equals(other: Any): Boolean = owns(other) && other.asInstanceOf[Value].id == id
    override def hashCode(): Int = id

    @deprecated("use a ValueSet")
    def mask32: Int = if (id < 32) 1 << id else throw new IllegalArgumentException
    @deprecated("use a ValueSet")
    def mask64: Long = if (id < 64) 1L << id else throw new IllegalArgumentException
  }

  /** A value that registers itself. Without a name it takes that of the `val` that holds it. */
  protected class Val(i: Int, name: String) extends Value {
    def this(i: Int) = this(i, takeName())
    def this(name: String) = this(nextId, name)
    def this() = this(nextId)

    register(i, this)

    def id: Int = i
    override def toString(): String = if (name ne null) name else declaredName(i)
    protected def readResolve(): AnyRef = Enumeration.this.readResolve().asInstanceOf[Enumeration].apply(i)
  }

  /** A set of values, which iterates in the order of their ids. */
  class ValueSet private[Enumeration] (val ids: immutable.SortedSet[Int])
      extends immutable.Set[Value] with SetLike[Value, ValueSet] {
    override def empty: ValueSet = ValueSet.empty
    override def size: Int = ids.size
    def contains(v: Value): Boolean = ids.contains(v.id)
    def +(value: Value): ValueSet = new ValueSet(ids + value.id)
    def -(value: Value): ValueSet = new ValueSet(ids - value.id)
    def iterator: Iterator[Value] = ids.iterator.map(id => Enumeration.this.apply(id))
    override def stringPrefix: String = Enumeration.this.toString + ".ValueSet"
    @later def unsorted: immutable.Set[Value] = toSet[Value]
  }

  object ValueSet {
    val empty: ValueSet = new ValueSet(immutable.SortedSet.empty[Int])
    def apply(elems: Value*): ValueSet = elems.foldLeft(empty)(_ + _)
    def newBuilder: mutable.Builder[Value, ValueSet] =
      new mutable.ListBuffer[Value].mapResult(elems => apply(elems: _*))

    implicit def canBuildFrom: CanBuildFrom[ValueSet, Value, ValueSet] = new CanBuildFrom[ValueSet, Value, ValueSet] {
      def apply(from: ValueSet): mutable.Builder[Value, ValueSet] = newBuilder
      def apply(): mutable.Builder[Value, ValueSet] = newBuilder
    }
  }

  @deprecated("use toString") def name: String = toString
  @deprecated("use withName") def valueOf(s: String): Option[Value] = named(s)
  @deprecated("use values") final def iterator: Iterator[Value] = values.iterator
  @deprecated("use values") def foreach(f: Value => Unit): Unit = values.foreach(f)
  @deprecated("use values") def forall(p: Value => Boolean): Boolean = values.forall(p)
  @deprecated("use values") def exists(p: Value => Boolean): Boolean = values.exists(p)
  @deprecated("use values") def map[B](f: Value => B): Iterator[B] = values.iterator.map(f)
  @deprecated("use values") def flatMap[B](f: Value => Iterator[B]): Iterator[B] = values.iterator.flatMap(f)
  @deprecated("use values") def filter(p: Value => Boolean): Iterator[Value] = values.iterator.filter(p)
}
