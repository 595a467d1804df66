package scala.xml
package pull

import java.util.concurrent.LinkedBlockingQueue
import scala.xml.parsing.MarkupReader

/** An iterator over values that another thread produces, up to `EndOfStream`. */
trait ProducerConsumerIterator[T >: scala.Null] extends Iterator[T] {
  val EndOfStream: T

  /** How far the producer may run ahead; there is no limit if this is negative. */
  val MaxQueueSize: Int = -1

  private[this] lazy val queue = new LinkedBlockingQueue[T](if (MaxQueueSize < 0) Int.MaxValue else MaxQueueSize)
  private[this] var lookahead: Option[T] = None

  def interruptibly[T](body: => T): Option[T] =
    try { Some(body) } catch { case _: InterruptedException => Thread.currentThread.interrupt(); None }

  def produce(x: T): Unit = interruptibly(queue.put(x))

  /** Waits for the next value. */
  protected def consume(): T = interruptibly(queue.take()).getOrElse(EndOfStream)

  /** Whether `next` can return without waiting. */
  def available(): Boolean = lookahead.orElse(Option(queue.peek)).exists(_ != EndOfStream)

  def hasNext: Boolean = {
    if (lookahead.isEmpty) lookahead = Some(consume())
    lookahead.get != EndOfStream
  }

  def next(): T = {
    if (!hasNext) throw new NoSuchElementException("next on empty iterator")
    try { lookahead.get } finally { lookahead = None }
  }
}

/** The events of a document. It parses on demand in the caller's thread, where errors are thrown as `FatalError`. */
class XMLEventReader(src: scala.io.Source) extends ProducerConsumerIterator[XMLEvent] {
  case object POISON extends XMLEvent

  val EndOfStream: POISON.type = POISON
  val preserveWS: Boolean = true

  private[this] var reader: MarkupReader = new MarkupReader(MarkupReader.scanner(src)) {
    override protected def undeclared(entity: String): String = MarkupReader.unknownEntity(entity)
  }

  override protected def consume(): XMLEvent = (if (reader eq null) null else reader.next()) match {
    case null => POISON
    case PCData(content) => EvText(content)
    case event => event
  }

  override def available(): Boolean = hasNext

  /** Ends the events here. */
  def stop(): Unit = reader = null
}
