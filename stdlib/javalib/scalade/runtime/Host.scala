package scalade.runtime

/** What the `java.*` classes need from the processor, the C library and the runtime.
 *
 *  Callers check nulls and bounds first. A path or other C string is UTF-8 and ends with a zero byte. A call of the
 *  operating system is retried when a signal interrupts it, and reports a failure as the negated `errno`.
 */
object Host {
  // Bits

  /** The IEEE 754 bits of a double. */
  @native def doubleToBits(value: Double): Long
  /** The double with these bits. */
  @native def bitsToDouble(bits: Long): Double
  /** The IEEE 754 bits of a float. */
  @native def floatToBits(value: Float): Int
  /** The float with these bits. */
  @native def bitsToFloat(bits: Int): Float
  /** The number of one bits. */
  @native def bitCount(value: Long): Int
  /** The number of leading zero bits, 64 for zero. */
  @native def leadingZeros(value: Long): Int
  /** The number of trailing zero bits, 64 for zero. */
  @native def trailingZeros(value: Long): Int
  /** The upper half of the unsigned 128-bit product. */
  @native def unsignedMultiplyHigh(a: Long, b: Long): Long
  /** The unsigned quotient of `high:low` by `divisor`, which must exceed `high`. */
  @native def unsignedDivideWide(high: Long, low: Long, divisor: Long): Long

  // Runs of `n` unsigned 64-bit limbs, least significant first. The target may be exactly one of the sources.

  /** `r = a + b`; returns the carry. */
  @native def limbsAdd(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, b: Array[Long], bAt: Int, n: Int): Long
  /** `r = a - b`; returns the borrow. */
  @native def limbsSubtract(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, b: Array[Long], bAt: Int, n: Int): Long
  /** `r += a * factor`; returns the limb carried out. */
  @native def limbsAddProduct(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, n: Int, factor: Long): Long
  /** `r -= a * factor`; returns the limb borrowed. */
  @native def limbsSubtractProduct(r: Array[Long], rAt: Int, a: Array[Long], aAt: Int, n: Int, factor: Long): Long

  // Exact operations, each an instruction or nearly

  @native def sqrt(x: Double): Double
  @native def floor(x: Double): Double
  @native def ceil(x: Double): Double
  /** The nearest integer, ties to even. */
  @native def rint(x: Double): Double
  @native def fma(a: Double, b: Double, c: Double): Double
  /** C's `remainder`. */
  @native def remainder(x: Double, y: Double): Double

  // The system's libm, which like HotSpot's own routines is nearly always correctly rounded

  @native def sin(x: Double): Double
  @native def cos(x: Double): Double
  @native def tan(x: Double): Double
  @native def exp(x: Double): Double
  @native def log(x: Double): Double
  @native def log10(x: Double): Double
  @native def pow(x: Double, y: Double): Double

  // For `StrictMath`: the same on every system, and nearly always what fdlibm gives

  @native def strictSin(x: Double): Double
  @native def strictCos(x: Double): Double
  @native def strictTan(x: Double): Double
  @native def strictAsin(x: Double): Double
  @native def strictAcos(x: Double): Double
  @native def strictAtan(x: Double): Double
  @native def strictAtan2(y: Double, x: Double): Double
  @native def strictExp(x: Double): Double
  @native def strictExpm1(x: Double): Double
  @native def strictLog(x: Double): Double
  @native def strictLog10(x: Double): Double
  @native def strictLog1p(x: Double): Double
  @native def strictPow(x: Double, y: Double): Double
  @native def strictCbrt(x: Double): Double
  @native def strictHypot(x: Double, y: Double): Double

  // Numbers as text

  /** Writes the shortest decimal that reads back as the positive, finite `value` into the 32 bytes of `text`, in ASCII,
   *  as digits with an optional point and an optional `e` exponent; returns its length. */
  @native def shortestDouble(value: Double, text: Array[Byte]): Int
  /** As `shortestDouble`, for a float. */
  @native def shortestFloat(value: Float, text: Array[Byte]): Int
  /** The double nearest to the well-formed, unsigned ASCII decimal in the first `length` bytes. */
  @native def parseDouble(text: Array[Byte], length: Int): Double
  /** As `parseDouble`, rounding once to a float. */
  @native def parseFloat(text: Array[Byte], length: Int): Float

  // Text

  /** The first index of `unit` from `from` until `until`, or -1. */
  @native def findChar(chars: Array[Char], from: Int, until: Int, unit: Int): Int

