package scala.util.automata

import scala.collection.immutable.BitSet
import scala.collection.mutable
import scala.util.regexp.WordExp

/** Turns a regular expression into an automaton with one state for each leaf, after the start state. */
abstract class WordBerrySethi {
  val lang: WordExp

  /** The label that leads into each state; a wildcard has none. */
  private[this] val labelAt = new mutable.HashMap[Int, lang._labelT]
  private[this] val follow = new mutable.ArrayBuffer[BitSet]

  /** Called for each letter `r`, which is the state `i`. */
  protected def seenLabel(r: lang.RegExp, i: Int, label: lang._labelT): Unit = labelAt(i) = label

  private def link(from: BitSet, to: BitSet): Unit = from.foreach(state => follow(state) = follow(state) ++ to)

  /** Numbers the leaves of `r`, and gives the states in which its words can begin and end. */
  private def visit(r: lang.RegExp): (BitSet, BitSet) = r match {
    case choice: lang.Alt => choice.rs.map(visit(_)).reduceLeft((a, b) => (a._1 ++ b._1, a._2 ++ b._2))
    case sequence: lang.Sequ =>
      var first, last = BitSet.empty
      var nullable = true
      for (part <- sequence.rs) {
        val (begins, ends) = visit(part)
        link(last, begins)
        if (nullable) first = first ++ begins
        last = if (part.isNullable) last ++ ends else ends
        nullable &&= part.isNullable
      }
      (first, last)
    case star: lang.Star =>
      val bounds = visit(star.r)
      link(bounds._2, bounds._1)
      bounds
    case _ if r.isNullable => (BitSet.empty, BitSet.empty)
    case _ =>
      val state = follow.length
      follow += BitSet.empty
      r match {
        case letter: lang.Letter => seenLabel(r, state, letter.a)
        case _ =>
      }
      (BitSet(state), BitSet(state))
  }

  def automatonFrom(pat: lang.RegExp, finalTag: Int): NondetWordAutom[lang._labelT] = {
    labelAt.clear()
    follow.clear()
    follow += BitSet.empty
    val (first, last) = visit(pat)
    link(BitSet(0), first)

    val alphabet = labelAt.values.toList.distinct
    val accepting = if (pat.isNullable) last + 0 else last
    val tags = Array.tabulate(follow.length)(state => if (accepting(state)) finalTag else 0)
    val rows = new Array[scala.collection.Map[lang._labelT, BitSet]](follow.length)
    for (state <- rows.indices)
      rows(state) = alphabet.map(a => (a, follow(state).filter(to => !labelAt.get(to).exists(_ != a)))).toMap

    new NondetWordAutom[lang._labelT] {
      val nstates: Int = tags.length
      val labels: Seq[lang._labelT] = alphabet
      val finals: Array[Int] = tags
      val delta: Array[scala.collection.Map[lang._labelT, BitSet]] = rows
      val default: Array[BitSet] = follow.map(_.filter(!labelAt.contains(_))).toArray
    }
  }
}
