package java.io

import scalade.runtime.{Host, StandardStreams}

final class Console private () extends Flushable {
  private[this] val in = new BufferedReader(new InputStreamReader(StandardStreams.in))
  private[this] val out = new PrintWriter(StandardStreams.out, true)

  def reader(): Reader = in
  def writer(): PrintWriter = out
  def flush(): Unit = out.flush()
  def format(pattern: String, arguments: Array[AnyRef]): Console = { out.format(pattern, arguments); this }
  def printf(pattern: String, arguments: Array[AnyRef]): Console = format(pattern, arguments)
  def readLine(): String = in.readLine()
  def readLine(prompt: String, arguments: Array[AnyRef]): String = format(prompt, arguments).readLine()
}

private[java] object Console {
  /** Null unless both standard input and standard output are a terminal. */
  val attached: Console = if (Host.isTerminal(0) && Host.isTerminal(1)) new Console() else null
}
