// Corners of the run-time core: array classes made on the fly, copying, cloning, traces, and threads beside the collector.
import java.lang.reflect.{Array => Arrays}
import java.util.concurrent.atomic._
import java.util.concurrent.locks.LockSupport

object RuntimeCorners {
  def show(label: String, value: => Any) {
    println(label + ": " + (try { "" + value } catch { case e: Throwable => e.getClass.getName }))
  }
  def start(body: => Unit) = { val thread = new Thread { override def run() { body } }; thread.start(); thread }

  trait Part
  class Bolt(val size: Int) extends Part with java.lang.Cloneable { var tag = "new"; def copy = clone().asInstanceOf[Bolt] }
  class Nut { def copy = clone() }
  class Cell(var next: Cell, val stamp: Int)
  object Slow { Thread.sleep(30); val ready = 42 }
  object Holder { var kept: List[Int] = Nil }

  def arrays() {
    val grid = Arrays.newInstance(classOf[Bolt], 2, 3)
    show("made at run time", grid.getClass.getName + " " + grid.isInstanceOf[Array[Array[Part]]] + " " + grid.isInstanceOf[Array[Array[Nut]]])
    show("arrays are cloneable", grid.isInstanceOf[java.lang.Cloneable] + " " + grid.getClass.getSuperclass.getName)
    show("store in a made array", Arrays.get(grid, 1).asInstanceOf[Array[AnyRef]](0) = "text")
    val longs = new Array[Long](2)
    Arrays.setInt(longs, 1, 7)
    show("widening", Arrays.getDouble(longs, 1))
    show("narrowing", Arrays.getInt(longs, 1))
    val target = new Array[String](3)
    show("partial copy", System.arraycopy(Array[AnyRef]("a", "b", new Nut), 0, target, 0, 3))
    show("copied so far", target.mkString(","))
    show("copy between primitives", System.arraycopy(Array(1), 0, longs, 0, 1))
    show("copy past the end", System.arraycopy(longs, 1, longs, 0, 2))
    show("copy from null", System.arraycopy(null, 0, longs, 0, 0))
    val bolt = new Bolt(4)
    val twin = bolt.copy
    bolt.tag = "used"
    show("clone", twin.size + " " + twin.tag + " " + (twin eq bolt))
    show("not cloneable", new Nut().copy)
    show("small boxes are shared", (Integer.valueOf(127) eq Int.box(127)) + " " + (java.lang.Boolean.TRUE eq Boolean.box(true)))
  }

  def depth(n: Int): Int = if (n == 0) 0 else depth(n - 1) + 1
  def endless(n: Int): Int = synchronized { endless(n + 1) + 1 }
  def inner(): Int = throw new IllegalStateException
  def outer(): Int = inner() + 1

  def stacks() {
    show("deep recursion", depth(8000))
    val frames = try { outer(); null } catch { case e: Exception => e.getStackTrace.take(2) }
    show("lines", frames.map(f => f.getMethodName + ":" + f.getLineNumber).mkString(" "))
    var seen = ""
    start { seen = try { "" + endless(0) } catch { case e: StackOverflowError => "overflow " + Thread.holdsLock(this) } }.join()
    show("on another thread", seen)
    show("too large", new Array[Long](Int.MaxValue).length)
  }

  def threads() {
    val total = new AtomicInteger
    List.fill(3)(start(total.addAndGet(Slow.ready))).foreach(_.join())
    show("waited for an initialiser", total)

    val local = new InheritableThreadLocal[String]
    local.set("inherited")
    var seen = ""
    start { seen = local.get; local.set("changed") }.join()
    show("thread local", seen + " " + local.get)

    val parked = start { while (total.get != 0) LockSupport.park() }
    total.set(0)
    LockSupport.unpark(parked)
    parked.join()
    show("timed wait", synchronized { wait(5); Thread.holdsLock(this) })
    show("wrapping", { total.set(Int.MaxValue); total.incrementAndGet + " " + total.compareAndSet(Int.MinValue, 1) })

    // One thread spins without allocating while others fill old objects with young ones.
    val done = new AtomicBoolean
    val spinner = start { var turns = 0L; while (!done.get) turns += 1 }
    val table = new Array[Cell](5000)
    val slots = new AtomicReferenceArray[Cell](5000)
    List(0, 1).map(half => start {
      for (n <- 0 until 400000) {
        val at = n % 2500 * 2 + half
        table(at) = new Cell(new Cell(null, n), n)
        slots.set(at, new Cell(null, n))
        if (half == 0) Holder.kept = List(n, n + 1)
      }
    }).foreach(_.join())
    done.set(true)
    spinner.join()
    show("survivors", (0 until 5000).count(at => table(at).next.stamp == slots.get(at).stamp) + " " + Holder.kept)
  }

  def main(args: Array[String]) {
    Runtime.getRuntime.addShutdownHook(new Thread { override def run() { println("hook") } })
    arrays()
    stacks()
    threads()
    val main = Thread.currentThread
    start { main.join(); println("after main") }
  }
}
