// A program's own top-level packages beside those of the library that have the same names.
package util {
  object Strings { def shout(text: String): String = text + "!" }
  class Grid(val size: Int)
}
package object math { implicit class Halving(n: Int) { def half: Int = n / 2 } }
package io.report { object Title { def text: String = "title" } }

package day {
  import util.Strings
  import io.report.Title
  import math._

  trait Side { def flip: Int => Int; def size: Long }
  object Top extends Side { def next(n: Int) = n + 1; val flip = next; val size = Int.MaxValue }

  object Main extends App {
    @throws[IllegalStateException]("never") def sums = for {
      case Some(a) <- List(Some(1), None)
      case (b, true) <- List((10, true), (20, false))
    } yield a + b
    println(sums.toString + Top.flip(1) + " " + (Top.size + 1) + java.util.List.of(1))
    val grid: util.Grid = new util.Grid(8)
    println(Strings.shout(Title.text) + util.Strings.shout("") + grid.size.half)
    val word = Option("word")
    val length: Option[Int] = word.filterNot(_.isEmpty).map(_.length)
    val number = word.map(_.toIntOption).flatten match { case None => 0; case Some(n) => n }
    def step(n: Int, by: Int) = n + by
    val next = step(_, 1)
    var value = next(-1)
    def shown(value: Any) = String.format("%s %d %d", value, number, 0b101)
    println(shown(value = length) + " " + value)
    println((2 * BigInt(3) + (5L & BigInt(3))).toString + " " + (1 to 3).tail.start + " " + 1.compareTo(2))
  }
}
