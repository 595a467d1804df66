package scala

import scala.collection.generic.CanBuildFrom
import scala.collection.immutable.StringOps
import scala.collection.mutable.{ArrayOps, Builder}
import scala.runtime.{RichBoolean, RichByte, RichChar, RichDouble, RichException, RichFloat, RichInt, RichLong}
import scala.runtime.{RichShort, StringAdd}

/** The members that are imported into every file (SLS 12.5). It has no state, so using it costs nothing. */
object Predef extends LowPriorityImplicits {
  /** The run-time class of `T`; the compiler replaces each call by a constant. */
  @native def classOf[T]: Class[T]

  type Class[T] = java.lang.Class[T]
  type String = java.lang.String
  type Function[-A, +B] = Function1[A, B]
  type Map[A, +B] = scala.collection.immutable.Map[A, B]
  val Map: scala.collection.immutable.Map.type = scala.collection.immutable.Map
  type Set[A] = scala.collection.immutable.Set[A]
  val Set: scala.collection.immutable.Set.type = scala.collection.immutable.Set
  type Manifest[T] = scala.reflect.Manifest[T]
  type ClassManifest[T] = scala.reflect.ClassManifest[T]

  /** The namespace bindings of an XML literal that is not nested in another. */
  val $scope: scala.xml.TopScope.type = scala.xml.TopScope

  def manifest[T](implicit m: Manifest[T]): Manifest[T] = m
  def classManifest[T](implicit m: ClassManifest[T]): ClassManifest[T] = m
  def implicitly[T](implicit e: T): T = e
  def identity[A](x: A): A = x
  def locally[T](x: T): T = x
  def currentThread: java.lang.Thread = java.lang.Thread.currentThread()

  // Errors and assertions

  def error(message: String): Nothing = throw new RuntimeException(message)
  def exit(): Nothing = exit(0)
  def exit(status: Int): Nothing = {
    java.lang.System.exit(status)
    throw new IllegalStateException("the program did not exit")
  }

  def assert(assertion: Boolean): Unit = if (!assertion) failAssertion("assertion failed")
  def assert(assertion: Boolean, message: => Any): Unit = if (!assertion) failAssertion("assertion failed: " + message)
  def assume(assumption: Boolean): Unit = if (!assumption) failAssertion("assumption failed")
  def assume(assumption: Boolean, message: => Any): Unit =
    if (!assumption) failAssertion("assumption failed: " + message)
  def require(requirement: Boolean): Unit = if (!requirement) failRequirement("requirement failed")
  def require(requirement: Boolean, message: => Any): Unit =
    if (!requirement) failRequirement("requirement failed: " + message)

  private def failAssertion(text: AnyRef): Nothing = throw new java.lang.AssertionError(text)
  private def failRequirement(text: String): Nothing = throw new IllegalArgumentException(text)

  final class Ensuring[A](val x: A) {
    def ensuring(cond: Boolean): A = { assert(cond); x }
    def ensuring(cond: Boolean, msg: Any): A = { assert(cond, msg); x }
    def ensuring(cond: A => Boolean): A = { assert(cond(x)); x }
    def ensuring(cond: A => Boolean, msg: Any): A = { assert(cond(x), msg); x }
  }
  implicit def any2Ensuring[A](x: A): Ensuring[A] = new Ensuring[A](x)

  // Tuples

  type Pair[+A, +B] = Tuple2[A, B]
  object Pair {
    def apply[A, B](x: A, y: B): Tuple2[A, B] = new Tuple2[A, B](x, y)
    def unapply[A, B](x: Tuple2[A, B]): Option[Tuple2[A, B]] = Some(x)
  }

  type Triple[+A, +B, +C] = Tuple3[A, B, C]
  object Triple {
    def apply[A, B, C](x: A, y: B, z: C): Tuple3[A, B, C] = new Tuple3[A, B, C](x, y, z)
    def unapply[A, B, C](x: Tuple3[A, B, C]): Option[Tuple3[A, B, C]] = Some(x)
  }

  final class ArrowAssoc[A](val x: A) {
    def ->[B](y: B): Tuple2[A, B] = new Tuple2[A, B](x, y)
    def →[B](y: B): Tuple2[A, B] = new Tuple2[A, B](x, y)
  }
  implicit def any2ArrowAssoc[A](x: A): ArrowAssoc[A] = new ArrowAssoc[A](x)

