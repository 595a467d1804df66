package scala.reflect

import scala.collection.mutable.{ArrayBuilder, WrappedArray}

/** A description of a type together with all its arguments (SLS 7.5). */
trait Manifest[T] extends ClassManifest[T] with Equals {
  override def typeArguments: List[Manifest[_]] = Nil
  override def arrayManifest: Manifest[Array[T]] = new FullType[Array[T]](null, null, arrayErasure, this :: Nil)

  override def canEqual(that: Any): Boolean = that.isInstanceOf[Manifest[_]]
  override def equals(that: Any): Boolean = that match {
    case other: Manifest[_] => other.canEqual(this) && (other.erasure eq erasure) && this <:< other && other <:< this
    case _ => false
  }
  override def hashCode(): Int = erasure.hashCode
}

/** The manifest of a value class. There is one instance for each. */
trait AnyValManifest[T] extends Manifest[T] with Equals {
  override def <:<(that: ClassManifest[_]): Boolean =
    (that eq this) || (that eq Manifest.AnyVal) || (that eq Manifest.Any)
  override def canEqual(other: Any): Boolean = other.isInstanceOf[AnyValManifest[_]]
  override def equals(that: Any): Boolean = that.asInstanceOf[AnyRef] eq this
  override def hashCode(): Int = toString.hashCode
}

/** The factories that the compiler calls to make manifests. The fixed ones are objects, so each is linked alone. */
object Manifest {
  object Byte extends PrimitiveManifest[Byte]("Byte") {
    def erasure: Class[_] = classOf[Byte]
    override def newArray(len: Int): Array[Byte] = new Array[Byte](len)
    override def newArray2(len: Int): Array[Array[Byte]] = new Array[Array[Byte]](len)
    override def newWrappedArray(len: Int): WrappedArray[Byte] = new WrappedArray.ofByte(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Byte] = new ArrayBuilder.ofByte
  }

  object Short extends PrimitiveManifest[Short]("Short") {
    def erasure: Class[_] = classOf[Short]
    override def newArray(len: Int): Array[Short] = new Array[Short](len)
    override def newArray2(len: Int): Array[Array[Short]] = new Array[Array[Short]](len)
    override def newWrappedArray(len: Int): WrappedArray[Short] = new WrappedArray.ofShort(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Short] = new ArrayBuilder.ofShort
  }

  object Char extends PrimitiveManifest[Char]("Char") {
    def erasure: Class[_] = classOf[Char]
    override def newArray(len: Int): Array[Char] = new Array[Char](len)
    override def newArray2(len: Int): Array[Array[Char]] = new Array[Array[Char]](len)
    override def newWrappedArray(len: Int): WrappedArray[Char] = new WrappedArray.ofChar(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Char] = new ArrayBuilder.ofChar
  }

  object Int extends PrimitiveManifest[Int]("Int") {
    def erasure: Class[_] = classOf[Int]
    override def newArray(len: Int): Array[Int] = new Array[Int](len)
    override def newArray2(len: Int): Array[Array[Int]] = new Array[Array[Int]](len)
    override def newWrappedArray(len: Int): WrappedArray[Int] = new WrappedArray.ofInt(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Int] = new ArrayBuilder.ofInt
  }

  object Long extends PrimitiveManifest[Long]("Long") {
    def erasure: Class[_] = classOf[Long]
    override def newArray(len: Int): Array[Long] = new Array[Long](len)
    override def newArray2(len: Int): Array[Array[Long]] = new Array[Array[Long]](len)
    override def newWrappedArray(len: Int): WrappedArray[Long] = new WrappedArray.ofLong(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Long] = new ArrayBuilder.ofLong
  }

  object Float extends PrimitiveManifest[Float]("Float") {
    def erasure: Class[_] = classOf[Float]
    override def newArray(len: Int): Array[Float] = new Array[Float](len)
    override def newArray2(len: Int): Array[Array[Float]] = new Array[Array[Float]](len)
    override def newWrappedArray(len: Int): WrappedArray[Float] = new WrappedArray.ofFloat(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Float] = new ArrayBuilder.ofFloat
  }

  object Double extends PrimitiveManifest[Double]("Double") {
    def erasure: Class[_] = classOf[Double]
    override def newArray(len: Int): Array[Double] = new Array[Double](len)
    override def newArray2(len: Int): Array[Array[Double]] = new Array[Array[Double]](len)
    override def newWrappedArray(len: Int): WrappedArray[Double] = new WrappedArray.ofDouble(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Double] = new ArrayBuilder.ofDouble
  }

