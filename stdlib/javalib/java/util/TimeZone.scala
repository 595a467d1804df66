package java.util

import java.io.File
import java.lang.{Integer, IntegerText, Math}
import java.time.ZoneId

abstract class TimeZone extends java.io.Serializable with Cloneable {
  private[this] var id: String = null

  def getOffset(era: Int, year: Int, month: Int, day: Int, dayOfWeek: Int, milliseconds: Int): Int
  def getRawOffset(): Int
  def setRawOffset(offset: Int): Unit
  def useDaylightTime(): Boolean
  def inDaylightTime(date: Date): Boolean

  def getID(): String = id
  def setID(newId: String): Unit = id = Objects.requireNonNull(newId)
  def getOffset(time: Long): Int = getRawOffset() + daylightAt(time)
  def getDSTSavings(): Int = if (useDaylightTime()) Days.Hour else 0
  def observesDaylightTime(): Boolean = useDaylightTime()

  def hasSameRules(other: TimeZone): Boolean =
    (other ne null) && getRawOffset() == other.getRawOffset() && useDaylightTime() == other.useDaylightTime()

  def toZoneId(): ZoneId = ZoneId.of(TimeZone.unaliased(getID()))
  override def clone(): AnyRef = super.clone()

  final def getDisplayName(): String = getDisplayName(false, TimeZone.LONG)
  final def getDisplayName(locale: Locale): String = getDisplayName()
  final def getDisplayName(daylight: Boolean, style: Int): String = getDisplayName(daylight, style, Locale.getDefault())

  def getDisplayName(daylight: Boolean, style: Int, locale: Locale): String = {
    val short = abbreviation(daylight)
    val name = if (style == TimeZone.SHORT || (short eq null)) short else TimeZone.longName(short, getRawOffset())
    if (name ne null) name
    else "GMT" + TimeZone.offsetText(getRawOffset() + (if (daylight) getDSTSavings() else 0), ":")
  }

  /** Null if the zone has none. */
  private[util] def abbreviation(daylight: Boolean): String = if (id.equals("UTC") || id.equals("GMT")) id else null
  private[java] def isConstant: Boolean = true
  private[java] def daylightAt(time: Long): Int = if (inDaylightTime(new Date(time))) getDSTSavings() else 0

  /** The offset at a time on the wall clock. A time that was skipped has the earlier offset; one that came twice, the
   *  later.
   */
  private[util] final def offsetByWall(wall: Long): Int = {
    val later = getOffset(wall + Days.Day)
    if (getOffset(wall - later) == later) later else getOffset(wall - Days.Day)
  }
}

object TimeZone {
  final val SHORT = 0
  final val LONG = 1

  /** Abbreviation, hours from Greenwich in winter, and name. */
  private final val Names =
    ";UTC 0 Coordinated Universal Time;GMT 0 Greenwich Mean Time;BST 0 British Summer Time" +
      ";WET 0 Western European Standard Time;WEST 0 Western European Summer Time" +
      ";CET 1 Central European Standard Time;CEST 1 Central European Summer Time" +
      ";EET 2 Eastern European Standard Time;EEST 2 Eastern European Summer Time;MSK 3 Moscow Standard Time" +
      ";IST 5 India Standard Time;CST 8 China Standard Time;JST 9 Japan Standard Time" +
      ";KST 9 Korean Standard Time;AEST 10 Australian Eastern Standard Time" +
      ";AEDT 10 Australian Eastern Daylight Time;EST -5 Eastern Standard Time;EDT -5 Eastern Daylight Time" +
      ";CST -6 Central Standard Time;CDT -6 Central Daylight Time;MST -7 Mountain Standard Time" +
      ";MDT -7 Mountain Daylight Time;PST -8 Pacific Standard Time;PDT -8 Pacific Daylight Time;"

  /** The three-letter identifiers that are not files of the zone database. */
  private final val Aliases =
    " PST=America/Los_Angeles CST=America/Chicago AST=America/Anchorage JST=Asia/Tokyo CTT=Asia/Shanghai" +
      " IST=Asia/Kolkata ECT=Europe/Paris AET=Australia/Sydney "

  @volatile private[this] var current: TimeZone = null

  def setDefault(zone: TimeZone): Unit = current = if (zone eq null) null else zone.clone().asInstanceOf[TimeZone]

  def getDefault(): TimeZone = {
    val zone = current
    if (zone ne null) zone.clone().asInstanceOf[TimeZone] else { setDefault(getTimeZone(systemId)); getDefault() }
  }