  // The console

  def print(x: Any): Unit = Console.print(x)
  def println(): Unit = Console.println()
  def println(x: Any): Unit = Console.println(x)
  def printf(text: String, xs: Any*): Unit = Console.printf(text, xs: _*)
  def format(text: String, xs: Any*): String = augmentString(text).format(xs: _*)
  def readLine(): String = Console.readLine()
  def readLine(text: String, args: Any*): String = Console.readLine(text, args: _*)
  def readBoolean(): Boolean = Console.readBoolean()
  def readByte(): Byte = Console.readByte()
  def readShort(): Short = Console.readShort()
  def readChar(): Char = Console.readChar()
  def readInt(): Int = Console.readInt()
  def readLong(): Long = Console.readLong()
  def readFloat(): Float = Console.readFloat()
  def readDouble(): Double = Console.readDouble()
  def readf(format: String): List[Any] = Console.readf(format)
  def readf1(format: String): Any = Console.readf1(format)
  def readf2(format: String): (Any, Any) = Console.readf2(format)
  def readf3(format: String): (Any, Any, Any) = Console.readf3(format)

  // Views that add members

  implicit def byteWrapper(x: Byte): RichByte = new RichByte(x)
  implicit def shortWrapper(x: Short): RichShort = new RichShort(x)
  implicit def charWrapper(c: Char): RichChar = new RichChar(c)
  implicit def intWrapper(x: Int): RichInt = new RichInt(x)
  implicit def longWrapper(x: Long): RichLong = new RichLong(x)
  implicit def floatWrapper(x: Float): RichFloat = new RichFloat(x)
  implicit def doubleWrapper(x: Double): RichDouble = new RichDouble(x)
  implicit def booleanWrapper(x: Boolean): RichBoolean = new RichBoolean(x)
  implicit def exceptionWrapper(exc: Throwable): RichException = new RichException(exc)
  implicit def any2stringadd(x: Any): StringAdd = new StringAdd(x)
  implicit def augmentString(x: String): StringOps = new StringOps(x)
  implicit def unaugmentString(x: StringOps): String = x.repr

  implicit def refArrayOps[T <: AnyRef](xs: Array[T]): ArrayOps[T] = new ArrayOps.ofRef[T](xs)
  implicit def intArrayOps(xs: Array[Int]): ArrayOps[Int] = new ArrayOps.ofInt(xs)
  implicit def doubleArrayOps(xs: Array[Double]): ArrayOps[Double] = new ArrayOps.ofDouble(xs)
  implicit def longArrayOps(xs: Array[Long]): ArrayOps[Long] = new ArrayOps.ofLong(xs)
  implicit def floatArrayOps(xs: Array[Float]): ArrayOps[Float] = new ArrayOps.ofFloat(xs)
  implicit def charArrayOps(xs: Array[Char]): ArrayOps[Char] = new ArrayOps.ofChar(xs)
  implicit def byteArrayOps(xs: Array[Byte]): ArrayOps[Byte] = new ArrayOps.ofByte(xs)
  implicit def shortArrayOps(xs: Array[Short]): ArrayOps[Short] = new ArrayOps.ofShort(xs)
  implicit def booleanArrayOps(xs: Array[Boolean]): ArrayOps[Boolean] = new ArrayOps.ofBoolean(xs)
  implicit def unitArrayOps(xs: Array[Unit]): ArrayOps[Unit] = new ArrayOps.ofUnit(xs)

  implicit def genericArrayOps[T](xs: Array[T]): ArrayOps[T] = {
    val ops: AnyRef = (xs: AnyRef) match {
      case null => null
      case ints: Array[Int] => intArrayOps(ints)
      case doubles: Array[Double] => doubleArrayOps(doubles)
      case longs: Array[Long] => longArrayOps(longs)
      case floats: Array[Float] => floatArrayOps(floats)
      case chars: Array[Char] => charArrayOps(chars)
      case bytes: Array[Byte] => byteArrayOps(bytes)
      case shorts: Array[Short] => shortArrayOps(shorts)
      case booleans: Array[Boolean] => booleanArrayOps(booleans)
      case references => refArrayOps[AnyRef](references.asInstanceOf[Array[AnyRef]])
    }
    ops.asInstanceOf[ArrayOps[T]]
  }

