import java.io.{ByteArrayInputStream, ByteArrayOutputStream, File}
import scala.sys.process._
import scala.util.Try

object Main extends App {
  println("echo to the console".!)
  println("""printf %s| a 'b c' "d e" x"y z"w "" $HOME;""".!!)
  println(Seq("printf", "%s", "one 'word'; $(x)").!!.trim)
  println((Try("false".!!), Try("no-such-command-here".!).failed.get.getClass, Seq("sh", "-c", "exit 3").!))
  println((("seq 5" #| "sort -r" #| "head -2").lazyLines.toList, ("yes" #| "head -1").!!.trim))
  println((Try("false".lazyLines.toList), Seq("sh", "-c", "echo a; exit 1").lazyLines_!.toList))
  println(("false" #&& "echo no" #|| "echo or" ### "echo then").!!)

  val errors = new StringBuffer
  println((Seq("sh", "-c", "echo out; echo err >&2").!!(ProcessLogger(line => errors.append(line))).trim, errors))
  println(Process(Seq("sh", "-c", "echo $GREETING; pwd"), new File("/"), "GREETING" -> "hello").lazyLines.toList)

  val file = File.createTempFile("lines", ".txt")
  val bytes = new ByteArrayOutputStream
  ("echo first" #> file).!
  ("cat" #< new ByteArrayInputStream("second\n".getBytes) #>> file).!
  ("tr a-z A-Z" #< file #> bytes).!
  println((bytes.toString.split("\n").toList, file.delete()))

  val sleeper = "sleep 60".run()
  println(sleeper.isAlive())
  sleeper.destroy()
  println(sleeper.exitValue())
}
