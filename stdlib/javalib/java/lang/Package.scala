package java.lang

class Package private (name: String) {
  def getName(): String = name
  override def hashCode(): Int = name.hashCode()
  override def toString(): String = "package " + name
}

private[lang] object Package {
  private[this] val known = new java.util.HashMap[String, Package]()

  def named(name: String): Package = synchronized {
    if (!known.containsKey(name)) known.put(name, new Package(name))
    known.get(name)
  }
}
