package java.util

import java.io.{BufferedReader, File, FileInputStream, FileReader, IOException}
import java.lang.Math
import java.nio.ByteBuffer

/** A stretch of a zone's history. */
private final class Observance(val offset: Int, val daylight: Boolean, val abbreviation: String) extends java.io.Serializable

/** A zone from the system's database: its recorded changes, and the rule for the time after them. */
private final class RegionZone(id: String, changes: Array[Long], observances: Array[Observance], rule: ZoneRule)
    extends SimpleTimeZone(rule.standard.offset, id) {
  private def observanceAt(time: Long): Observance = {
    val found = Arrays.binarySearch(changes, Math.floorDiv(time, 1000))
    val passed = if (found >= 0) found + 1 else ~found
    if (passed == changes.length) rule.observanceAt(time) else observances(passed)
  }

  override def getOffset(time: Long): Int = observanceAt(time).offset + getRawOffset() - rule.standard.offset
  private[java] override def isConstant: Boolean = changes.length == 0 && !useDaylightTime()
  override def useDaylightTime(): Boolean = rule.summer ne null
  override def inDaylightTime(date: Date): Boolean = observanceAt(date.getTime()).daylight
  private[java] override def daylightAt(time: Long): Int = if (observanceAt(time).daylight) Days.Hour else 0

  override def getOffset(era: Int, year: Int, month: Int, day: Int, dayOfWeek: Int, milliseconds: Int): Int =
    getOffset(Days.of(if (era == 0) 1 - year else year, month, day) * Days.Day + milliseconds - getRawOffset())

  private[util] override def abbreviation(daylight: Boolean): String = {
    val name = (if (daylight && useDaylightTime()) rule.summer else rule.standard).abbreviation
    if (Character.isLetter(name.charAt(0))) name else null
  }
}

private object RegionZone {
  private[this] val loaded = new HashMap[String, TimeZone]()

  /** A zone that the caller will not change; null if there is none. */
  def named(id: String): TimeZone = synchronized {
    if (!loaded.containsKey(id)) {
      val zone = load(id, id)
      if (zone ne null) loaded.put(id, zone)
    }
    loaded.get(id)
  }

  /** The names in the lines `Z name ...` and `L target name` of the database's source. */
  def ids: List[String] = {
    val names = new ArrayList[String]()
    val source = new BufferedReader(new FileReader("/usr/share/zoneinfo/tzdata.zi"))
    try {
      var line = source.readLine()
      while (line ne null) {
        if (line.startsWith("Z ") || line.startsWith("L ")) names.add(line.splitAt(' ', 0)(if (line.startsWith("Z")) 1 else 2))
        line = source.readLine()
      }
    } finally { source.close() }
    names.sort(null)
    names
  }

  /** Reads a file in the TZif format (RFC 8536) of version 2 or later. Null if there is none. */
  def load(id: String, path: String): TimeZone =
    if (path.indexOf('.'.toInt) >= 0) null
    else try {
      val source = new FileInputStream(new File("/usr/share/zoneinfo", path))
      val bytes = try { source.readAllBytes() } finally { source.close() }
      if (bytes.length > 44 && new String(bytes, 0, 4).equals("TZif") && bytes(4) != 0) parse(id, bytes) else null
    } catch { case _: IOException => null }

  private def parse(id: String, bytes: Array[Byte]): TimeZone = {
    val data = ByteBuffer.wrap(bytes)
    // The counts of a header: two kinds of indicator, leap seconds, changes, observances, and bytes of names
    def count(header: Int, index: Int) = data.getInt(header + 20 + 4 * index)
    def end(header: Int, timeSize: Int) =
      header + 44 + count(header, 0) + count(header, 1) + count(header, 2) * (timeSize + 4) +
        count(header, 3) * (timeSize + 1) +
        count(header, 4) * 6 + count(header, 5)
    val header = end(0, 4)
    val changes = new Array[Long](count(header, 3))
    val kinds = header + 44 + 8 * changes.length
    def observance(kind: Int) = {
      val at = kinds + changes.length + 6 * kind
      new Observance(data.getInt(at) * 1000, bytes(at + 4) != 0, null)
    }
    val observances = new Array[Observance](changes.length)
    Arrays.forRange(0, changes.length) { i =>
      changes(i) = data.getLong(header + 44 + 8 * i)
      observances(i) = observance(if (i == 0) 0 else bytes(kinds + i - 1) & 0xff)
    }
    val footer = new String(bytes, end(header, 8), bytes.length - end(header, 8)).trim()
    if (footer.isEmpty()) null else new RegionZone(id, changes, observances, new ZoneRule(footer))
  }
}

/** A POSIX rule such as `CET-1CEST,M3.5.0,M10.5.0/3`. */
private final class ZoneRule(text: String) extends java.io.Serializable {
  private[this] var at = 0
  val standard: Observance = readObservance(null)
  val summer: Observance = if (text.indexOf(",M") >= 0) readObservance(standard) else null
  private[this] val start = if (summer eq null) null else readChange()
  private[this] val end = if (summer eq null) null else readChange()

  def observanceAt(time: Long): Observance =
    if (summer eq null) standard
    else {
      val year = Days.toDate(Math.floorDiv(time + standard.offset, Days.Day)).year
      val begins = start(year) - standard.offset
      val ends = end(year) - summer.offset
      if (if (begins < ends) time >= begins && time < ends else time >= begins || time < ends) summer else standard
    }

  private def peek: Char = if (at < text.length()) text.charAt(at) else ' '
  private def accept(c: Char): Boolean = peek == c && { at += 1; true }

  private def readNumber(): Int = {
    var value = 0
    while (Character.isDigit(peek)) { value = value * 10 + (peek - '0'); at += 1 }
    value
  }

  private def readDuration(): Int = {
    val sign = if (accept('-')) -1000 else { accept('+'); 1000 }
    sign * (readNumber() * 3600 + (if (accept(':')) readNumber() * 60 else 0) + (if (accept(':')) readNumber() else 0))
  }

  private def readObservance(winter: Observance): Observance = {
    val from = at
    if (accept('<')) at = text.indexOf('>'.toInt, at) + 1 else while (Character.isLetter(peek)) at += 1
    val name = text.substring(from, at)
    new Observance(if (peek == ',') winter.offset + Days.Hour else -readDuration(), winter ne null, name)
  }

  /** The time on the wall clock at which the change comes in a year. Week 5 is the last. */
  private def readChange(): Int => Long = {
    at += 2
    val month = readNumber() - 1
    val week = { accept('.'); readNumber() }
    val weekday = { accept('.'); readNumber() + 1 }
    val clock = if (accept('/')) readDuration() else 2 * Days.Hour
    year => Days.onOrBefore(Math.min(Days.of(year, month, 7 * week), Days.of(year, month + 1, 0)), weekday) * Days.Day +
      clock
  }
}
