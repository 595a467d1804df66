package java.lang.reflect

object Modifier {
  final val PUBLIC = 0x1
  final val PRIVATE = 0x2
  final val PROTECTED = 0x4
  final val STATIC = 0x8
  final val FINAL = 0x10
  final val SYNCHRONIZED = 0x20
  final val VOLATILE = 0x40
  final val TRANSIENT = 0x80
  final val NATIVE = 0x100
  final val INTERFACE = 0x200
  final val ABSTRACT = 0x400
  final val STRICT = 0x800

  def isPublic(modifiers: Int): Boolean = (modifiers & PUBLIC) != 0
  def isPrivate(modifiers: Int): Boolean = (modifiers & PRIVATE) != 0
  def isProtected(modifiers: Int): Boolean = (modifiers & PROTECTED) != 0
  def isStatic(modifiers: Int): Boolean = (modifiers & STATIC) != 0
  def isFinal(modifiers: Int): Boolean = (modifiers & FINAL) != 0
  def isSynchronized(modifiers: Int): Boolean = (modifiers & SYNCHRONIZED) != 0
  def isVolatile(modifiers: Int): Boolean = (modifiers & VOLATILE) != 0
  def isTransient(modifiers: Int): Boolean = (modifiers & TRANSIENT) != 0
  def isNative(modifiers: Int): Boolean = (modifiers & NATIVE) != 0
  def isInterface(modifiers: Int): Boolean = (modifiers & INTERFACE) != 0
  def isAbstract(modifiers: Int): Boolean = (modifiers & ABSTRACT) != 0
  def isStrict(modifiers: Int): Boolean = (modifiers & STRICT) != 0

  def toString(modifiers: Int): String = {
    def word(bit: Int, name: String): String = if ((modifiers & bit) != 0) " " + name else ""
    val access = word(PUBLIC, "public") + word(PROTECTED, "protected") + word(PRIVATE, "private")
    val kind = word(ABSTRACT, "abstract") + word(STATIC, "static") + word(FINAL, "final")
    val field = word(TRANSIENT, "transient") + word(VOLATILE, "volatile")
    val method = word(SYNCHRONIZED, "synchronized") + word(NATIVE, "native") + word(STRICT, "strictfp")
    (access + kind + field + method + word(INTERFACE, "interface")).trim()
  }
}
