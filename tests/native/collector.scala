import java.lang.ref.WeakReference

/** Each argument names a way to use the heap. A failed `assert` gives a status other than 0. */
object Collector {
  final class Cell(val number: Int, var next: Cell, val text: String)
  val Megabyte = 1 << 20
  val runtime = Runtime.getRuntime
  var lasting: List[Cell] = Nil
  @volatile var latest: AnyRef = null

  def cell(number: Int, next: Cell) = new Cell(number, next, number.toString)
  def check(cell: Cell) = assert(cell.text == cell.number.toString)

  def status(name: String): Long = {
    val line = io.Source.fromFile("/proc/self/status").getLines.find(_.startsWith(name)).get
    line.filter(_.isDigit).toLong * 1024
  }

  @noinline def split(n: Int): Option[(String, Cell)] = if (n % 5 == 0) None else Some(("n" + n, cell(n, null)))

  /** Stores young objects in old ones, in every way that needs a barrier. */
  def mutate(seed: Int, shared: Array[Cell]) {
    val (small, large) = (Array.tabulate(50)(cell(_, null)), new Array[Cell](5000))
    val hashes = small.map(System.identityHashCode(_))
    var map = Map.empty[Int, Cell]
    for (i <- 0 until 20000) {
      val fresh = cell(i + seed, null)
      small(i % 50).next = fresh
      large(i * 37 % 5000) = cell(i, fresh)
      shared(i * 11 % shared.length) = fresh
      if (i % 7 == 0) map += i % 300 -> fresh
      if (i % 100 == 0) System.arraycopy(Array.tabulate(20)(cell(_, null)), 0, large, i % 4000, 20)
      if (i % 500 == 0) synchronized { lasting = fresh :: lasting.take(20) }
      if (i % 50 == 0) try throw new Exception("e" + i) catch { case e: Exception => assert(e.getMessage == "e" + i) }
      for ((name, other) <- split(i)) { latest = new Array[Int](i % 90); check(other); assert(name == "n" + i) }
    }
    for (kept <- small ++ large.clone ++ shared ++ map.values ++ lasting if kept != null) {
      check(kept)
      if (kept.next != null) check(kept.next)
    }
    assert(hashes.toList == small.map(System.identityHashCode(_)).toList)
  }

  def threads() {
    val shared = new Array[Cell](3000)
    val finished = new java.util.concurrent.atomic.AtomicInteger
    val all = (1 to 4).map(n => new Thread { override def run() { mutate(n * 100000, shared); finished.incrementAndGet } })
    all.foreach(_.start())
    all.foreach(_.join())
    assert(finished.get == 4)
  }

  def weak() {
    val kept = Array.tabulate(1000)(cell(_, null))
    val (strong, dropped) = (kept.map(new WeakReference(_)), Array.tabulate(1000)(n => new WeakReference(cell(n, null))))
    System.gc()
    assert(strong.zip(kept).forall { case (reference, cell) => reference.get eq cell })
    assert(dropped.count(_.get != null) < 10)
  }

  /** Under a cap of 64 MB. */
  def large() {
    for (i <- 0 until 100) {
      val array = new Array[Long]((1 + i % 12) * Megabyte / 8)
      assert(array(array.length - 1) == 0 && array(i) == 0)
      array(array.length - 1) = 1
      array(i + 1) = 1
      latest = array
    }
  }

  /** Under a cap of 64 MB. */
  def capped() {
    var count = 0
    try while (true) { lasting ::= new Cell(count, null, null); count += 1 }
    catch { case _: OutOfMemoryError => lasting = Nil }
    assert(count * 48L > 56 * Megabyte && status("VmHWM") < 80 * Megabyte)
  }

  /** Keeps 24 MB, with a survivor in every line of the 240 MB that it allocates. */
  def scattered() {
    var kept: Cell = null
    for (i <- 0 until 10000000) {
      val fresh = new Cell(i, kept, null)
      latest = fresh
      if (i % 10 == 0) kept = fresh
    }
    for (i <- 9999990 to 0 by -10) { assert(kept.number == i); kept = kept.next }
    assert(status("VmHWM") < 150 * Megabyte)
  }

