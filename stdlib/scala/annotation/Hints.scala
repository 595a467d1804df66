package scala.annotation

/** Says that a definition is unused on purpose. */
@later final class unused(message: String = "") extends scala.StaticAnnotation

/** Says that the warnings about a definition or an expression are known. It is accepted, and silences nothing. */
@later class nowarn(value: String = "") extends scala.StaticAnnotation

/** Asks that the annotated type be printed infix. It is accepted, and changes no message. */
@later class showAsInfix(enabled: Boolean = true) extends scala.StaticAnnotation

/** Words the error for an ambiguous implicit. It is accepted, and changes no message. */
@later final class implicitAmbiguous(msg: String) extends scala.StaticAnnotation
