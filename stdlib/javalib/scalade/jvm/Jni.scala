package scalade.jvm

import scalade.runtime.{Foreign, Words}

/** The functions of a `JNIEnv`, by their places in its table. Those that can run Java code let the collector run. */
private[jvm] object Jni {
  /** The order of the variants of a function that has one for each type. */
  final val Types = "LZBCSIJFDV"
  private final val Sizes = "811224848"
  final val ObjectType = 0
  final val FloatType = 7
  final val DoubleType = 8

  final val NewObject = 30
  final val GetMethodId = 33
  final val CallMethod = 36
  final val CallNonvirtualMethod = 66
  final val GetFieldId = 94
  final val GetField = 95
  final val SetField = 104
  final val GetStaticMethodId = 113
  final val CallStaticMethod = 116
  final val GetStaticFieldId = 144
  final val GetStaticField = 145
  final val SetStaticField = 154

  /** The place in `Types` of the type whose descriptor starts with this letter. */
  def typeOf(letter: Char): Int = if (letter == '[') ObjectType else Types.indexOf(letter)

  private def quick(env: Long, index: Int, a: Long): Long = Foreign.callTableQuickly(env, index, a, 0L, 0L, 0L)
  private def quick(env: Long, index: Int, a: Long, b: Long): Long = Foreign.callTableQuickly(env, index, a, b, 0L, 0L)
  private def slow(env: Long, index: Int, a: Long, b: Long, c: Long): Long = Foreign.callTable(env, index, a, b, c, 0L, false)

  // Classes

  def findClass(env: Long, name: String): Long = {
    val text = modifiedUtf8(name)
    try slow(env, 6, Foreign.addressOf(text), 0L, 0L) finally Foreign.keep(text)
  }

  /** `function` is one of those that give the id of a method or field. */
  def memberId(env: Long, function: Int, owner: Long, name: String, descriptor: String): Long = {
    val nameText = modifiedUtf8(name)
    val descriptorText = modifiedUtf8(descriptor)
    val id = slow(env, function, owner, Foreign.addressOf(nameText), Foreign.addressOf(descriptorText))
    Foreign.keep(nameText)
    Foreign.keep(descriptorText)
    id
  }

  def registerNative(env: Long, owner: Long, name: String, descriptor: String, function: Long): Unit = {
    val nameText = modifiedUtf8(name)
    val descriptorText = modifiedUtf8(descriptor)
    val method = Array(Foreign.addressOf(nameText), Foreign.addressOf(descriptorText), function)
    slow(env, 215, owner, Foreign.addressOf(method), 1L)
    Foreign.keep(nameText)
    Foreign.keep(descriptorText)
    Foreign.keep(method)
  }

  def superclass(env: Long, of: Long): Long = quick(env, 10, of)
  def isSubclass(env: Long, of: Long, ancestor: Long): Boolean = Words.toBool(quick(env, 11, of, ancestor))
  def classOfObject(env: Long, ref: Long): Long = quick(env, 31, ref)
  def isInstance(env: Long, ref: Long, of: Long): Boolean = Words.toBool(quick(env, 32, ref, of))
  def allocate(env: Long, of: Long): Long = slow(env, 27, of, 0L, 0L)

  // Exceptions

  def raise(env: Long, exception: Long): Unit = quick(env, 13, exception)
  def hasException(env: Long): Boolean = Words.toBool(quick(env, 228, 0L))

  def takeException(env: Long): Long = {
    val exception = quick(env, 15, 0L)
    quick(env, 17, 0L)
    exception
  }

  // References

  def pushFrame(env: Long): Unit = quick(env, 19, 16L)
  def popFrame(env: Long): Unit = quick(env, 20, 0L)
  def newLocal(env: Long, ref: Long): Long = quick(env, 25, ref)
  def deleteLocal(env: Long, ref: Long): Unit = quick(env, 23, ref)
  def newGlobal(env: Long, ref: Long): Long = quick(env, 21, ref)
  def deleteGlobal(env: Long, ref: Long): Unit = quick(env, 22, ref)
  def newWeak(env: Long, ref: Long): Long = quick(env, 226, ref)
  def deleteWeak(env: Long, ref: Long): Unit = quick(env, 227, ref)
  def isSame(env: Long, a: Long, b: Long): Boolean = Words.toBool(quick(env, 24, a, b))

  /** From the JVM's tool interface, which is quicker than a call of `System.identityHashCode`. */
  def identityHash(tools: Long, ref: Long): Int = {
    val hash = new Array[Int](1)
    quick(tools, 57, ref, Foreign.addressOf(hash))
    Foreign.keep(hash)
    hash(0)
  }

  // Strings and arrays

  def newString(env: Long, text: String): Long = {
    val chars = text.toCharArray()
    val ref = quick(env, 163, Foreign.addressOf(chars), chars.length.toLong)
    Foreign.keep(chars)
    ref
  }

  def string(env: Long, ref: Long): String = {
    val chars = new Array[Char](quick(env, 164, ref).toInt)
    region(env, 220, ref, chars, chars.length)
    new String(chars)
  }

  def arrayLength(env: Long, array: Long): Int = quick(env, 171, array).toInt
  def newObjectArray(env: Long, element: Long, length: Int): Long = slow(env, 172, length.toLong, element, 0L)
  def element(env: Long, array: Long, index: Int): Long = quick(env, 173, array, index.toLong)
  def setElement(env: Long, array: Long, index: Int, value: Long): Unit = Foreign.callTableQuickly(env, 174, array, index.toLong, value, 0L)
  def newPrimitiveArray(env: Long, element: Int, length: Int): Long = quick(env, 174 + element, length.toLong)
  def readArray(env: Long, element: Int, array: Long, target: AnyRef, length: Int): Unit = region(env, 198 + element, array, target, length)
  def writeArray(env: Long, element: Int, array: Long, source: AnyRef, length: Int): Unit = region(env, 206 + element, array, source, length)

  def writeElement(env: Long, element: Int, array: Long, source: AnyRef, index: Int): Unit = {
    val address = Foreign.addressOf(source) + index.toLong * (Sizes.charAt(element) - '0')
    Foreign.callTableQuickly(env, 206 + element, array, index.toLong, 1L, address)
    Foreign.keep(source)
  }

  private def region(env: Long, function: Int, ref: Long, array: AnyRef, length: Int): Unit = {
    Foreign.callTableQuickly(env, function, ref, 0L, length.toLong, Foreign.addressOf(array))
    Foreign.keep(array)
  }

  /** JVMS 4.4.7, ended by a zero. */
  private def modifiedUtf8(text: String): Array[Byte] = {
    val bytes = new Array[Byte](3 * text.length() + 1)
    var count = 0
    var i = 0
    while (i < text.length()) {
      val unit = text.charAt(i).toInt
      var rest = if (unit > 0 && unit < 0x80) 0 else if (unit < 0x800) 1 else 2
      bytes(count) = (if (rest == 0) unit else 0xff80 >> rest | unit >> 6 * rest).toByte
      count += 1
      while (rest > 0) {
        rest -= 1
        bytes(count) = (0x80 | unit >> 6 * rest & 0x3f).toByte
        count += 1
      }
      i += 1
    }
    bytes
  }
}
