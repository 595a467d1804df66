package scala.later

import scala.annotation.later
import scala.collection.{BitSet, BitSetLike, SetLike, mutable}

@later final class SetOps[A, S <: scala.collection.Set[A] with SetLike[A, S]](set: SetLike[A, S]) {
  def incl(elem: A): S = set + elem
  def excl(elem: A): S = set - elem
  def removedAll(elems: TraversableOnce[A]): S = set -- elems

  def subsets(len: Int): Iterator[S] =
    new SeqOps[A, List[A]](set.toList).combinations[List[A]](len).map(chosen => set.empty ++ chosen)

  def subsets(): Iterator[S] = Iterator.range(0, set.size + 1).flatMap(len => subsets(len))
}

@later final class MutableSetOps[A, S <: mutable.Set[A] with mutable.SetLike[A, S]](set: mutable.SetLike[A, S]) {
  def filterInPlace(p: A => Boolean): S = { set.retain(p); set.repr }
}

@later final class BitSetOps[S <: BitSet with BitSetLike[S]](set: BitSetLike[S]) {
  def xor(that: BitSet): S = set ^ that
  def toBitMask: Array[Long] = set.copyOfWords
  def firstKey: Int = set.head
  def lastKey: Int = set.last
  def iteratorFrom(start: Int): Iterator[Int] = set.iterator.dropWhile(_ < start)
  def minAfter(key: Int): Option[Int] = set.find(_ >= key)
  def maxBefore(key: Int): Option[Int] = rangeUntil(key).lastOption
  def range(from: Int, until: Int): S = set.filter(elem => from <= elem && elem < until)
  def rangeFrom(from: Int): S = set.filter(_ >= from)
  def rangeUntil(until: Int): S = set.takeWhile(_ < until)
  def rangeTo(to: Int): S = set.takeWhile(_ <= to)
  def unsorted: Set[Int] = set.toSet[Int]
}

@later final class MutableBitSetOps(set: mutable.BitSet) {
  def |=(that: BitSet): mutable.BitSet = set.become(set | that)
  def &=(that: BitSet): mutable.BitSet = set.become(set & that)
  def &~=(that: BitSet): mutable.BitSet = set.become(set &~ that)
  def ^=(that: BitSet): mutable.BitSet = set.become(set ^ that)
}
