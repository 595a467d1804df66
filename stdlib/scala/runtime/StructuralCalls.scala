package scala.runtime

import java.{lang => jl}
import java.lang.reflect.{InvocationTargetException, Method, Modifier}

/** Calls of the members of structural types (SLS 3.2.7). The native linker keeps the methods that they name.
  *
  * It must have no state: compiled code calls it without initialising it.
  */
object StructuralCalls {
  def invoke(receiver: AnyRef, name: String, types: Array[Class[_]], args: Array[AnyRef]): Any =
    if (ScalaRunTime.isArray(receiver)) invokeOnArray(receiver, name, args)
    else if (BoxedOperators.defines(receiver, name, args)) BoxedOperators(receiver, name, args)
    else {
      val method = FoundMethods(receiver.getClass, name, types)
      val result =
        try method.invoke(receiver, args: _*)
        catch { case wrapper: InvocationTargetException => throw wrapper.getCause }
      if (method.getReturnType eq classOf[Unit]) () else result
    }

  private def invokeOnArray(array: AnyRef, name: String, args: Array[AnyRef]): Any = name match {
    case "length" => ScalaRunTime.array_length(array)
    case "apply"  => ScalaRunTime.array_apply(array, args(0).asInstanceOf[Int])
    case "update" => ScalaRunTime.array_update(array, args(0).asInstanceOf[Int], args(1))
    case "clone"  => ScalaRunTime.array_clone(array)
    case _        => throw new NoSuchMethodException(array.getClass.getName + "." + name)
  }
}

/** Looks methods up by reflection, and remembers the latest for each hash. Entries are immutable, so threads may race. */
private[runtime] object FoundMethods {
  private final class Entry(val receiver: Class[_], val name: String, val types: Array[Class[_]], val method: Method)

  private[this] val entries = new Array[Entry](256)

  def apply(c: Class[_], name: String, types: Array[Class[_]]): Method = {
    val slot = (c.hashCode ^ name.hashCode ^ types.length) & (entries.length - 1)
    val entry = entries(slot)
    if ((entry ne null) && (entry.receiver eq c) && (entry.name eq name) && same(entry.types, types)) entry.method
    else {
      val method = find(c, name, types)
      entries(slot) = new Entry(c, name, types, method)
      method
    }
  }

  private def same(first: Array[Class[_]], second: Array[Class[_]]): Boolean = {
    var i = 0
    while (i < first.length && i < second.length && (first(i) eq second(i))) i += 1
    i == first.length && i == second.length
  }

  /** A method of a class that is not public can be called only as a member of a public ancestor. */
  private def find(c: Class[_], name: String, types: Array[Class[_]]): Method = {
    val method = c.getMethod(name, types: _*)
    if (Modifier.isPublic(method.getDeclaringClass.getModifiers)) method
    else {
      var inherited = findInherited(c.getSuperclass, name, types)
      val interfaces = c.getInterfaces
      var i = 0
      while ((inherited eq null) && i < interfaces.length) {
        inherited = findInherited(interfaces(i), name, types)
        i += 1
      }
      if (inherited ne null) inherited else { method.setAccessible(true); method }
    }
  }

  private def findInherited(parent: Class[_], name: String, types: Array[Class[_]]): Method =
    if (parent eq null) null else try find(parent, name, types) catch { case _: NoSuchMethodException => null }
}

