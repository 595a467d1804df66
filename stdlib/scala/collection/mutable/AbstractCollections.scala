package scala.collection.mutable

import scala.annotation.later

// Superclasses for collections of one's own.

@later abstract class AbstractIterable[A] extends Iterable[A]
@later abstract class AbstractSeq[A] extends Seq[A]
@later abstract class AbstractBuffer[A] extends Buffer[A]
@later abstract class AbstractSet[A] extends Set[A]
@later abstract class AbstractMap[K, V] extends Map[K, V]
