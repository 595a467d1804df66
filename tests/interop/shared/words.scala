import scalade.c._

object Words {
  private var calls = 0

  @export def words_mean(a: Int, b: Double, c: Float): Double = (a + b + c) / 3
  @export @name("words_sorted") def sorted(text: String): String = text.split(" ").sorted.mkString(" ")
  @export def words_fill(numbers: Ptr[Long], count: Int): Unit = for (i <- 0 until count) numbers(i) = i.toLong * i
  @export def words_is_number(text: String): Boolean = try { text.toInt; true } catch { case _: NumberFormatException => false }
  @export def words_churn(count: Int): Long = { synchronized { calls += 1 }; List.range(0, count).map(_.toLong).sum }
  @export def words_report(): Unit = println("calls: " + calls)
}
