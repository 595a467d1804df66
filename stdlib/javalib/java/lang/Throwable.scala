package java.lang

import java.io.{PrintStream, PrintWriter}
import scalade.runtime.{Native, Texts}

class Throwable protected (message: String, initialCause: Throwable, suppression: scala.Boolean, writableTrace: scala.Boolean)
    extends java.io.Serializable {
  /** This exception itself until the cause has been set. */
  private[this] var cause: Throwable = initialCause
  /** Return addresses, which become `frames` only when someone asks. */
  @transient private[this] var addresses: Array[scala.Long] = _
  private[this] var frames: Array[StackTraceElement] = _
  private[this] var suppressed: Array[Throwable] = _

  if (writableTrace) fillInStackTrace()

  def this(message: String, cause: Throwable) = this(message, cause, true, true)
  def this(message: String) = { this(message, null); reopenCause() }
  def this(cause: Throwable) = this(Causes.describe(cause), cause)
  def this() = this(null: String)

  private[java] final def reopenCause(): Unit = cause = this

  def getMessage(): String = message
  def getLocalizedMessage(): String = getMessage()
  def getCause(): Throwable = if (cause eq this) null else cause

  def initCause(newCause: Throwable): Throwable = synchronized {
    if (cause ne this) throw new IllegalStateException("Can't overwrite cause with " + (if (newCause eq null) "a null" else newCause.toString()), this)
    if (newCause eq this) throw new IllegalArgumentException("Self-causation not permitted", this)
    cause = newCause
    this
  }

  final def addSuppressed(other: Throwable): Unit = synchronized {
    if (other eq this) throw new IllegalArgumentException("Self-suppression not permitted", other)
    if (other eq null) throw new NullPointerException("Cannot suppress a null exception.")
    if (suppression) suppressed = Throwable.appended(getSuppressed(), other)
  }

  final def getSuppressed(): Array[Throwable] = if (suppressed eq null) new Array[Throwable](0) else suppressed.clone()

  override def toString(): String = {
    val text = getLocalizedMessage()
    if (text eq null) getClass().getName() else getClass().getName() + ": " + text
  }

  def fillInStackTrace(): Throwable = {
    if (writableTrace) {
      addresses = new Array[scala.Long](Native.captureTrace())
      Native.copyTrace(addresses)
      frames = null
    }
    this
  }

  private def trace: Array[StackTraceElement] = {
    if (frames eq null) frames = if (addresses eq null) new Array[StackTraceElement](0) else Throwable.resolve(addresses, getClass())
    frames
  }

  private def writeObject(out: java.io.ObjectOutputStream): Unit = { trace; out.defaultWriteObject() }

  def getStackTrace(): Array[StackTraceElement] = trace.clone()

  def setStackTrace(newFrames: Array[StackTraceElement]): Unit = {
    val copy = newFrames.clone()
    var i = 0
    while (i < copy.length) {
      if (copy(i) eq null) throw new NullPointerException("stackTrace[" + i + "]")
      i += 1
    }
    if (writableTrace) frames = copy
  }

  def printStackTrace(): Unit = printStackTrace(System.err)
  def printStackTrace(out: PrintStream): Unit = out.print(report)
  def printStackTrace(out: PrintWriter): Unit = out.print(report)

  private def report: String = {
    val text = new StringBuilder
    describe(text, "", "", new Array[StackTraceElement](0), new Array[Throwable](0))
    text.toString()
  }

  /** Leaves out the frames that this trace shares with the `outer` one. `shown` holds the exceptions that lead here. */
  private def describe(text: StringBuilder, indent: String, caption: String, outer: Array[StackTraceElement], shown: Array[Throwable]): Unit = {
    var i = 0
    while (i < shown.length && (shown(i) ne this)) i += 1
    text.append(indent).append(caption).append(if (i < shown.length) "[CIRCULAR REFERENCE: " + toString() + "]" else toString()).append('\n')
    if (i < shown.length) return
    val own = trace
    var shared = 0
    while (shared < own.length && shared < outer.length && own(own.length - 1 - shared).sameAs(outer(outer.length - 1 - shared))) shared += 1
    i = 0
    while (i < own.length - shared) {
      text.append(indent).append("\tat ").append(own(i).toString()).append('\n')
      i += 1
    }
    if (shared > 0) text.append(indent).append("\t... ").append(shared).append(" more\n")
    val path = Throwable.appended(shown, this)
    i = 0
    while ((suppressed ne null) && i < suppressed.length) {
      suppressed(i).describe(text, indent + "\t", "Suppressed: ", own, path)
      i += 1
    }
    if (getCause() ne null) getCause().describe(text, indent, "Caused by: ", own, path)
  }
}

private object Throwable {
  def appended(some: Array[Throwable], last: Throwable): Array[Throwable] = {
    val all = new Array[Throwable](some.length + 1)
    Native.copyArray(some, 0, all, 0, some.length)
    all(some.length) = last
    all
  }

  /** Whether a frame is part of making an exception of the given class. */
  private def isMaking(frame: StackTraceElement, exception: Class[_]): scala.Boolean = {
    var owner = exception
    while ((owner ne null) && !owner.getName().equals(frame.getClassName())) owner = Native.classParent(owner)
    frame.getMethodName().equals("fillInStackTrace") || frame.getMethodName().equals("<init>") && (owner ne null)
  }

  def resolve(addresses: Array[scala.Long], exception: Class[_]): Array[StackTraceElement] = {
    val frames = new Array[StackTraceElement](1024)
    val facts = new Array[scala.Long](4)
    var count = 0
    var at = 0
    var depth = 0
    while (at < addresses.length && count < frames.length) {
      if (Native.describeFrame(addresses(at), depth, facts)) {
        frames(count) = new StackTraceElement(Texts.at(facts(0)), Texts.at(facts(1)), Texts.at(facts(2)), if (facts(3) == 0) -1 else facts(3).toInt)
        if (count > 0 || !isMaking(frames(0), exception)) count += 1
        depth += 1
      } else {
        at += 1
        depth = 0
      }
    }
    val exact = new Array[StackTraceElement](count)
    Native.copyArray(frames, 0, exact, 0, count)
    exact
  }
}

final class StackTraceElement(className: String, methodName: String, fileName: String, lineNumber: Int) extends java.io.Serializable {
  if (className eq null) throw new NullPointerException("Declaring class is null")
  if (methodName eq null) throw new NullPointerException("Method name is null")

  def getClassName(): String = className
  def getMethodName(): String = methodName
  def getFileName(): String = fileName
  def getLineNumber(): Int = lineNumber
  def isNativeMethod(): scala.Boolean = lineNumber == -2

  private[lang] def sameAs(other: StackTraceElement): scala.Boolean =
    lineNumber == other.getLineNumber() && className.equals(other.getClassName()) && methodName.equals(other.getMethodName()) &&
      (if (fileName eq null) other.getFileName() eq null else fileName.equals(other.getFileName()))

  override def equals(other: Any): scala.Boolean = other.isInstanceOf[StackTraceElement] && sameAs(other.asInstanceOf[StackTraceElement])
  override def hashCode(): Int = (className.hashCode() * 31 + methodName.hashCode()) * 31 + lineNumber

  override def toString(): String = {
    val place =
      if (isNativeMethod()) "Native Method"
      else if (fileName eq null) "Unknown Source"
      else if (lineNumber < 0) fileName
      else fileName + ":" + lineNumber
    className + "." + methodName + "(" + place + ")"
  }
}
