package java.nio.charset

import java.nio.{Buffer, BufferOverflowException, BufferUnderflowException, ByteBuffer, CharBuffer}

class CodingErrorAction private (name: String) {
  override def toString(): String = name
}

object CodingErrorAction {
  val IGNORE: CodingErrorAction = new CodingErrorAction("IGNORE")
  val REPLACE: CodingErrorAction = new CodingErrorAction("REPLACE")
  val REPORT: CodingErrorAction = new CodingErrorAction("REPORT")
}

class CoderResult private (kind: String, errorLength: Int) {
  def isUnderflow(): Boolean = this eq CoderResult.UNDERFLOW
  def isOverflow(): Boolean = this eq CoderResult.OVERFLOW
  def isError(): Boolean = errorLength > 0
  def isMalformed(): Boolean = kind.equals("MALFORMED")
  def isUnmappable(): Boolean = isError() && !isMalformed()
  def length(): Int = if (isError()) errorLength else throw new UnsupportedOperationException()
  override def toString(): String = if (isError()) kind + "[" + errorLength + "]" else kind

  def throwException(): Unit =
    if (isUnderflow()) throw new BufferUnderflowException()
    else if (isOverflow()) throw new BufferOverflowException()
    else if (isMalformed()) throw new MalformedInputException(errorLength)
    else throw new UnmappableCharacterException(errorLength)
}

object CoderResult {
  val UNDERFLOW: CoderResult = new CoderResult("UNDERFLOW", 0)
  val OVERFLOW: CoderResult = new CoderResult("OVERFLOW", 0)

  def malformedForLength(length: Int): CoderResult = failure("MALFORMED", length)
  def unmappableForLength(length: Int): CoderResult = failure("UNMAPPABLE", length)

  private def failure(kind: String, length: Int): CoderResult =
    if (length <= 0) throw new IllegalArgumentException("Non-positive length") else new CoderResult(kind, length)
}

/** What decoders and encoders share: running a loop from `In` to `Out`, and acting on its errors. */
private[charset] abstract class Coder[In <: Buffer, Out <: Buffer](owner: Charset) {
  private[charset] var onMalformed: CodingErrorAction = CodingErrorAction.REPORT
  private[charset] var onUnmappable: CodingErrorAction = CodingErrorAction.REPORT

  final def charset(): Charset = owner
  def malformedInputAction(): CodingErrorAction = onMalformed
  def unmappableCharacterAction(): CodingErrorAction = onUnmappable
  protected def implReset(): Unit = ()

  private[charset] def loop(in: In, out: Out): CoderResult
  private[charset] def finish(out: Out): CoderResult

  /** False if there is no room. */
  private[charset] def putReplacement(out: Out): Boolean

  /** A buffer with more room, holding what `out` holds. */
  private[charset] def enlarged(out: Out): Out

  private[charset] final def checked(action: CodingErrorAction): CodingErrorAction =
    if (action eq null) throw new IllegalArgumentException("Null action") else action

  private[charset] final def convert(in: In, out: Out, last: Boolean): CoderResult = {
    var result = loop(in, out)
    if (result.isUnderflow() && last && in.hasRemaining()) result = CoderResult.malformedForLength(in.remaining())
    val action = if (result.isMalformed()) onMalformed else onUnmappable
    if (!result.isError() || (action eq CodingErrorAction.REPORT)) result
    else if ((action eq CodingErrorAction.REPLACE) && !putReplacement(out)) CoderResult.OVERFLOW
    else {
      in.position(in.position() + result.length())
      convert(in, out, last)
    }
  }

  private[charset] final def convertAll(in: In, first: Out): Out = {
    implReset()
    var out = first
    var result = CoderResult.OVERFLOW
    while (result.isOverflow()) {
      result = convert(in, out, true)
      if (result.isUnderflow()) result = finish(out)
      if (result.isOverflow()) out = enlarged(out)
    }
    if (result.isError()) result.throwException()
    out.flip()
    out
  }
}

