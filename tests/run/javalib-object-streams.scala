// Object serialisation. The expected output is the JDK's.
import java.io._
import scala.collection.mutable

@serializable class Ring(val name: String) {
  var next: Ring = this
  @transient var cache = "set"
}

class Base { var made = "by the constructor" }

@serializable class Custom(var count: Int) extends Base {
  @transient var extra = 0L
  private def writeObject(out: ObjectOutputStream) { out.defaultWriteObject(); out.writeLong(count * 2L) }
  private def readObject(in: ObjectInputStream) { in.defaultReadObject(); extra = in.readLong() }
}

class External(var text: String) extends Externalizable {
  def this() = this("")
  def writeExternal(out: ObjectOutput) { out.writeUTF(text) }
  def readExternal(in: ObjectInput) { text = in.readUTF() + "!" }
}

@SerialVersionUID(7L) case class Point(x: Int, label: String)
object Colour extends Enumeration { val Red, Green = Value }

object ObjectStreams {
  def show(label: String, value: => Any) { println(label + ": " + (try { "" + value } catch { case e: Exception => e.toString })) }

  def bytes(value: AnyRef) = {
    val buffer = new ByteArrayOutputStream
    val out = new ObjectOutputStream(buffer)
    out.writeObject(value)
    out.close()
    buffer.toByteArray
  }

  def read(bytes: Array[Byte]) = new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject()
  def copy[A <: AnyRef](value: A) = read(bytes(value)).asInstanceOf[A]

  def main(args: Array[String]) {
    show("format", bytes(Point(1, "a")).map("%02x".format(_)).mkString)
    val ring = copy(new Ring("r"))
    show("cycle", ring.name + " " + (ring.next eq ring) + " " + ring.cache)
    val custom = new Custom(4)
    custom.made = "changed"
    show("custom", copy(custom).extra + " " + copy(custom).made)
    show("external", copy(new External("hi")).text)
    show("arrays", copy(Array(Array(1.5, 2), null)).deep)
    val table = new java.util.LinkedHashMap[String, AnyRef]
    table.put("list", new java.util.ArrayList(java.util.Arrays.asList("a", "b")))
    table.put("unit", java.util.concurrent.TimeUnit.DAYS)
    val values = List[AnyRef](
      table, (1, 'c', 2L), Some(Left(1f)), Colour.Green, Set.empty ++ (1 to 9), mutable.ListBuffer(1, 2),
      mutable.HashMap("A" -> 1, "B" -> 2, "C" -> 3), new StringBuilder("ab"))
    for (value <- values) show("copy", copy(value) + " " + (copy(value) == value))
    show("long list", copy(List.range(0, 100000)).length)
    show("exception", copy(new IllegalStateException("outer", new Error("inner"))).getCause)
    show("not serialisable", bytes(List(new Base)))
    show("bad header", read(Array[Byte](1, 2, 3, 4)))
    show("cut short", read(bytes("text").init))
  }
}
