import java.io._

case object Plain
@serializable object Resolves { private def readResolve(): AnyRef = Resolves }
case class Holds(parts: List[AnyRef], function: Int => Int)

object Test {
  def main(args: Array[String]) {
    val (bytes, step) = (new ByteArrayOutputStream, 2)
    val out = new ObjectOutputStream(bytes)
    out.writeObject(Holds(List(Plain, Resolves, None), _ + step))
    out.close()
    val copy = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray)).readObject().asInstanceOf[Holds]
    println((copy.parts zip List(Plain, Resolves, None)).map(pair => pair._1 eq pair._2) + " " + copy.function(1))
  }
}
