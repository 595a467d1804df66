// Sorts a Scala array with the C library's qsort, which calls a Scala function back.
import scalade.c._

@extern object libc {
  @native def qsort(base: Array[Int], count: Long, size: Long, compare: (Ptr[Int], Ptr[Int]) => Int): Unit
  @native def printf(format: String, arguments: Any*): Int
}

object Sort {
  def main(args: Array[String]): Unit = {
    val numbers = Array(31, 4, 15, 92, 6)
    libc.qsort(numbers, numbers.length, sizeOf[Int], (a, b) => a(0) compare b(0))
    println(numbers.mkString(" "))
    libc.printf("%s: %d, mean: %.1f\n", "median", numbers(2), numbers.sum / 5.0)
  }
}
