package scala.util.automata

import scala.collection.{immutable, mutable}

/** A deterministic automaton that starts in state 0. A state is final if its tag in `finals` is not zero. */
abstract class DetWordAutom[T <: AnyRef] {
  val nstates: Int
  val finals: Array[Int]
  val delta: Array[scala.collection.Map[T, Int]]

  /** Where each state goes on a label that `delta` does not list. */
  val default: Array[Int]

  def isFinal(q: Int): Boolean = finals(q) != 0
  def isSink(q: Int): Boolean = default(q) == q && delta(q).values.forall(_ == q)
  def next(q: Int, label: T): Int = delta(q).getOrElse(label, default(q))
}

/** Like `DetWordAutom`, with sets of successors. */
abstract class NondetWordAutom[T <: AnyRef] {
  val nstates: Int
  val labels: Seq[T]
  val finals: Array[Int]
  val delta: Array[scala.collection.Map[T, immutable.BitSet]]
  val default: Array[immutable.BitSet]

  final def isFinal(state: Int): Boolean = finals(state) != 0
  final def finalTag(state: Int): Int = finals(state)
  final def containsFinal(Q: immutable.BitSet): Boolean = Q.exists(isFinal(_))
  final def isEmpty: Boolean = finals.forall(_ == 0)

  def next(q: Int, a: T): immutable.BitSet = delta(q).getOrElse(a, default(q))
  def next(Q: immutable.BitSet, a: T): immutable.BitSet =
    Q.foldLeft(immutable.BitSet.empty)((all, q) => all ++ next(q, a))
  def nextDefault(Q: immutable.BitSet): immutable.BitSet = Q.foldLeft(immutable.BitSet.empty)(_ ++ default(_))
}

/** Makes an automaton deterministic. Of the tags of the states that it merges, the least wins. */
class SubsetConstruction[T <: AnyRef](val nfa: NondetWordAutom[T]) {
  def determinize: DetWordAutom[T] = {
    val subsets = new mutable.ArrayBuffer[immutable.BitSet]
    val numbers = new mutable.HashMap[immutable.BitSet, Int]
    def number(subset: immutable.BitSet): Int = numbers.getOrElseUpdate(subset, (subsets += subset).length - 1)

    val rows = new mutable.ArrayBuffer[scala.collection.Map[T, Int]]
    val fallbacks = new mutable.ArrayBuffer[Int]
    number(immutable.BitSet(0))
    while (rows.length < subsets.length) {
      val subset = subsets(rows.length)
      rows += Map[T, Int]() ++ nfa.labels.map(label => (label, number(nfa.next(subset, label))))
      fallbacks += number(nfa.nextDefault(subset))
    }

    def tag(subset: immutable.BitSet): Int =
      if (nfa.containsFinal(subset)) subset.toList.map(nfa.finalTag(_)).filter(_ != 0).min else 0

    new DetWordAutom[T] {
      val nstates: Int = subsets.length
      val finals: Array[Int] = subsets.map(tag(_)).toArray
      val delta: Array[scala.collection.Map[T, Int]] = rows.toArray
      val default: Array[Int] = fallbacks.toArray
    }
  }
}
