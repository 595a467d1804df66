package scala.collection
package mutable

class WrappedArrayBuilder[A](manifest: ClassManifest[A])
    extends MappedBuilder[A, Array[A], WrappedArray[A]](manifest.newArrayBuilder(), WrappedArray.make[A](_))
