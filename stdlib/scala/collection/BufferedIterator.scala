package scala.collection

/** An iterator that can show its next element without consuming it. */
trait BufferedIterator[+A] extends Iterator[A] {
  def head: A
  override def buffered: this.type = this
}
