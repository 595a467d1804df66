// Child processes and file channels. The expected output is the JDK's.
import java.io.{File, FileInputStream, FileOutputStream}
import java.lang.ProcessBuilder.Redirect
import java.nio.ByteBuffer
import java.nio.channels.{Channels, FileChannel}
import java.nio.file.{Files, StandardOpenOption}
import java.util.concurrent.TimeUnit

object Processes {
  def show(label: String, value: => Any) { println(label + ": " + (try { "" + value } catch { case e: Exception => e.toString })) }
  def shell(line: String) = new ProcessBuilder("sh", "-c", line)
  def outcome(child: Process) = new String(child.getInputStream.readAllBytes).trim.replace('\n', '/') + " " + child.waitFor

  def main(args: Array[String]) {
    val file = File.createTempFile("processes", ".txt")
    file.deleteOnExit()
    show("status", outcome(shell("echo out; echo err >&2; exit 3").redirectErrorStream(true).start))
    show("words stay text", outcome(new ProcessBuilder("printf", "%s|", "a b", "$HOME", "").start))
    show("variables", outcome(Runtime.getRuntime.exec(Array("/bin/sh", "-c", "echo $A; pwd"), Array("A=b=c"), new File("/"))))
    val sort = new ProcessBuilder("sort").start
    sort.getOutputStream.write("b\na\n".getBytes)
    sort.getOutputStream.close()
    show("input", outcome(sort))
    shell("echo shared").inheritIO.start.waitFor
    for (target <- List(Redirect.to(file), Redirect.appendTo(file))) shell("echo line").redirectOutput(target).start.waitFor
    show("files", outcome(new ProcessBuilder("cat").redirectInput(file).start))
    val sleeper = new ProcessBuilder("sleep", "60").start
    show("running", sleeper.waitFor(5, TimeUnit.MILLISECONDS) + " " + sleeper.isAlive)
    show("no status", sleeper.exitValue)
    show("killed", sleeper.destroyForcibly.waitFor)
    show("missing", new ProcessBuilder("/no/such/program").start)
    show("no folder", shell("").directory(new File("/no/such/folder")).start)

    val channel = FileChannel.open(file.toPath, StandardOpenOption.READ, StandardOpenOption.WRITE)
    val buffer = ByteBuffer.allocate(4)
    show("channel", List[Any](channel.write(ByteBuffer.wrap("LI".getBytes)), channel.read(buffer, 1), channel.position, channel.truncate(7).size))
    channel.transferTo(0, 5, Channels.newChannel(System.out))
    show("read", new String(buffer.array).trim + " " + channel.position(7).read(buffer.clear))
    new FileOutputStream(file).getChannel.transferFrom(Channels.newChannel(new java.io.ByteArrayInputStream("abc".getBytes)), 0, 2)
    show("transferred", Files.readString(file.toPath))
    show("read only", new FileInputStream(file).getChannel.write(buffer))
    channel.close()
    show("closed", channel.size)
  }
}
