// Catchers, breaks, trampolines, references and the synchronisers of scala.concurrent.
import scala.concurrent._
import scala.util.control.{Breaks, TailCalls}
import scala.util.control.Exception._

object LibraryControl {
  def show(label: String, values: Any*) { println(values.mkString(label + ": ", " | ", "")) }
  def thrown(body: => Any) = try { body; "nothing" } catch { case e: Throwable => e.toString }

  def countDown(n: Int): TailCalls.TailRec[String] = if (n == 0) TailCalls.done("zero") else TailCalls.tailcall(countDown(n - 1))

  def main(args: Array[String]) {
    var trace = ""
    val numeric = catching(classOf[NumberFormatException])
    show("catchers", numeric, numeric.opt("x".toInt), numeric.andFinally(trace += "f").either("1".toInt), thrown(numeric.opt(error("other"))),
      handling(classOf[RuntimeException]).by(_.getMessage).apply(error("handled")),
      thrown(unwrapping(classOf[RuntimeException]) { throw new RuntimeException(new Error("cause")) }))
    val outer, inner = new Breaks
    outer.breakable { inner.breakable { outer.break }; trace += "not reached" }
    show("control", trace, countDown(100000).result, Responder.run(Responder.constant(2).map(_ + 1).filter(_ > 2)))

    val held = "held".reverse
    val weak = new scala.ref.WeakReference(held)
    show("reference", weak.get, { weak.clear(); weak.get }, held)

    val cell = new SyncVar[Int]
    val channel = new SyncChannel[Int]
    ops.spawn { for (i <- 1 to 3) channel.write(i) }
    show("threads", cell.get(1), List.fill(3)(channel.read), ops.par(1 + 1, 2 + 2), ops.future { cell.put(5); 6 }.apply(), cell.take(), cell.isSet)
    val box = new MailBox
    List("a", 'b, "c").foreach(box.send(_))
    show("mailbox", box.receive { case s: Symbol => s }, box.receive { case s: String => s },
      box.receiveWithin(1) { case s: Symbol => s; case TIMEOUT => "timeout" })
    val wire = new pilib.Chan[Int]
    pilib.spawn < wire.write(4) | wire.write(5) >;
    show("pi", wire.read + pilib.choice(wire * (_ + 10)))
  }
}
