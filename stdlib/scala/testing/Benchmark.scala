package scala.testing

/** A program that times `run`. Its arguments are the number of measurements and, optionally, `multiplier`. */
trait Benchmark {
  def run(): Unit

  /** How often `run` is called in one measurement. */
  var multiplier: Int = 1

  def prefix: String = getClass.getName

  /** The duration of each measurement in milliseconds. */
  def runBenchmark(noTimes: Int): List[Long] = List.fill(noTimes) {
    System.gc()
    val start = System.nanoTime()
    for (_ <- 0 until multiplier) run()
    (System.nanoTime() - start) / 1000000
  }

  def main(args: Array[String]): Unit =
    if (args.length == 0) println("usage: " + prefix + " MEASUREMENTS [MULTIPLIER]")
    else {
      if (args.length > 1) multiplier = args(1).toInt
      println((prefix :: runBenchmark(args(0).toInt)).mkString("\t"))
    }
}
