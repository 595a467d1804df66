package scala.annotation

/** Demands that every recursive call of a method is a tail call. */
final class tailrec extends StaticAnnotation

/** Demands that a match compiles to a jump table. */
final class switch extends StaticAnnotation

/** The message for a missing implicit value of the annotated class; `${T}` stands for its type argument `T`. */
final class implicitNotFound(msg: String) extends StaticAnnotation

/** Marks a method whose calls a compiler may drop below a priority level. */
final class elidable(final val level: Int) extends StaticAnnotation

object elidable {
  final val ALL = java.lang.Integer.MIN_VALUE
  final val FINEST = 300
  final val FINER = 400
  final val FINE = 500
  final val CONFIG = 700
  final val INFO = 800
  final val WARNING = 900
  final val SEVERE = 1000
  final val ASSERTION = 2000
  final val OFF = java.lang.Integer.MAX_VALUE

  lazy val byName: Map[String, Int] = Map(
    "ALL" -> ALL, "FINEST" -> FINEST, "FINER" -> FINER, "FINE" -> FINE, "CONFIG" -> CONFIG, "INFO" -> INFO,
    "WARNING" -> WARNING, "SEVERE" -> SEVERE, "ASSERTION" -> ASSERTION, "OFF" -> OFF)
}