  /** Whether two runs of `n` characters are equal. */
  @native def charsEqual(a: Array[Char], aAt: Int, b: Array[Char], bAt: Int, n: Int): Boolean
  /** The general category of a code point from 0 to 0x10ffff, numbered as by `Character.getType`. */
  @native def generalCategory(codePoint: Int): Int
  /** The Unicode property Alphabetic; false for a surrogate. */
  @native def isAlphabetic(codePoint: Int): Boolean
  /** The Unicode property Lowercase; false for a surrogate. */
  @native def isLowercase(codePoint: Int): Boolean
  /** The Unicode property Uppercase; false for a surrogate. */
  @native def isUppercase(codePoint: Int): Boolean
  /** The full upper-case mapping: up to three code points of 21 bits, the first lowest. A surrogate maps to itself. */
  @native def upperCase(codePoint: Int): Long
  /** The full lower-case mapping, packed as by `upperCase`. */
  @native def lowerCase(codePoint: Int): Long
  /** Writes the name of a code point's script (`Old_Italic`) into the 64 bytes of `name`; returns its length. */
  @native def scriptName(codePoint: Int, name: Array[Byte]): Int
  /** Writes the name of a code point's block (`Basic Latin`) into the 64 bytes of `name`; returns its length, or 0. */
  @native def blockName(codePoint: Int, name: Array[Byte]): Int
  /** The bidirectional class, numbered as by `Character.getDirectionality`. */
  @native def directionality(codePoint: Int): Int
  /** Writes a text in a normal form, numbered as by `Normalizer.Form`; returns its whole length. */
  @native def normalise(text: Array[Char], form: Int, result: Array[Char]): Int

  // Files

  /** Opens a file and returns its descriptor. Modes: 0 read; 1 create or truncate, and write; 2 create and append;
   *  3 create, read and write; 4 create a file that must not exist yet. */
  @native def open(path: Array[Byte], mode: Int): Int
  /** Opens a file to read. The flags add: 1 write instead, 2 append, 4 truncate, 8 create, 16 create if absent and else
   *  fail, 32 follow no link, 64 write synchronously, 128 read as well. A new file gets the permissions `mode`. */
  @native def openWith(path: Array[Byte], flags: Int, mode: Int): Int
  @native def close(descriptor: Int): Int
  /** Reads up to `length` bytes; returns their number, 0 at the end. */
  @native def read(descriptor: Int, bytes: Array[Byte], at: Int, length: Int): Int
  /** Writes up to `length` bytes; returns their number. */
  @native def write(descriptor: Int, bytes: Array[Byte], at: Int, length: Int): Int
  /** `lseek`: `whence` is 0 for the start, 1 for the current position, 2 for the end. */
  @native def seek(descriptor: Int, offset: Long, whence: Int): Long
  /** `ftruncate`. */
  @native def truncate(descriptor: Int, length: Long): Int
  /** `fsync`. */
  @native def sync(descriptor: Int): Int
  /** The number of bytes that can be read at once (`FIONREAD`). */
  @native def available(descriptor: Int): Int
  @native def isTerminal(descriptor: Int): Boolean
  /** Follows links and stores three facts: `st_mode`, the size, and the time of modification in milliseconds. */
  @native def stat(path: Array[Byte], facts: Array[Long]): Int
  /** Stores eight facts: `st_mode`, the size, the seconds and nanoseconds of the last modification and of the last
   *  access, the device and the inode. */
  @native def describe(path: Array[Byte], followLinks: Boolean, facts: Array[Long]): Int
  @native def link(target: Array[Byte], path: Array[Byte], symbolic: Boolean): Int
  /** Writes the target of a symbolic link; returns its length. */
  @native def readLink(path: Array[Byte], target: Array[Byte]): Int
  /** `access`: the mode is 4 to read, 2 to write, 1 to execute. */
  @native def access(path: Array[Byte], mode: Int): Int
  /** `chmod`. */
  @native def changeMode(path: Array[Byte], mode: Int): Int
  /** Sets the time of modification. */
  @native def setModified(path: Array[Byte], milliseconds: Long): Int
  /** Removes a file or an empty directory. */
  @native def remove(path: Array[Byte]): Int
  @native def rename(from: Array[Byte], to: Array[Byte]): Int
  @native def makeDirectory(path: Array[Byte]): Int
  @native def makeDirectoryWith(path: Array[Byte], mode: Int): Int
  /** Writes as much as fits of the entries' names, each ended by a zero, without `.` and `..`; returns the size of all.
   */
  @native def listDirectory(path: Array[Byte], names: Array[Byte]): Int
  /** Writes the `realpath` into the 4096 bytes of `resolved`; returns its length. */
  @native def realPath(path: Array[Byte], resolved: Array[Byte]): Int
  /** Writes the `strerror` of a positive `errno` into the 256 bytes of `text`; returns its length. */
  @native def errorText(errno: Int, text: Array[Byte]): Int

  // Child processes

  /** Stores the descriptors of the end to read and of the end to write. */
  @native def pipe(ends: Array[Int]): Int
  /** Starts a program with three descriptors as its standard streams, and returns its id. Each word of the command and
   *  each variable ends in a zero. */
  @native def spawn(command: Array[Byte], environment: Array[Byte], directory: Array[Byte], streams: Array[Int]): Int
  /** Waits for the exit status, which is 128 plus the signal if one ended the child. The id stays taken unless `release`. */
  @native def awaitChild(id: Int, release: Boolean): Int
  @native def stopChild(id: Int, forcibly: Boolean): Int
}