abstract class CharsetDecoder protected (owner: Charset, average: Float, most: Float)
    extends Coder[ByteBuffer, CharBuffer](owner) {
  private[this] var substitute = "\ufffd"

  protected def decodeLoop(in: ByteBuffer, out: CharBuffer): CoderResult
  protected def implFlush(out: CharBuffer): CoderResult = CoderResult.UNDERFLOW

  final def averageCharsPerByte(): Float = average
  final def maxCharsPerByte(): Float = most
  final def replacement(): String = substitute
  final def onMalformedInput(action: CodingErrorAction): CharsetDecoder = { onMalformed = checked(action); this }
  final def onUnmappableCharacter(action: CodingErrorAction): CharsetDecoder = { onUnmappable = checked(action); this }
  final def decode(in: ByteBuffer, out: CharBuffer, last: Boolean): CoderResult = convert(in, out, last)
  final def decode(in: ByteBuffer): CharBuffer = convertAll(in, CharBuffer.allocate((in.remaining() * average).toInt))
  final def flush(out: CharBuffer): CoderResult = implFlush(out)
  final def reset(): CharsetDecoder = { implReset(); this }

  final def replaceWith(text: String): CharsetDecoder = {
    if (text eq null) throw new IllegalArgumentException("Null replacement")
    if (text.isEmpty()) throw new IllegalArgumentException("Empty replacement")
    if (text.length() > most) throw new IllegalArgumentException("Replacement too long")
    substitute = text
    this
  }

  private[charset] final def loop(in: ByteBuffer, out: CharBuffer): CoderResult = decodeLoop(in, out)
  private[charset] final def finish(out: CharBuffer): CoderResult = implFlush(out)

  private[charset] final def putReplacement(out: CharBuffer): Boolean =
    out.remaining() >= substitute.length() && (out.put(substitute) ne null)

  private[charset] final def enlarged(out: CharBuffer): CharBuffer =
    CharBuffer.allocate(2 * out.capacity() + 1).put(out.flip())
}

abstract class CharsetEncoder protected (owner: Charset, average: Float, most: Float,
    private[this] var substitute: Array[Byte])
    extends Coder[CharBuffer, ByteBuffer](owner) {
  protected def this(owner: Charset, average: Float, most: Float) = this(owner, average, most, "?".getBytes())

  protected def encodeLoop(in: CharBuffer, out: ByteBuffer): CoderResult
  protected def implFlush(out: ByteBuffer): CoderResult = CoderResult.UNDERFLOW

  final def averageBytesPerChar(): Float = average
  final def maxBytesPerChar(): Float = most
  final def replacement(): Array[Byte] = substitute.clone()
  final def onMalformedInput(action: CodingErrorAction): CharsetEncoder = { onMalformed = checked(action); this }
  final def onUnmappableCharacter(action: CodingErrorAction): CharsetEncoder = { onUnmappable = checked(action); this }
  final def encode(in: CharBuffer, out: ByteBuffer, last: Boolean): CoderResult = convert(in, out, last)
  final def encode(in: CharBuffer): ByteBuffer = convertAll(in, ByteBuffer.allocate((in.remaining() * average).toInt))
  final def flush(out: ByteBuffer): CoderResult = implFlush(out)
  final def reset(): CharsetEncoder = { implReset(); this }
  def canEncode(c: Char): Boolean = canEncode(String.valueOf(c))

  def canEncode(text: CharSequence): Boolean =
    try {
      charset().newEncoder().encode(CharBuffer.wrap(text))
      true
    } catch { case _: CharacterCodingException => false }

  final def replaceWith(bytes: Array[Byte]): CharsetEncoder = {
    if (bytes eq null) throw new IllegalArgumentException("Null replacement")
    if (bytes.length == 0) throw new IllegalArgumentException("Empty replacement")
    if (bytes.length > most) throw new IllegalArgumentException("Replacement too long")
    substitute = bytes.clone()
    this
  }

  private[charset] final def loop(in: CharBuffer, out: ByteBuffer): CoderResult = encodeLoop(in, out)
  private[charset] final def finish(out: ByteBuffer): CoderResult = implFlush(out)

  private[charset] final def putReplacement(out: ByteBuffer): Boolean =
    out.remaining() >= substitute.length && (out.put(substitute) ne null)

  private[charset] final def enlarged(out: ByteBuffer): ByteBuffer =
    ByteBuffer.allocate(2 * out.capacity() + 1).put(out.flip())
}
