package scala.later.process

import java.io.File
import java.util.concurrent.{Callable, ExecutionException, FutureTask}
import scala.annotation.later
import scala.collection.mutable.ListBuffer

/** A command, or a combination of commands, that has been started. */
@later trait Process {
  def isAlive(): Boolean

  /** Waits for the end, and for the output to have been handled. */
  def exitValue(): Int
  def destroy(): Unit
}

@later object Process {
  def apply(command: String): ProcessBuilder = apply(words(command))
  def apply(command: Seq[String]): ProcessBuilder = apply(command, None)
  def apply(command: String, arguments: Seq[String]): ProcessBuilder = apply(command :: arguments.toList)
  def apply(builder: java.lang.ProcessBuilder): ProcessBuilder = new Command(builder)

  def apply(command: String, cwd: File, extraEnv: (String, String)*): ProcessBuilder =
    apply(words(command), Some(cwd), extraEnv: _*)

  def apply(command: Seq[String], cwd: File, extraEnv: (String, String)*): ProcessBuilder =
    apply(command, Some(cwd), extraEnv: _*)

  def apply(command: String, cwd: Option[File], extraEnv: (String, String)*): ProcessBuilder =
    apply(words(command), cwd, extraEnv: _*)

  def apply(command: Seq[String], cwd: Option[File], extraEnv: (String, String)*): ProcessBuilder = {
    val builder = new java.lang.ProcessBuilder(command.toArray[String]: _*).directory(cwd.orNull)
    for ((name, value) <- extraEnv) builder.environment.put(name, value)
    apply(builder)
  }

  /** Splits at white space outside quotes, and removes the quotes. No shell is involved. */
  private def words(line: String): List[String] = {
    val done = new ListBuffer[String]
    var word: Option[String] = None
    var quote: Option[Char] = None
    var escaped = false
    for (char <- line + " ") {
      val sofar = word.getOrElse("")
      if (!escaped && quote.isEmpty && char.isWhitespace) { done ++= word; word = None }
      else if (!escaped && quote.isEmpty && (char == '"' || char == '\'')) { quote = Some(char); word = Some(sofar) }
      else if (!escaped && quote == Some(char)) quote = None
      else word = Some(sofar + char)
      escaped = !escaped && char == '\\'
    }
    if (quote.isDefined) throw new IllegalArgumentException("Unmatched quote in the command: " + line)
    done.toList ++ word.map(_.init)
  }
}

/** A computation on a thread of its own. */
private final class Background[T](daemon: Boolean)(work: => T) {
  private[this] val task = new FutureTask[T](new Callable[T] { def call(): T = work })
  private[this] val thread = new Thread(task)
  thread.setDaemon(daemon)
  thread.start()

  def isDone: Boolean = task.isDone
  def result(): T = try task.get catch { case failed: ExecutionException => throw failed.getCause }
}

/** A process that is made of others, each of which it adopts. */
private abstract class Compound extends Process {
  private[this] var parts: List[Process] = Nil
  private[this] var destroyed = false

  protected def outcome: Background[Int]

  protected final def adopt(part: Process): Process = synchronized {
    if (destroyed) part.destroy() else parts ::= part
    part
  }

  protected final def isDestroyed: Boolean = synchronized(destroyed)
  final def isAlive(): Boolean = !outcome.isDone
  final def exitValue(): Int = outcome.result()
  final def destroy(): Unit = synchronized { destroyed = true; parts.foreach(_.destroy()) }
}