  /** An unknown identifier gives Greenwich time. */
  def getTimeZone(id: String): TimeZone =
    if (id.equals("UTC") || id.equals("GMT")) new SimpleTimeZone(0, id)
    else {
      val zone =
        if (id.startsWith("GMT+") || id.startsWith("GMT-")) custom(id)
        else RegionZone.load(id, unaliased(id))
      if (zone ne null) zone else getTimeZone("GMT")
    }

  def getTimeZone(zone: ZoneId): TimeZone = {
    val id = zone.getId()
    getTimeZone(if (id.equals("Z")) "UTC" else if (id.startsWith("+") || id.startsWith("-")) "GMT" + id else id.replace("UTC+", "GMT+").replace("UTC-", "GMT-"))
  }

  def getAvailableIDs(): Array[String] = regionIds.toArray(new Array[String](0))

  private[java] def region(id: String): TimeZone = RegionZone.named(id)
  private[java] def regionIds: List[String] = RegionZone.ids
  private def unaliased(id: String): String = lookUp(Aliases, " " + id + "=", " ", id)

  /** As `+0930`, with a separator between hours and minutes. */
  private[java] def offsetText(offset: Int, separator: String): String = {
    val minutes = Math.abs(offset / 60000).toLong
    (if (offset < 0) "-" else "+") + IntegerText.padded(minutes / 60, 2) + separator +
      IntegerText.padded(minutes % 60, 2)
  }

  /** The offset of a known abbreviation, with its daylight hour; else null. */
  private[java] def offsetOf(abbreviation: String): Integer = {
    val western = lookUp(Names, ";" + abbreviation + " -", " ", null)
    val hours = if (western ne null) "-" + western else lookUp(Names, ";" + abbreviation + " ", " ", null)
    if (hours eq null) return null
    val name = lookUp(Names, ";" + abbreviation + " " + hours, ";", "")
    val extra =
      if (name.contains("Summer") || name.contains("Daylight")) Days.Hour
      else if (name.contains("India")) Days.Hour / 2
      else 0
    Integer.valueOf(Integer.parseInt(hours) * Days.Hour + extra)
  }

  private def longName(abbreviation: String, offset: Int): String =
    lookUp(Names, ";" + abbreviation + " " + offset / Days.Hour + " ", ";", null)

  private def lookUp(table: String, key: String, terminator: String, default: String): String = {
    val at = table.indexOf(key)
    if (at < 0) default else table.substring(at + key.length(), table.indexOf(terminator, at + key.length()))
  }

  private def custom(id: String): TimeZone = {
    val colon = id.indexOf(':'.toInt)
    val digits = id.substring(4).replace(":", "")
    if (digits.length() > 4 || colon >= 0 && (colon != id.length() - 3 || digits.length() < 3) ||
        digits.startsWith("-") || digits.startsWith("+")) return null
    val clock =
      try {
        Integer.parseInt(digits) * (if (digits.length() <= 2) 100 else 1)
      } catch { case _: NumberFormatException => 2400 }
    val offset = (clock / 100 * 60 + clock % 100) * (if (id.charAt(3) == '-') -60000 else 60000)
    if (clock >= 2400 || clock % 100 >= 60) null
    else new SimpleTimeZone(offset, "GMT" + id.charAt(3) + offsetText(offset, ":").substring(1))
  }

  private def systemId: String = {
    val chosen = Objects.requireNonNullElse(System.getProperty("user.timezone"), "")
    val inherited = Objects.requireNonNullElse(System.getenv("TZ"), "").replace(":", "")
    if (!chosen.isEmpty()) chosen
    else if (!inherited.isEmpty()) inherited
    else lookUp(new File("/etc/localtime").getCanonicalPath() + " ", "zoneinfo/", " ", "UTC")
  }
}

/** A zone with one offset all year. */
class SimpleTimeZone(private[this] var offset: Int, id: String) extends TimeZone {
  setID(id)

  def getOffset(era: Int, year: Int, month: Int, day: Int, dayOfWeek: Int, milliseconds: Int): Int = offset
  def getRawOffset(): Int = offset
  def setRawOffset(newOffset: Int): Unit = offset = newOffset
  def useDaylightTime(): Boolean = false
  def inDaylightTime(date: Date): Boolean = false
  override def hashCode(): Int = getID().hashCode ^ offset
  override def toString(): String = getClass().getName() + "[id=" + getID() + ",offset=" + offset + "]"

  override def equals(other: Any): Boolean = other match {
    case that: TimeZone => getID().equals(that.getID()) && hasSameRules(that)
    case _ => false
  }
}