  def returned() {
    val rows = Array.tabulate(1000)(n => List.range(0, 3000))
    assert(status("VmRSS") > 80 * Megabyte)
    for (i <- rows.indices) rows(i) = null
    for (i <- 0 until 200000 if runtime.totalMemory > 50 * Megabyte; _ <- 0 until 100) latest = new Array[Long](100)
    assert(status("VmRSS") < 60 * Megabyte && runtime.totalMemory < 60 * Megabyte)
  }

  /** The compiler builds this one. */
  object Preset {
    final class Node(val label: String, var next: Node, val weight: Double, val flag: Boolean, val small: Byte)
    val chain = new Node("a", new Node("b", null, -0.0, false, -2), 1.5, true, 3)
    val alias = chain
    val slots = new Array[AnyRef](4)
    var wide: Any = -100000L
    var cached: Any = -7
  }

  def preset() {
    import Preset._
    def show(node: Node) = List(node.label, node.weight, node.flag, node.small).mkString(" ")
    assert(show(alias) == "a 1.5 true 3" && show(chain.next) == "b -0.0 false -2" && (alias eq chain))
    assert(wide == -100000L && (cached.asInstanceOf[AnyRef] eq java.lang.Integer.valueOf(-7)) && slots(3) == null)
    for (i <- 0 until 20000) {
      chain.next.next = new Node(i.toString, null, i, true, 0)
      System.arraycopy(Array[AnyRef](cell(i, null)), 0, slots, i % 4, 1)
      wide = i * 1000L
      cached = i
      for (_ <- 0 until 10) latest = new Array[Int](30)
      assert(alias.next.next.label == i.toString && wide == i * 1000L)
      for (slot <- slots if slot != null) check(slot.asInstanceOf[Cell])
    }
  }

  final class Rows { var cells: Array[Cell] = null; var chars: Array[Char] = null }

  /** Invites LLVM to subtract `shift` from the addresses of the arrays ahead of the loop. */
  @noinline def readShifted(rows: Rows, from: Int, shift: Int): Int = {
    val (cells, chars) = (rows.cells, rows.chars)
    var sum = 0
    var i = from
    while (i < from + cells.length.min(chars.length)) {
      latest = new Array[Int](40)
      sum += cells(i - shift).number + chars(i - shift)
      i += 1
    }
    sum
  }

  /** Young objects that only the heap refers to may move, which nothing may notice. */
  def moved() {
    val rows = new Rows
    latest = rows
    for (round <- 0 until 60) {
      rows.cells = Array.tabulate(400)(cell(_, null))
      rows.chars = Array.fill(400)(round.toChar)
      for (each <- rows.cells) each.next = rows.cells(each.number / 2)
      val hashes = Array.tabulate(100)(i => rows.cells(i * 4).hashCode)
      val weak = Array.tabulate(100)(i => new WeakReference(rows.cells(i * 4 + 1)))
      assert(readShifted(rows, 100000 + round, 100000 + rows.chars(0)) == 79800 + 400 * round)
      rows.cells(2).synchronized {
        for (_ <- 0 until 2000) latest = new Array[Int](40)
        assert(Thread.holdsLock(rows.cells(2)))
      }
      for (i <- 0 until 100) assert(rows.cells(i * 4).hashCode == hashes(i) && (weak(i).get eq rows.cells(i * 4 + 1)))
      for (each <- rows.cells) { check(each); assert(each.next eq rows.cells(each.number / 2)) }
    }
  }

  def main(args: Array[String]) {
    args.foreach {
      case "moved" => moved()
      case "threads" => threads()
      case "preset" => preset()
      case "weak" => weak()
      case "large" => large()
      case "capped" => capped()
      case "scattered" => scattered()
      case "returned" => returned()
    }
    println("done")
  }
}
