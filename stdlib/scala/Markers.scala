package scala

/** Mixed into every class that is written in Scala (SLS 5.1). */
trait ScalaObject extends java.lang.Object

trait Immutable

trait Mutable

trait NotNull
