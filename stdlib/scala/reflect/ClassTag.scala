package scala.reflect

import scala.annotation.{implicitNotFound, later}
import scala.collection.mutable.{ArrayBuilder, WrappedArray}

/** The class of a type. Unlike a plain `ClassManifest`, one in scope makes the pattern `x: T` test for it. */
@implicitNotFound("no `ClassTag` is available for `${T}`")
@later trait ClassTag[T] extends ClassManifest[T] {
  def runtimeClass: Class[_]
  def erasure: Class[_] = runtimeClass
  def wrap: ClassTag[Array[T]] = ClassTag.fromManifest(arrayManifest)

  def unapply(value: Any): Option[T] = {
    val matches = value match {
      case null => false
      case _ if !runtimeClass.isPrimitive => runtimeClass.isInstance(value)
      case _: Int => runtimeClass eq classOf[Int]
      case _: Long => runtimeClass eq classOf[Long]
      case _: Double => runtimeClass eq classOf[Double]
      case _: Float => runtimeClass eq classOf[Float]
      case _: Char => runtimeClass eq classOf[Char]
      case _: Short => runtimeClass eq classOf[Short]
      case _: Byte => runtimeClass eq classOf[Byte]
      case _: Boolean => runtimeClass eq classOf[Boolean]
      case _: Unit => runtimeClass eq classOf[Unit]
      case _ => false
    }
    if (matches) Some(value.asInstanceOf[T]) else None
  }
}

@later object ClassTag {
  def Byte: ClassTag[Byte] = fromManifest(Manifest.Byte)
  def Short: ClassTag[Short] = fromManifest(Manifest.Short)
  def Char: ClassTag[Char] = fromManifest(Manifest.Char)
  def Int: ClassTag[Int] = fromManifest(Manifest.Int)
  def Long: ClassTag[Long] = fromManifest(Manifest.Long)
  def Float: ClassTag[Float] = fromManifest(Manifest.Float)
  def Double: ClassTag[Double] = fromManifest(Manifest.Double)
  def Boolean: ClassTag[Boolean] = fromManifest(Manifest.Boolean)
  def Unit: ClassTag[Unit] = fromManifest(Manifest.Unit)
  def Any: ClassTag[Any] = fromManifest(Manifest.Any)
  def AnyRef: ClassTag[AnyRef] = fromManifest(Manifest.Object)
  def Object: ClassTag[AnyRef] = AnyRef

  def apply[T](runtimeClass: Class[_]): ClassTag[T] =
    fromManifest(ClassManifest.fromClass(runtimeClass.asInstanceOf[Class[T]]))

  def unapply[T](tag: ClassTag[T]): Option[Class[_]] = Some(tag.runtimeClass)

  implicit def fromManifest[T](implicit manifest: ClassManifest[T]): ClassTag[T] = new ClassTag[T] {
    def runtimeClass: Class[_] = manifest.erasure
    override def newArray(len: Int): Array[T] = manifest.newArray(len)
    override def newArray2(len: Int): Array[Array[T]] = manifest.newArray2(len)
    override def newWrappedArray(len: Int): WrappedArray[T] = manifest.newWrappedArray(len)
    override def newArrayBuilder(): ArrayBuilder[T] = manifest.newArrayBuilder()
    override def toString(): String =
      if (manifest.typeArguments.isEmpty || erasure.isArray) manifest.toString else erasure.getName
  }
}
