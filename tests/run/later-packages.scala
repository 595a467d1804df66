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

  object Main extends App {
    val grid: util.Grid = new util.Grid(8)
    println(Strings.shout(Title.text) + util.Strings.shout("") + grid.size.half)
    println((2 * BigInt(3) + (5L & BigInt(3))).toString + " " + (1 to 3).tail.start + " " + 1.compareTo(2))
  }
}
