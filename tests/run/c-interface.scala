import scalade.c._

object Tm extends Struct {
  val second, minute, hour, day, month, year, weekday, dayOfYear, isSummer = field[Int]
  val offset = field[Long]
  val zone = field[CString]
}

object Point extends Struct { val flag = field[Byte]; val x = field[Double] }
object Shape extends Struct { val kind = field[Short]; val name = array[Byte](5); val corner = struct(Point); val last = field[Byte] }

@extern object libc {
  @native def strlen(text: String): Long
  @native def strchr(text: String, letter: Int): String
  @native def getenv(name: String): String
  @native def strtol(text: CString, end: Ptr[CString], base: Int): Long
  @native def snprintf(target: CString, size: Long, format: String, arguments: Any*): Int
  @native def puts(text: String): Int
  @native def close(file: Int): Int
  @native def gmtime_r(time: Array[Long], parts: Ptr[Tm.type]): Ptr[Tm.type]
  @native def qsort(base: Array[Double], count: Long, size: Long, compare: (Ptr[Double], Ptr[Double]) => Int): Unit
  @name("qsort") @native def sortPointers(base: Ptr[CString], count: Long, size: Long, compare: (Ptr[CString], Ptr[CString]) => Int): Unit
  @native def pthread_create(thread: Array[Long], attributes: Ptr[Unit], start: Ptr[Long] => Ptr[Unit], argument: Ptr[Long]): Int
  @native def pthread_join(thread: Long, result: Ptr[Ptr[Unit]]): Int
  @native def pow(base: Double, exponent: Double): Double
  @native def ldexpf(fraction: Float, exponent: Int): Float
  def twice(text: String): Long = 2 * strlen(text)
}

object Test {
  def main(args: Array[String]) {
    println(List(libc.strlen("héllo"), libc.twice("ab"), libc.strchr("a=é", '='), libc.getenv("NO SUCH NAME")))
    println(libc.pow(2, 10) + " " + libc.ldexpf(1.5f, 3) + " " + math.pow(3, args.length + 2))
    libc.puts("from C")
    println("from Scala")
    println(libc.close(-1) + " " + errno)

    val text = toCString("42 left")
    val end = alloc[CString](1)
    println(libc.strtol(text, end, 10) + fromCString(end(0)) + " " + (end(0) == text + 2))
    free(text); free(end)

    val line = alloc[Byte](200)
    libc.snprintf(line, 200, "%d %s %.2f %ld %c %d %d %d %d %.1f %p", 1, "two", 3.0, 4L << 40, 'e', 6, 7, 8, -9, 0.5f, null)
    println(fromCString(line))
    try libc.snprintf(line, 200, "%p", List(1)) catch { case e: IllegalArgumentException => println(e.getMessage) }

    val parts = libc.gmtime_r(Array(1000000000L), Tm.alloc())
    println(List(Tm.year, Tm.month, Tm.day, Tm.hour).map(parts(_)) + " " + fromCString(parts(Tm.zone)) + " " + Tm.size)
    val shapes = Shape.alloc(2)
    val corner = Shape.at(shapes, 1)(Shape.corner)
    corner(Point.x) = 2.5
    shapes(Shape.corner) = corner
    println(List(Shape.name.offset, Shape.corner.offset, Shape.last.offset, Shape.size) + " " + shapes(Shape.corner)(Point.x))

    var comparisons = 0
    val numbers = Array.tabulate(2000)(i => i * 7919 % 2003 / 2.0)
    libc.qsort(numbers, numbers.length, 8, (a, b) => { comparisons += 1; List.fill(50)(a(0)).last compare b(0) })
    println((numbers.toList == numbers.toList.sorted) + " " + (comparisons > 2000))
    try libc.qsort(numbers, 3, 8, (_, _) => error("refused")) catch { case e: RuntimeException => println(e.getMessage) }
    val words = alloc[CString](3)
    for ((word, i) <- List("pear", "fig", "apple").zipWithIndex) words(i) = toCString(word)
    libc.sortPointers(words, 3, sizeOf[CString], (a, b) => fromCString(a(0)) compare fromCString(b(0)))
    println((0 until 3).map(i => fromCString(words(i))).mkString(" "))

    // The threads collect while this one waits in C.
    val work = retain((cell: Ptr[Long]) => { cell(0) = List.range(0, 300000).map(_.toLong + cell(0)).sum; null: Ptr[Unit] })
    val cells = alloc[Long](3)
    val threads = for (i <- 0 until 3) yield { val id = Array(0L); cells(i) = i.toLong; libc.pthread_create(id, null, work, cells + i); id(0) }
    threads.foreach(libc.pthread_join(_, null))
    println((0 until 3).map(cells(_)).mkString(" "))
  }
}
