package scala

import scala.annotation.later

/** The base of all annotations (SLS 11). */
abstract class Annotation

/** An annotation that is visible across compilation units. */
trait StaticAnnotation extends Annotation

/** An annotation that is stored in class files as a Java annotation. */
trait ClassfileAnnotation extends Annotation with StaticAnnotation

/** An annotation on a type that restricts its values. */
trait TypeConstraint extends Annotation

class SerialVersionUID(uid: Long) extends StaticAnnotation
class cloneable extends StaticAnnotation
class inline extends StaticAnnotation
class native extends StaticAnnotation
class noinline extends StaticAnnotation
class remote extends StaticAnnotation
class serializable extends StaticAnnotation
class throws(clazz: java.lang.Class[_]) extends StaticAnnotation
class transient extends StaticAnnotation
class unchecked extends Annotation
class volatile extends StaticAnnotation

class deprecated(message: java.lang.String) extends StaticAnnotation {
  def this(message: java.lang.String = "", since: java.lang.String) = this(message)
  def this() = this("")
}

/** Warns where another source file extends the class directly. */
@later final class deprecatedInheritance(message: java.lang.String = "", since: java.lang.String = "")
    extends StaticAnnotation

/** Warns where the member is overridden. */
@later final class deprecatedOverriding(message: java.lang.String = "", since: java.lang.String = "")
    extends StaticAnnotation

/** Accepted and ignored: the optimiser clones generic code by argument type on its own. */
class specialized(types: scala.runtime.AnyValCompanion*) extends StaticAnnotation {
  def this() = this(Unit, Boolean, Byte, Short, Char, Int, Long, Float, Double)
}
