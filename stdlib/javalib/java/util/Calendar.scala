package java.util

abstract class Calendar protected (private[this] var zone: TimeZone, locale: Locale)
    extends java.io.Serializable with Cloneable with Comparable[Calendar] {
  import Calendar._

  protected var fields: Array[Int] = new Array[Int](FIELD_COUNT)
  protected var time: Long = 0L
  protected var isTimeSet: Boolean = false
  protected var areFieldsSet: Boolean = false

  /** When each field was last set, which settles conflicts: `Unset`, `Computed`, or a later tick. */
  private[util] var stamps: Array[Long] = new Array[Long](FIELD_COUNT)
  private[this] var tick = Computed
  private[this] var lenient = true
  private[this] val isoWeeks = locale.getCountry().length() == 2 && IsoCountries.indexOf(locale.getCountry()) >= 0
  private[this] var firstWeekday = if (isoWeeks) 2 else 1
  private[this] var firstWeekDays = if (isoWeeks) 4 else 1

  protected def this() = this(TimeZone.getDefault(), Locale.getDefault())

  protected def computeTime(): Unit
  protected def computeFields(): Unit
  def add(field: Int, amount: Int): Unit
  def roll(field: Int, up: Boolean): Unit
  def getMinimum(field: Int): Int
  def getMaximum(field: Int): Int
  def getGreatestMinimum(field: Int): Int
  def getLeastMaximum(field: Int): Int

  def roll(field: Int, amount: Int): Unit = Arrays.forRange(0, java.lang.Math.abs(amount))(_ => roll(field, amount > 0))
  def getActualMinimum(field: Int): Int = getGreatestMinimum(field)
  def getActualMaximum(field: Int): Int = getLeastMaximum(field)

  // The time

  final def getTime(): Date = new Date(getTimeInMillis())
  final def toInstant(): java.time.Instant = getTime().toInstant()
  final def setTime(date: Date): Unit = setTimeInMillis(date.getTime())

  def getTimeInMillis(): Long = {
    if (!isTimeSet) computeTime()
    isTimeSet = true
    time
  }

  def setTimeInMillis(milliseconds: Long): Unit = {
    time = milliseconds
    isTimeSet = true
    areFieldsSet = false
    complete()
  }

  protected def complete(): Unit = {
    getTimeInMillis()
    if (!areFieldsSet) {
      computeFields()
      Arrays.fill(stamps, Computed)
    }
    areFieldsSet = true
  }

  // The fields

  def get(field: Int): Int = { complete(); fields(field) }
  final def isSet(field: Int): Boolean = stamps(field) != Unset
  def set(field: Int, value: Int): Unit = { tick += 1; change(field, value, tick) }
  final def set(year: Int, month: Int, day: Int): Unit = { set(YEAR, year); set(MONTH, month); set(DAY_OF_MONTH, day) }

  final def set(year: Int, month: Int, day: Int, hour: Int, minute: Int): Unit = {
    set(year, month, day)
    set(HOUR_OF_DAY, hour)
    set(MINUTE, minute)
  }

  final def set(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int): Unit = {
    set(year, month, day, hour, minute)
    set(SECOND, second)
  }

  final def clear(field: Int): Unit = change(field, 0, Unset)
  final def clear(): Unit = Arrays.forRange(0, FIELD_COUNT)(clear(_))

  private def change(field: Int, value: Int, stamp: Long): Unit = {
    if (isTimeSet) complete()
    fields(field) = value
    stamps(field) = stamp
    isTimeSet = false
    areFieldsSet = false
  }

  def getDisplayName(field: Int, style: Int, locale: Locale): String =
    if (DateNames.of(field) eq null) null
    else if ((style & 7) == 2) DateNames.of(field)(get(field))
    else DateNames.abbreviated(DateNames.of(field)(get(field)))

  // Settings

  def getTimeZone(): TimeZone = zone
  def setTimeZone(newZone: TimeZone): Unit = { zone = newZone; areFieldsSet = false }
  def isLenient(): Boolean = lenient
  def setLenient(on: Boolean): Unit = lenient = on
  def getFirstDayOfWeek(): Int = firstWeekday
  def setFirstDayOfWeek(weekday: Int): Unit = { firstWeekday = weekday; areFieldsSet = false }
  def getMinimalDaysInFirstWeek(): Int = firstWeekDays
  def setMinimalDaysInFirstWeek(days: Int): Unit = { firstWeekDays = days; areFieldsSet = false }
  def getWeeksInWeekYear(): Int = throw new UnsupportedOperationException()
  def getWeekYear(): Int = throw new UnsupportedOperationException()

  // Comparing, which leaves the fields as they are

  private def instant: Long =
    if (isTimeSet) time else { val copy = duplicate; copy.setLenient(true); copy.getTimeInMillis() }

  private[util] def duplicate: Calendar = clone().asInstanceOf[Calendar]

  def compareTo(other: Calendar): Int = java.lang.Long.compare(instant, other.instant)
  def before(other: Any): Boolean = other.isInstanceOf[Calendar] && compareTo(other.asInstanceOf[Calendar]) < 0
  def after(other: Any): Boolean = other.isInstanceOf[Calendar] && compareTo(other.asInstanceOf[Calendar]) > 0
  override def hashCode(): Int = java.lang.Long.hashCode(instant) ^ zone.hashCode

  override def toString(): String =
    getClass().getName() + "[time=" + (if (isTimeSet) String.valueOf(time) else "?") + ",zone=" + zone + "]"

  override def equals(other: Any): Boolean = other match {
    case that: Calendar =>
      compareTo(that) == 0 && zone.equals(that.getTimeZone()) && lenient == that.isLenient() &&
        firstWeekday == that.getFirstDayOfWeek() && firstWeekDays == that.getMinimalDaysInFirstWeek()
    case _ => false
  }

  override def clone(): AnyRef = {
    val copy = super.clone().asInstanceOf[Calendar]
    copy.fields = fields.clone()
    copy.stamps = stamps.clone()
    copy
  }
}

object Calendar {
  final val ERA = 0
  final val YEAR = 1
  final val MONTH = 2
  final val WEEK_OF_YEAR = 3
  final val WEEK_OF_MONTH = 4
  final val DAY_OF_MONTH = 5
  final val DAY_OF_YEAR = 6
  final val DAY_OF_WEEK = 7
  final val DAY_OF_WEEK_IN_MONTH = 8
  final val AM_PM = 9
  final val HOUR = 10
  final val HOUR_OF_DAY = 11
  final val MINUTE = 12
  final val SECOND = 13
  final val MILLISECOND = 14
  final val ZONE_OFFSET = 15
  final val DST_OFFSET = 16
  final val FIELD_COUNT = 17

  private[util] final val Unset = 0L
  private[util] final val Computed = 1L

  /** Where weeks start on Monday, and the first of a year has four days in it. */
  private final val IsoCountries = "AT BE BG CH CZ DE DK EE ES FI FR GB GR HU IE IS IT LT LU NL NO PL RU SE SK"

  def getInstance(): Calendar = new GregorianCalendar()
  def getInstance(zone: TimeZone): Calendar = new GregorianCalendar(zone)
  def getInstance(locale: Locale): Calendar = new GregorianCalendar(locale)
  def getInstance(zone: TimeZone, locale: Locale): Calendar = new GregorianCalendar(zone, locale)
}
