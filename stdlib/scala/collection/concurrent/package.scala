package scala.collection.concurrent

import scala.annotation.later

/** Collections that threads can share. */
@later object `package` {
  type Map[K, V] = scala.collection.mutable.ConcurrentMap[K, V]
}
