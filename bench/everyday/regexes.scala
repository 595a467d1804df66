// Matches, extracts and replaces with regular expressions in a generated log.
object Regexes {
  val Entry = """(\d+)\.(\d+)\.\d+\.\d+ \[(\w+)\] "(GET|POST) ([^ "]+)" (\d{3})""".r
  val Address = """[a-z0-9._]+@[a-z]+\.(com|org)""".r

  def main(args: Array[String]): Unit = {
    val scale = if (args.length > 0) args(0).toInt else 100
    val random = new scala.util.Random(4)
    def n(bound: Int): Int = random.nextInt(bound)
    val lines = List.fill(5000)(
      s"${n(256)}.${n(256)}.0.${n(256)} [user${n(99)}] " + '"' + s"${if (n(3) == 0) "POST" else "GET"} /to/a.b${n(999)}@site.com/x" + '"' + s" ${200 + n(300)}")
    val genes = Array.fill(100000)("acgt".charAt(n(4))).mkString
    var total = 0L
    for (_ <- 0 until scale / 2) {
      total += lines.collect { case Entry(a, _, user, "GET", path, status) => a.toInt + user.length + path.length + status.toInt }.sum
      total += lines.map(Address.findAllIn(_).size).sum + lines.map(_.replaceAll("[0-9]+", "#").length).sum
      total += "agggtaaa|tttaccct|[cgt]gggtaaa|a[act]ggt".r.findAllMatchIn(genes).size + lines.map(_.split("[ .]+").length).sum
    }
    println(total)
  }
}
