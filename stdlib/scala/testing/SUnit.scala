package scala.testing

import scala.collection.mutable.ArrayBuffer
import scala.xml.{Node, NodeSeq}

/** A small unit-testing framework. */
@deprecated("use a testing library")
object SUnit {
  trait Test {
    def run(r: TestResult): Unit
  }

  abstract class TestCase(val name: String) extends Test with Assert {
    def runTest(): Unit

    // As in the 2.8 library, `run` leaves it to the test to call these.
    def setUp(): Unit = ()
    def tearDown(): Unit = ()

    def run(r: TestResult): Unit = try { runTest() } catch { case thrown: Throwable => r.addFailure(this, thrown) }

    override def toString(): String = name
  }

  class TestSuite(tests: Test*) extends Test {
    def this(names: Seq[String], constr: String => Test) = this(names.map(constr): _*)

    val buf: ArrayBuffer[Test] = ArrayBuffer[Test](tests: _*)

    def addTest(t: Test): Unit = buf += t
    def run(r: TestResult): Unit = buf.foreach(_.run(r))
  }

  class TestFailure(val failedTest: Test, val thrownException: Throwable) {
    def this(p: (Test, Throwable)) = this(p._1, p._2)

    def trace(): String = thrownException.getStackTraceString
    override def toString(): String = failedTest.toString + " failed due to " + thrownException
  }

  class TestResult {
    val buf: ArrayBuffer[(Test, Throwable)] = new ArrayBuffer[(Test, Throwable)]

    def addFailure(test: Test, t: Throwable): Unit = buf += ((test, t))
    def failureCount(): Int = buf.length
    def failures(): Iterator[TestFailure] = buf.iterator.map(new TestFailure(_))
  }

  /** A program that runs a suite and prints its failures. */
  trait TestConsoleMain {
    def suite: TestSuite

    def main(args: Array[String]): Unit = {
      val result = new TestResult
      suite.run(result)
      result.failures().foreach(println(_))
    }
  }

  case class AssertFailed(msg: String, stackTrace: Boolean) extends RuntimeException(msg) {
    override def toString(): String = msg + (if (stackTrace) getStackTrace.mkString("\n\tat ", "\n\tat ", "") else "")
  }

  trait Assert {
    def enableStackTrace: Boolean = true

    def fail(msg: String): Unit = throw AssertFailed(msg, enableStackTrace)
    def fail[A](msg: String, expected: A, actual: A): Unit =
      fail(msg + ", expected: " + expected + ", actual: " + actual)

    private def check(holds: Boolean, msg: String, expected: Any, actual: Any): Unit =
      if (!holds) fail[Any](msg, expected, actual)

    private def unnamed: String = "(no message)"

    def assertEquals[A](msg: String, expected: A, actual: => A): Unit = {
      val value = actual
      check(expected == value, msg, expected, value)
    }

    def assertEquals[A](expected: A, actual: => A): Unit = assertEquals[A](unnamed, expected, actual)
    def assertTrue(msg: String, actual: => Boolean): Unit = assertEquals[Boolean](msg, true, actual)
    def assertTrue(actual: => Boolean): Unit = assertTrue(unnamed, actual)
    def assertFalse(msg: String, actual: => Boolean): Unit = assertEquals[Boolean](msg, false, actual)
    def assertFalse(actual: => Boolean): Unit = assertFalse(unnamed, actual)

    def assertEq(msg: String, expected: AnyRef, actual: AnyRef): Unit = check(expected eq actual, msg, expected, actual)
    def assertEq(expected: AnyRef, actual: AnyRef): Unit = assertEq(unnamed, expected, actual)
    def assertNotEq(msg: String, expected: AnyRef, actual: AnyRef): Unit =
      check(expected ne actual, msg, "another object", actual)
    def assertNotEq(expected: AnyRef, actual: AnyRef): Unit = assertNotEq(unnamed, expected, actual)
    def assertNull(msg: String, actual: AnyRef): Unit = assertEq(msg, null, actual)
    def assertNull(actual: AnyRef): Unit = assertNull(unnamed, actual)
    def assertNotNull(msg: String, actual: AnyRef): Unit = assertNotEq(msg, null, actual)
    def assertNotNull(actual: AnyRef): Unit = assertNotNull(unnamed, actual)

    def assertSameElements[A](actual: Seq[A], expected: Seq[A]): Unit =
      check(actual.sameElements(expected), unnamed, expected, actual)

    def assertEqualsXML(msg: String, expected: NodeSeq, actual: NodeSeq): Unit =
      check(expected xml_== actual, msg, expected, actual)
    def assertEqualsXML(msg: String, expected: Seq[Node], actual: Seq[Node]): Unit =
      assertEqualsXML(msg, NodeSeq.fromSeq(expected), NodeSeq.fromSeq(actual))
    def assertEqualsXML(expected: NodeSeq, actual: NodeSeq): Unit = assertEqualsXML(unnamed, expected, actual)
    def assertSameElementsXML(actual: Seq[Node], expected: Seq[Node]): Unit =
      check(NodeSeq.fromSeq(actual).xml_sameElements(expected), unnamed, expected, actual)
  }
}
