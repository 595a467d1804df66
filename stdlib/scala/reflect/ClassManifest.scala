package scala.reflect

import scala.collection.mutable.{ArrayBuilder, WrappedArray}

/** A description of a type that may be missing (SLS 7.5). */
@serializable
trait OptManifest[+T]

object NoManifest extends OptManifest[Nothing] {
  override def toString(): String = "<?>"
}

/** The erasure of a type, and whatever is known of its arguments (SLS 7.5). It is enough to create arrays. */
trait ClassManifest[T] extends OptManifest[T] with Equals {
  def erasure: Class[_]
  def typeArguments: List[OptManifest[_]] = Nil

  /** An approximation of conformance, which takes every type parameter as covariant. */
  def <:<(that: ClassManifest[_]): Boolean =
    if (that.isInstanceOf[PhantomManifest[_]]) (that eq Manifest.Any) || (that eq Manifest.Object)
    else that.erasure.isAssignableFrom(erasure) && argumentsConform(typeArguments, that.typeArguments)

  def >:>(that: ClassManifest[_]): Boolean = that <:< this

  private def argumentsConform(ours: List[OptManifest[_]], theirs: List[OptManifest[_]]): Boolean =
    theirs.isEmpty || ours.corresponds(theirs) { (a, b) =>
      if ((a eq NoManifest) || (b eq NoManifest)) a eq b
      else a.asInstanceOf[ClassManifest[_]] <:< b.asInstanceOf[ClassManifest[_]]
    }

  def canEqual(other: Any): Boolean = other.isInstanceOf[ClassManifest[_]]
  override def equals(that: Any): Boolean = that match {
    case other: ClassManifest[_] => other.canEqual(this) && (other.erasure eq erasure)
    case _ => false
  }
  override def hashCode(): Int = erasure.hashCode

  protected def arrayClass[T](tp: Class[_]): Class[Array[T]] =
    java.lang.reflect.Array.newInstance(tp, 0).getClass.asInstanceOf[Class[Array[T]]]

  def arrayManifest: ClassManifest[Array[T]] = new ErasedType[Array[T]](null, null, arrayErasure, this :: Nil)
  private[reflect] final def arrayErasure: Class[_] = newArray(0).asInstanceOf[AnyRef].getClass

  def newArray(len: Int): Array[T] = java.lang.reflect.Array.newInstance(erasure, len).asInstanceOf[Array[T]]
  def newArray2(len: Int): Array[Array[T]] =
    java.lang.reflect.Array.newInstance(arrayErasure, len).asInstanceOf[Array[Array[T]]]
  def newArray3(len: Int): Array[Array[Array[T]]] = arrayManifest.newArray2(len)
  def newArray4(len: Int): Array[Array[Array[Array[T]]]] = arrayManifest.newArray3(len)
  def newArray5(len: Int): Array[Array[Array[Array[Array[T]]]]] = arrayManifest.newArray4(len)

  def newWrappedArray(len: Int): WrappedArray[T] =
    new WrappedArray.ofRef[AnyRef](newArray(len).asInstanceOf[Array[AnyRef]]).asInstanceOf[WrappedArray[T]]
  def newArrayBuilder(): ArrayBuilder[T] =
    new ArrayBuilder.ofRef[AnyRef]()(asInstanceOf[ClassManifest[AnyRef]]).asInstanceOf[ArrayBuilder[T]]

  protected def argString: String =
    if (!typeArguments.isEmpty) typeArguments.mkString("[", ", ", "]")
    else if (erasure.isArray) "[" + ClassManifest.fromClass(erasure.getComponentType) + "]"
    else ""
}

/** The factories that the compiler calls to make class manifests. */
object ClassManifest {
  val Byte: Manifest.Byte.type = Manifest.Byte
  val Short: Manifest.Short.type = Manifest.Short
  val Char: Manifest.Char.type = Manifest.Char
  val Int: Manifest.Int.type = Manifest.Int
  val Long: Manifest.Long.type = Manifest.Long
  val Float: Manifest.Float.type = Manifest.Float
  val Double: Manifest.Double.type = Manifest.Double
  val Boolean: Manifest.Boolean.type = Manifest.Boolean
  val Unit: Manifest.Unit.type = Manifest.Unit
  val Any: Manifest.Any.type = Manifest.Any
  val Object: Manifest.Object.type = Manifest.Object
  val AnyVal: Manifest.AnyVal.type = Manifest.AnyVal
  val Nothing: Manifest.Nothing.type = Manifest.Nothing
  val Null: Manifest.Null.type = Manifest.Null

  def fromClass[T](clazz: Class[T]): ClassManifest[T] = {
    val manifest: AnyRef =
      if (!clazz.isPrimitive) classType[AnyRef](clazz)
      else if (clazz eq classOf[Byte]) Byte
      else if (clazz eq classOf[Short]) Short
      else if (clazz eq classOf[Char]) Char
      else if (clazz eq classOf[Int]) Int
      else if (clazz eq classOf[Long]) Long
      else if (clazz eq classOf[Float]) Float
      else if (clazz eq classOf[Double]) Double
      else if (clazz eq classOf[Boolean]) Boolean
      else Unit
    manifest.asInstanceOf[ClassManifest[T]]
  }

  def singleType[T <: AnyRef](value: AnyRef): Manifest[T] = Manifest.singleType[T](value)

  def classType[T <: AnyRef](clazz: Class[_]): ClassManifest[T] = new ErasedType[T](null, null, clazz, Nil)
  def classType[T <: AnyRef](clazz: Class[_], arg1: OptManifest[_], args: OptManifest[_]*): ClassManifest[T] =
    new ErasedType[T](null, null, clazz, args.toList.::[OptManifest[_]](arg1))
  def classType[T <: AnyRef](prefix: OptManifest[_], clazz: Class[_],
      args: OptManifest[_]*): ClassManifest[T] =
    new ErasedType[T](prefix, null, clazz, args.toList)

  def arrayType[T](arg: OptManifest[_]): ClassManifest[Array[T]] =
    if (arg eq NoManifest) Object.asInstanceOf[ClassManifest[Array[T]]]
    else arg.asInstanceOf[ClassManifest[T]].arrayManifest

  def abstractType[T](prefix: OptManifest[_], name: String, clazz: Class[_],
      args: OptManifest[_]*): ClassManifest[T] =
    new ErasedType[T](prefix, name, clazz, args.toList)
  def abstractType[T](prefix: OptManifest[_], name: String, upperbound: ClassManifest[_],
      args: OptManifest[_]*): ClassManifest[T] =
    new ErasedType[T](prefix, name, upperbound.erasure, args.toList)
}

/** The type `prefix#name[arguments]`. `prefix` is null for a static class, and `name` for any class. */
private[reflect] class ErasedType[T](prefix: OptManifest[_], name: String, clazz: Class[_],
    arguments: List[OptManifest[_]]) extends ClassManifest[T] {
  def erasure: Class[_] = clazz
  override def typeArguments: List[OptManifest[_]] = arguments

  override def toString(): String = {
    val ownName = if (name ne null) name else if (clazz.isArray) "Array" else clazz.getName
    (if (prefix eq null) "" else prefix.toString + "#") + ownName + argString
  }
}
