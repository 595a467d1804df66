package scala.collection

import scala.annotation.later

/** Editors import this view into programs. The methods that it adds in later versions are members here. */
@later object IterableOnce {
  def iterableOnceExtensionMethods[A](elems: TraversableOnce[A]): TraversableOnce[A] = elems
}
