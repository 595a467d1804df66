package scala.util

import scala.annotation.later

/** Adds `tap` and `pipe` to every value. */
@later object chaining extends ChainingSyntax

@later trait ChainingSyntax {
  implicit def scalaUtilChainingOps[A](value: A): ChainingOps[A] = new ChainingOps(value)
}

@later final class ChainingOps[A](value: A) {
  def tap[U](f: A => U): A = { f(value); value }
  def pipe[B](f: A => B): B = f(value)
}
