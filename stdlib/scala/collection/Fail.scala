package scala.collection

/** Throws on behalf of hot methods, so that they stay small enough to inline. */
private[scala] object Fail {
  def index(index: Int): Nothing = throw new IndexOutOfBoundsException(String.valueOf(index))
  def noElement(): Nothing = throw new NoSuchElementException
  def noElement(message: String): Nothing = throw new NoSuchElementException(message)
  def exhausted(): Nothing = noElement("next on empty iterator")
  def unsupported(message: String): Nothing = throw new UnsupportedOperationException(message)
  def argument(message: String): Nothing = throw new IllegalArgumentException(message)
}
