import java.io.{IOException, ObjectStreamClass}

class Shelf[A <: Comparable[A], +B](val first: A, rest: List[B]) extends java.util.ArrayList[A] {
  class Slot
  def slot: Slot = new Slot
  def pair[C >: B](others: Array[String], f: => C, more: C*): Map[String, java.util.List[_ <: Number]] = Map()
  def count: List[Int] = Nil
  @throws(classOf[IOException]) @Deprecated def load() {}
}

@serializable @SerialVersionUID(-77L) class Stored

object Tools {
  class Failure extends Exception
  def double(n: Int): Int = n * 2
}

object Test {
  def main(args: Array[String]) {
    val shelf = classOf[Shelf[_, _]]
    println(shelf.getTypeParameters.map(param => param + " <: " + param.getBounds.mkString).mkString(", "))
    println(shelf.getGenericSuperclass)
    for (name <- List("first", "slot", "pair", "count"); method <- shelf.getDeclaredMethods if method.getName == name)
      println(method.getGenericParameterTypes.mkString(name + "(", ", ", "): ") + method.getGenericReturnType)
    val load = shelf.getMethod("load")
    println(load.getExceptionTypes.toList + " " + load.isAnnotationPresent(classOf[Deprecated]))
    println(ObjectStreamClass.lookup(classOf[Stored]).getSerialVersionUID)
    val failure = classOf[Tools.Failure]
    println(failure.getSimpleName + " in " + failure.getEnclosingClass.getName)
    println(Class.forName("Tools").getMethod("double", classOf[Int]).invoke(null, Integer.valueOf(21)))
  }
}
