package scala.later

import scala.collection.{AbstractIterator, Fail, mutable}

/** Elements with equal ones brought together, in the order in which each value first occurs. */
private final class Multiset[A](source: TraversableOnce[A]) {
  private[this] val groups = new mutable.LinkedHashMap[A, mutable.ListBuffer[A]]
  source.foreach { elem => groups.getOrElseUpdate(elem, new mutable.ListBuffer[A]) += elem }

  private[this] val elems = new mutable.ArrayBuffer[A]
  private[this] val firsts = new mutable.ArrayBuilder.ofInt
  groups.valuesIterator.foreach { group =>
    val first = elems.length
    group.foreach { elem => elems += elem; firsts += first }
  }

  /** For each position, the first position that holds an equal element. */
  val kinds: Array[Int] = firsts.result()

  def pick[To](positions: Array[Int], out: mutable.Builder[A, To]): To = {
    out.sizeHint(positions.length)
    var i = 0
    while (i < positions.length) { out += elems(positions(i)); i += 1 }
    out.result()
  }
}

/** Steps through choices of positions of a multiset, in lexicographic order of their kinds. */
private abstract class Arrangements[A, To](pool: Multiset[A], count: Int, builder: () => mutable.Builder[A, To])
    extends AbstractIterator[To] {
  protected final val chosen: Array[Int] = Array.range(0, count)
  private[this] var more = true

  /** Moves `chosen` to the next arrangement, if there is one. */
  protected def advance(): Boolean

  final def hasNext: Boolean = more

  final def next(): To = {
    if (!more) Fail.exhausted()
    val result = pool.pick(chosen, builder())
    more = advance()
    result
  }
}

private final class Permutations[A, To](pool: Multiset[A], builder: () => mutable.Builder[A, To])
    extends Arrangements[A, To](pool, pool.kinds.length, builder) {
  private def kindAt(slot: Int): Int = pool.kinds(chosen(slot))

  private def exchange(a: Int, b: Int): Unit = {
    val displaced = chosen(a)
    chosen(a) = chosen(b)
    chosen(b) = displaced
  }

  // Knuth, TAOCP 7.2.1.2, algorithm L.
  protected def advance(): Boolean = {
    val last = chosen.length - 1
    var pivot = last - 1
    while (pivot >= 0 && kindAt(pivot) >= kindAt(pivot + 1)) pivot -= 1
    pivot >= 0 && {
      var greater = last
      while (kindAt(greater) <= kindAt(pivot)) greater -= 1
      exchange(pivot, greater)
      for (step <- 0 until (last - pivot) / 2) exchange(pivot + 1 + step, last - step)
      true
    }
  }
}

private final class Combinations[A, To](pool: Multiset[A], count: Int, builder: () => mutable.Builder[A, To])
    extends Arrangements[A, To](pool, count, builder) {
  private def nextKindAfter(position: Int): Int = {
    var at = position + 1
    while (at < pool.kinds.length && pool.kinds(at) != at) at += 1
    at
  }

  /** Moves the last slot that can to the next kind, and packs the slots after it behind it. */
  protected def advance(): Boolean = {
    var slot = count - 1
    while (slot >= 0 && nextKindAfter(chosen(slot)) + (count - slot) > pool.kinds.length) slot -= 1
    slot >= 0 && {
      val shift = nextKindAfter(chosen(slot)) - slot
      while (slot < count) { chosen(slot) = slot + shift; slot += 1 }
      true
    }
  }
}
