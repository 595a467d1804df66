package scala

/** An object that compares, hashes and prints as the value it stands for. */
trait Proxy {
  def self: Any
  override def hashCode(): Int = self.hashCode
  override def equals(that: Any): Boolean = {
    val other = that.asInstanceOf[AnyRef]
    (other ne null) && ((other eq this) || other.equals(self))
  }
  override def toString(): String = self.toString
}
