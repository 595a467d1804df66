package java.util

/** In the order of the constants. A key of another class is never found. */
class EnumMap[K <: Enum[K], V](private val keyType: Class[K])
    extends AbstractMap[K, V] with Cloneable with java.io.Serializable {
  Objects.requireNonNull(keyType)
  private[this] val entries = new TreeMap[K, V]()

  def this(source: EnumMap[K, V]) = { this(source.keyType); putAll(source) }
  def this(source: Map[K, V]) = { this(EnumMap.keyTypeOf(source)); putAll(source) }

  private def isKey(key: Any): Boolean = keyType.isInstance(key.asInstanceOf[AnyRef])

  def entrySet(): Set[Map.Entry[K, V]] = entries.entrySet()
  override def size(): Int = entries.size()
  override def containsKey(key: Any): Boolean = isKey(key) && entries.containsKey(key)
  override def get(key: Any): V = if (isKey(key)) entries.get(key) else null.asInstanceOf[V]
  override def remove(key: Any): V = if (isKey(key)) entries.remove(key) else null.asInstanceOf[V]
  override def put(key: K, value: V): V = entries.put(keyType.cast(Objects.requireNonNull(key)), value)
  override def clone(): EnumMap[K, V] = new EnumMap[K, V](this)
}

private object EnumMap {
  def keyTypeOf[K <: Enum[K], V](source: Map[K, V]): Class[K] = source match {
    case known: EnumMap[_, _] => known.keyType.asInstanceOf[Class[K]]
    case _ if source.isEmpty() => throw new IllegalArgumentException("Specified map is empty")
    case _ => source.keySet().iterator().next().getDeclaringClass().asInstanceOf[Class[K]]
  }
}

abstract class EnumSet[E <: Enum[E]] private (private val kind: Class[E])
    extends MapSet[E](new EnumMap[E, AnyRef](kind)) with Cloneable with java.io.Serializable {
  override def clone(): EnumSet[E] = EnumSet.copyOf(this)
}

object EnumSet {
  def noneOf[E <: Enum[E]](kind: Class[E]): EnumSet[E] =
    if (kind.isEnum()) new EnumSet[E](kind) {} else throw new ClassCastException(kind + " not an enum")

  def allOf[E <: Enum[E]](kind: Class[E]): EnumSet[E] = holding(kind, Arrays.asList(kind.getEnumConstants()).asInstanceOf[List[E]])
  def copyOf[E <: Enum[E]](source: EnumSet[E]): EnumSet[E] = holding(source.kind, source)

  def copyOf[E <: Enum[E]](source: Collection[E]): EnumSet[E] =
    if (source.isInstanceOf[EnumSet[_]]) copyOf(source.asInstanceOf[EnumSet[E]])
    else if (source.isEmpty()) throw new IllegalArgumentException("Collection is empty")
    else holding(source.iterator().next().getDeclaringClass().asInstanceOf[Class[E]], source)

  def complementOf[E <: Enum[E]](source: EnumSet[E]): EnumSet[E] = where(source.kind)(!source.contains(_))
  def of[E <: Enum[E]](a: E): EnumSet[E] = copyOf(List.of[E](a))
  def of[E <: Enum[E]](a: E, b: E): EnumSet[E] = copyOf(List.of(a, b))
  def of[E <: Enum[E]](a: E, b: E, c: E): EnumSet[E] = copyOf(List.of(a, b, c))
  def of[E <: Enum[E]](a: E, b: E, c: E, d: E): EnumSet[E] = copyOf(List.of(a, b, c, d))
  def of[E <: Enum[E]](a: E, b: E, c: E, d: E, e: E): EnumSet[E] = copyOf(List.of(a, b, c, d, e))

  def of[E <: Enum[E]](first: E, rest: Array[E]): EnumSet[E] = {
    val set = of(first)
    set.addAll(Arrays.asList(rest))
    set
  }

  def range[E <: Enum[E]](from: E, to: E): EnumSet[E] =
    if (from.compareTo(to) > 0) throw new IllegalArgumentException(from + " > " + to)
    else where(from.getDeclaringClass().asInstanceOf[Class[E]])(x => from.compareTo(x) <= 0 && x.compareTo(to) <= 0)

  private def holding[E <: Enum[E]](kind: Class[E], elements: Collection[E]): EnumSet[E] = {
    val set = noneOf(kind)
    set.addAll(elements)
    set
  }

  private def where[E <: Enum[E]](kind: Class[E])(wanted: E => Boolean): EnumSet[E] = {
    val set = noneOf(kind)
    Collections.each(allOf(kind))(x => if (wanted(x)) set.add(x))
    set
  }
}
