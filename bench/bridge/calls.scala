// Prints the least time of a bridged call of each kind over several rounds, as calls.c does for JNI by hand.
object Calls {
  final val Count = 40000
  final val Rounds = 30

  @inline def time(name: String)(call: Int => Int): Unit = {
    var best = Long.MaxValue
    for (_ <- 1 to Rounds) {
      val start = System.nanoTime
      var i = 0
      while (i < Count) { call(i); i += 1 }
      best = best min System.nanoTime - start
    }
    println(name + " " + best / Count + " ns")
  }

  def main(args: Array[String]): Unit = {
    val target = new Target
    time("static")(Target.add(_, 1))
    time("instance")(_ => target.next())
    time("string")(_ => Target.measure("twelve chars"))
    time("object")(_ => Target.make().next())
  }
}