  object Boolean extends PrimitiveManifest[Boolean]("Boolean") {
    def erasure: Class[_] = classOf[Boolean]
    override def newArray(len: Int): Array[Boolean] = new Array[Boolean](len)
    override def newArray2(len: Int): Array[Array[Boolean]] = new Array[Array[Boolean]](len)
    override def newWrappedArray(len: Int): WrappedArray[Boolean] = new WrappedArray.ofBoolean(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Boolean] = new ArrayBuilder.ofBoolean
  }

  object Unit extends PrimitiveManifest[Unit]("Unit") {
    def erasure: Class[_] = classOf[Unit]
    override def newArray(len: Int): Array[Unit] = new Array[Unit](len)
    override def newArray2(len: Int): Array[Array[Unit]] = new Array[Array[Unit]](len)
    override def newWrappedArray(len: Int): WrappedArray[Unit] = new WrappedArray.ofUnit(newArray(len))
    override def newArrayBuilder(): ArrayBuilder[Unit] = new ArrayBuilder.ofUnit
  }

  object Any extends PhantomManifest[Any]("Any")
  object Object extends PhantomManifest[java.lang.Object]("Object")
  object AnyVal extends PhantomManifest[AnyVal]("AnyVal")

  object Null extends PhantomManifest[Null]("Null") {
    override def <:<(that: ClassManifest[_]): Boolean = (that ne Nothing) && !(that <:< AnyVal)
  }

  object Nothing extends PhantomManifest[Nothing]("Nothing") {
    override def <:<(that: ClassManifest[_]): Boolean = true
  }

  def singleType[T <: AnyRef](value: AnyRef): Manifest[T] = new Manifest[T] {
    def erasure: Class[_] = value.getClass
    override def toString(): String = value.toString + ".type"
  }

  def classType[T](clazz: Class[_]): Manifest[T] = new FullType[T](null, null, clazz, Nil)
  def classType[T](clazz: Class[T], arg1: Manifest[_], args: Manifest[_]*): Manifest[T] =
    new FullType[T](null, null, clazz, args.toList.::[Manifest[_]](arg1))
  def classType[T](prefix: Manifest[_], clazz: Class[_], args: Manifest[_]*): Manifest[T] =
    new FullType[T](prefix, null, clazz, args.toList)

  def arrayType[T](arg: Manifest[_]): Manifest[Array[T]] = arg.asInstanceOf[Manifest[T]].arrayManifest

  def abstractType[T](prefix: Manifest[_], name: String, clazz: Class[_], args: Manifest[_]*): Manifest[T] =
    new FullType[T](prefix, name, clazz, args.toList)

  def wildcardType[T](lowerBound: Manifest[_], upperBound: Manifest[_]): Manifest[T] = new Manifest[T] {
    def erasure: Class[_] = upperBound.erasure
    override def toString(): String = "_" + bound(" >: ", lowerBound) + bound(" <: ", upperBound)
    private def bound(relation: String, limit: Manifest[_]): String = if (limit eq Nothing) "" else relation + limit
  }

  def intersectionType[T](parents: Manifest[_]*): Manifest[T] = new Manifest[T] {
    def erasure: Class[_] = parents.head.erasure
    override def toString(): String = parents.mkString(" with ")
  }
}

private[reflect] final class FullType[T](prefix: Manifest[_], name: String, clazz: Class[_],
    arguments: List[Manifest[_]]) extends ErasedType[T](prefix, name, clazz, arguments) with Manifest[T] {
  override def typeArguments: List[Manifest[_]] = arguments
}

private[reflect] abstract class PrimitiveManifest[T](name: String) extends AnyValManifest[T] {
  override def toString(): String = name
}

/** A type at the top or the bottom of the hierarchy. They all erase to `Object`, so only identity tells them apart. */
private[reflect] abstract class PhantomManifest[T](name: String) extends Manifest[T] {
  def erasure: Class[_] = classOf[java.lang.Object]
  override def newArray(len: Int): Array[T] = new Array[AnyRef](len).asInstanceOf[Array[T]]
  override def <:<(that: ClassManifest[_]): Boolean = (that eq this) || (that eq Manifest.Any)
  override def equals(that: Any): Boolean = that.asInstanceOf[AnyRef] eq this
  override def hashCode(): Int = name.hashCode
  override def toString(): String = name
}