/** The members of the value classes (SLS 12.2), and `String`'s `+`, by their encoded names. No box has them. */
private[runtime] object BoxedOperators {
  import BoxesRunTime.{DoubleRank, FloatRank, IntRank, NoRank, commonRank, rank}

  def defines(x: AnyRef, name: String, args: Array[AnyRef]): Boolean =
    if (x.isInstanceOf[String]) name == "$plus"
    else isPrimitive(x) && (name.startsWith("$") || name.startsWith("unary_") || isConversion(name) && args.length == 0)

  def apply(x: AnyRef, name: String, args: Array[AnyRef]): Any =
    if (x.isInstanceOf[String] || args.length == 1 && args(0).isInstanceOf[String]) "" + x + args(0)
    else if (x.isInstanceOf[Boolean]) logic(x.asInstanceOf[Boolean], name, args)
    else if (args.length == 0) unary(number(x), name)
    else binary(number(x), name, number(args(0)))

  private def isPrimitive(x: AnyRef): Boolean = x match {
    case number: jl.Number => rank(number) != NoRank
    case _                 => x.isInstanceOf[Char] || x.isInstanceOf[Boolean]
  }

  private def isConversion(name: String): Boolean = name.startsWith("to") && name != "toString"

  private def number(x: AnyRef): jl.Number =
    if (x.isInstanceOf[Char]) jl.Integer.valueOf(x.asInstanceOf[Char].toInt) else x.asInstanceOf[jl.Number]

  private def logic(x: Boolean, name: String, args: Array[AnyRef]): Boolean = {
    def y: Boolean = args(0).asInstanceOf[Boolean]
    name match {
      case "unary_$bang"       => !x
      case "$amp" | "$amp$amp" => x & y
      case "$bar" | "$bar$bar" => x | y
      case "$up" | "$bang$eq"  => x != y
      case "$eq$eq"            => x == y
    }
  }

  private def unary(x: jl.Number, name: String): Any = name match {
    case "toByte"       => x.byteValue
    case "toShort"      => x.shortValue
    case "toChar"       => x.intValue.toChar
    case "toInt"        => x.intValue
    case "toLong"       => x.longValue
    case "toFloat"      => x.floatValue
    case "toDouble"     => x.doubleValue
    case "unary_$plus"  => binary(x, "$times", jl.Integer.valueOf(1))
    case "unary_$minus" => binary(x, "$times", jl.Integer.valueOf(-1))
    case "unary_$tilde" => binary(x, "$up", jl.Integer.valueOf(-1))
  }

  // An operation on `Int`s or `Float`s gives what rounding its result on `Long`s or `Double`s does.
  private def binary(x: jl.Number, name: String, y: jl.Number): Any = name match {
    case "$less$less" | "$greater$greater" | "$greater$greater$greater" => shift(x, name, y.intValue)
    case _ =>
      val common = commonRank(x, y)
      val wide =
        if (common == DoubleRank) fractional(x.doubleValue, name, y.doubleValue)
        else if (common == FloatRank) fractional(x.floatValue, name, y.floatValue)
        else integral(x.longValue, name, y.longValue)
      wide match {
        case result: Long if common == IntRank     => result.toInt
        case result: Double if common == FloatRank => result.toFloat
        case _                                     => wide
      }
  }

  private def shift(x: jl.Number, name: String, distance: Int): Any = {
    val isInt = rank(x) == IntRank
    name match {
      case "$less$less"       => if (isInt) (x.intValue << distance: Any) else x.longValue << distance
      case "$greater$greater" => if (isInt) (x.intValue >> distance: Any) else x.longValue >> distance
      case _                  => if (isInt) (x.intValue >>> distance: Any) else x.longValue >>> distance
    }
  }

  private def integral(x: Long, name: String, y: Long): Any = name match {
    case "$plus"    => x + y
    case "$minus"   => x - y
    case "$times"   => x * y
    case "$div"     => x / y
    case "$percent" => x % y
    case "$amp"     => x & y
    case "$bar"     => x | y
    case "$up"      => x ^ y
    case _          => compare(x < y, x == y, x > y, name)
  }

  private def fractional(x: Double, name: String, y: Double): Any = name match {
    case "$plus"    => x + y
    case "$minus"   => x - y
    case "$times"   => x * y
    case "$div"     => x / y
    case "$percent" => x % y
    case _          => compare(x < y, x == y, x > y, name)
  }

  private def compare(less: Boolean, equal: Boolean, greater: Boolean, name: String): Boolean = name match {
    case "$less"       => less
    case "$less$eq"    => less || equal
    case "$greater"    => greater
    case "$greater$eq" => greater || equal
    case "$eq$eq"      => equal
    case "$bang$eq"    => !equal
  }
}