  // Views between numbers, and to Java's boxes

  implicit def byte2short(x: Byte): Short = x.toShort
  implicit def byte2int(x: Byte): Int = x.toInt
  implicit def byte2long(x: Byte): Long = x.toLong
  implicit def byte2float(x: Byte): Float = x.toFloat
  implicit def byte2double(x: Byte): Double = x.toDouble
  implicit def short2int(x: Short): Int = x.toInt
  implicit def short2long(x: Short): Long = x.toLong
  implicit def short2float(x: Short): Float = x.toFloat
  implicit def short2double(x: Short): Double = x.toDouble
  implicit def char2int(x: Char): Int = x.toInt
  implicit def char2long(x: Char): Long = x.toLong
  implicit def char2float(x: Char): Float = x.toFloat
  implicit def char2double(x: Char): Double = x.toDouble
  implicit def int2long(x: Int): Long = x.toLong
  implicit def int2float(x: Int): Float = x.toFloat
  implicit def int2double(x: Int): Double = x.toDouble
  implicit def long2float(x: Long): Float = x.toFloat
  implicit def long2double(x: Long): Double = x.toDouble
  implicit def float2double(x: Float): Double = x.toDouble

  implicit def byte2Byte(x: Byte): java.lang.Byte = java.lang.Byte.valueOf(x)
  implicit def short2Short(x: Short): java.lang.Short = java.lang.Short.valueOf(x)
  implicit def char2Character(x: Char): java.lang.Character = java.lang.Character.valueOf(x)
  implicit def int2Integer(x: Int): java.lang.Integer = java.lang.Integer.valueOf(x)
  implicit def long2Long(x: Long): java.lang.Long = java.lang.Long.valueOf(x)
  implicit def float2Float(x: Float): java.lang.Float = java.lang.Float.valueOf(x)
  implicit def double2Double(x: Double): java.lang.Double = java.lang.Double.valueOf(x)
  implicit def boolean2Boolean(x: Boolean): java.lang.Boolean = java.lang.Boolean.valueOf(x)

  // Strings and other sequences of characters

  implicit def stringCanBuildFrom: CanBuildFrom[String, Char, String] = StringBuilding

  private object StringBuilding extends CanBuildFrom[String, Char, String] {
    def apply(from: String): Builder[Char, String] = apply()
    def apply(): Builder[Char, String] = new StringBuilder().mapResult(_.toString)
  }

  implicit def seqToCharSequence(xs: scala.collection.IndexedSeq[Char]): CharSequence = new SeqChars(xs)
  implicit def arrayToCharSequence(xs: Array[Char]): CharSequence = new SeqChars(wrapCharArray(xs))

  private final class SeqChars(chars: scala.collection.IndexedSeq[Char]) extends CharSequence {
    def length(): Int = chars.length
    def charAt(index: Int): Char = chars(index)
    def subSequence(start: Int, end: Int): CharSequence = new SeqChars(chars.slice(start, end))
    override def toString(): String = chars.mkString
  }

  // Evidence about types

  /** Evidence that `From` conforms to `To`. */
  sealed abstract class <:<[-From, +To] extends (From => To)
  private object Conformance extends <:<[Any, Any] { def apply(x: Any): Any = x }
  implicit def conforms[A]: A <:< A = Conformance.asInstanceOf[A <:< A]

  /** Evidence that `From` and `To` are the same type. */
  sealed abstract class =:=[From, To] extends (From => To)
  private object Equivalence extends =:=[Any, Any] { def apply(x: Any): Any = x }
  object =:= {
    implicit def tpEquals[A]: A =:= A = Equivalence.asInstanceOf[A =:= A]
  }

  /** Evidence that `From` conforms to `To` or has a view to it. */
  sealed abstract class <%<[-From, +To] extends (From => To)
  object <%< {
    implicit def conformsOrViewsAs[A, B](implicit view: A => B): A <%< B =
      new <%<[A, B] { def apply(x: A): B = view(x) }
  }

  /** An implicit argument that is always found. */
  class DummyImplicit
  object DummyImplicit {
    implicit def dummyImplicit: DummyImplicit = new DummyImplicit
  }
}
