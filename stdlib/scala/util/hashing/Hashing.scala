package scala.util.hashing

import scala.annotation.later

/** A hash function on `T`. */
@later trait Hashing[T] extends java.io.Serializable {
  def hash(x: T): Int
}

@later object Hashing {
  implicit def default[T]: Hashing[T] = fromFunction(x => MurmurHash3.codeOf(x))
  def fromFunction[T](f: T => Int): Hashing[T] = new Hashing[T] { def hash(x: T): Int = f(x) }
}
