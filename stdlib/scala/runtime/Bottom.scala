package scala.runtime

/** What `Nothing` erases to. It has no instances. */
sealed abstract class Nothing$ extends Throwable

/** What `Null` erases to. It has no instances. */
sealed abstract class Null$
