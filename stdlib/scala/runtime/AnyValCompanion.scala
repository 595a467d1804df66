package scala.runtime

/** The companion of a value class, such as `Int`; `@specialized` takes them as arguments. */
trait AnyValCompanion
