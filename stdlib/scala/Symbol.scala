package scala

/** An interned name, written `'name` (SLS 1.3.7). Symbols with equal names are the same object. */
@serializable
final class Symbol private (val name: String) {
  override def toString(): String = "'" + name
  override def hashCode(): Int = name.hashCode
  private def readResolve(): AnyRef = Symbol(name)
}

object Symbol {
  private[this] val interned = new java.util.HashMap[String, Symbol]

  def apply(name: String): Symbol = synchronized {
    var symbol = interned.get(name)
    if (symbol eq null) {
      symbol = new Symbol(name)
      interned.put(name, symbol)
    }
    symbol
  }

  def unapply(other: Symbol): Option[String] = Some(other.name)
}
