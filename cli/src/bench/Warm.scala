import java.io.{ByteArrayInputStream, File, PrintWriter}
import java.net.URLClassLoader
import java.nio.file.Files
import java.util.jar.JarFile

/** Calls the `main` of a jar again and again, and records the nanoseconds of each call. */
object Warm {
  /** A program that takes no time is warm after this many calls. */
  private val MostWarmUps: Int = 1000

  def main(words: Array[String]): Unit = {
    val Array(jar, inputFile, record, leastCalls, leastMillis, runs) = words.take(6)
    val input = new ByteArrayInputStream(Files.readAllBytes(new File(inputFile).toPath))
    System.setIn(input)
    // The program gets its own copy of the library, whose profiles are then its own too.
    val loader = new URLClassLoader(Array(new File(jar).toURI.toURL), ClassLoader.getPlatformClassLoader)
    Thread.currentThread.setContextClassLoader(loader)
    val launcher = loader.loadClass(new JarFile(jar).getManifest.getMainAttributes.getValue("Main-Class"))
    val program = launcher.getMethod("main", classOf[Array[String]])
    val times = new StringBuilder
    var calls = 0

    def call(): Unit = {
      input.reset()
      val args: AnyRef = words.drop(6)
      val start = System.nanoTime
      program.invoke(null, args)
      System.out.flush()
      times.append(System.nanoTime - start).append('\n')
      calls += 1
    }

    val warmAt = System.currentTimeMillis + leastMillis.toLong
    while (calls < leastCalls.toInt || calls < MostWarmUps && System.currentTimeMillis < warmAt) call()
    for (_ <- 1 to runs.toInt) call()
    val out = new PrintWriter(record)
    out.print(times)
    out.close()
  }
}
