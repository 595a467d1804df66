package scala.util

import java.io.{ByteArrayInputStream, ByteArrayOutputStream, ObjectInputStream, ObjectOutputStream}
import scala.reflect.ClassManifest

/** Java serialisation that stores the static type with a value, and checks it on loading. */
object Marshal {
  def dump[A](o: A)(implicit m: ClassManifest[A]): Array[Byte] = {
    val bytes = new ByteArrayOutputStream
    val stream = new ObjectOutputStream(bytes)
    stream.writeObject(new Tuple2(m, o))
    stream.close()
    bytes.toByteArray
  }

  def load[A](buffer: Array[Byte])(implicit expected: ClassManifest[A]): A = {
    val stream = new ObjectInputStream(new ByteArrayInputStream(buffer))
    val stored = stream.readObject().asInstanceOf[(ClassManifest[_], A)]
    if (stored._1 <:< expected) stored._2
    else throw new ClassCastException("type mismatch;\n found   : " + stored._1 + "\n required: " + expected)
  }
}
