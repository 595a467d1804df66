package java.util

import java.lang.Math

class GregorianCalendar(zone: TimeZone, locale: Locale) extends Calendar(zone, locale) {
  import Calendar._

  setTimeInMillis(System.currentTimeMillis())

  def this(zone: TimeZone) = this(zone, Locale.getDefault())
  def this(locale: Locale) = this(TimeZone.getDefault(), locale)
  def this() = this(Locale.getDefault())

  def this(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int) = {
    this()
    clear()
    set(year, month, day, hour, minute, second)
  }

  def this(year: Int, month: Int, day: Int, hour: Int, minute: Int) = this(year, month, day, hour, minute, 0)
  def this(year: Int, month: Int, day: Int) = this(year, month, day, 0, 0)

  def isLeapYear(year: Int): Boolean = Days.isLeap(year)
  def getMinimum(field: Int): Int = FieldRanges.minimum(field)
  def getMaximum(field: Int): Int = FieldRanges.maximum(field)
  def getGreatestMinimum(field: Int): Int = getMinimum(field)
  def getLeastMaximum(field: Int): Int = FieldRanges.leastMaximum(field)
  override def getWeekYear(): Int = { complete(); weekYearOf(today, year) }
  override def getWeeksInWeekYear(): Int = weeksIn(getWeekYear())

  override def getActualMaximum(field: Int): Int = {
    val done = duplicate.asInstanceOf[GregorianCalendar]
    done.setLenient(true)
    done.complete()
    done.actualMaximum(field)
  }

  private def actualMaximum(field: Int): Int = field match {
    case DAY_OF_MONTH => Days.toDate(monthStart(1) - 1).day
    case DAY_OF_YEAR => (Days.of(year + 1, 0, 1) - Days.of(year, 0, 1)).toInt
    case WEEK_OF_YEAR => weeksIn(year)
    case WEEK_OF_MONTH => weekOf(monthStart(1) - 1, monthStart(0))
    case DAY_OF_WEEK_IN_MONTH => fields(field) + (monthStart(1) - 1 - today).toInt / 7
    case _ => getMaximum(field)
  }

  // The current fields as days

  private def year: Int = { val inEra = fieldOr(YEAR, 1970); if (fieldOr(ERA, 1) == 0) 1 - inEra else inEra }
  private def monthStart(monthsOn: Int): Long = Days.of(year, fields(MONTH) + monthsOn, 1)
  private def today: Long = Days.of(year, fields(MONTH), fields(DAY_OF_MONTH))
  private def fieldOr(field: Int, default: Int): Int = if (isSet(field)) fields(field) else default

  /** The first day of week 1 of the month or year that starts on `start`. */
  private def firstWeek(start: Long): Long = {
    val firstWhole = Days.onOrBefore(start + 6, getFirstDayOfWeek())
    if (firstWhole - start >= getMinimalDaysInFirstWeek()) firstWhole - 7 else firstWhole
  }

  private def weekOf(day: Long, start: Long): Int = Math.floorDiv(day - firstWeek(start), 7).toInt + 1
  private def weeksIn(year: Int): Int = weekOf(firstWeek(Days.of(year + 1, 0, 1)) - 1, Days.of(year, 0, 1))

  private def weekYearOf(day: Long, year: Int): Int =
    if (day >= firstWeek(Days.of(year + 1, 0, 1))) year + 1
    else if (day < firstWeek(Days.of(year, 0, 1))) year - 1
    else year

  // From the time to the fields

  protected def computeFields(): Unit = {
    val offset = getTimeZone().getOffset(time)
    val day = Math.floorDiv(time, Days.Day) + Math.floorDiv(Math.floorMod(time, Days.Day) + offset, Days.Day)
    val clock = Math.floorMod(Math.floorMod(time, Days.Day) + offset, Days.Day).toInt
    val date = Days.toDate(day)
    val firstOfMonth = Days.of(date.year, date.month, 1)
    fields(ERA) = if (date.year > 0) 1 else 0
    fields(YEAR) = if (date.year > 0) date.year else 1 - date.year
    fields(MONTH) = date.month
    fields(WEEK_OF_YEAR) = weekOf(day, Days.of(weekYearOf(day, date.year), 0, 1))
    fields(WEEK_OF_MONTH) = weekOf(day, firstOfMonth)
    fields(DAY_OF_MONTH) = date.day
    fields(DAY_OF_YEAR) = (day - Days.of(date.year, 0, 1)).toInt + 1
    fields(DAY_OF_WEEK) = Days.weekday(day)
    fields(DAY_OF_WEEK_IN_MONTH) = (day - firstOfMonth).toInt / 7 + 1
    fields(AM_PM) = clock / Days.Hour / 12
    fields(HOUR) = clock / Days.Hour % 12
    fields(HOUR_OF_DAY) = clock / Days.Hour
    fields(MINUTE) = clock / 60000 % 60
    fields(SECOND) = clock / 1000 % 60
    fields(MILLISECOND) = clock % 1000
    fields(DST_OFFSET) = getTimeZone().daylightAt(time)
    fields(ZONE_OFFSET) = offset - fields(DST_OFFSET)
  }

  // From the fields to the time

  protected def computeTime(): Unit = {
    val given = fields.clone()
    if (!isLenient()) forGivenFields { field =>
      if (given(field) < getMinimum(field) || given(field) > getMaximum(field))
        throw new IllegalArgumentException(FieldRanges.name(field))
    }
    val hour =
      if (stamps(HOUR_OF_DAY) >= latest(HOUR, AM_PM) && (isSet(HOUR_OF_DAY) || latest(HOUR, AM_PM) == Unset))
        fields(HOUR_OF_DAY)
      else fields(AM_PM) * 12 + fields(HOUR)
    val wall = chosenDay * Days.Day + ((hour * 60L + fields(MINUTE)) * 60 + fields(SECOND)) * 1000 + fields(MILLISECOND)
    time = wall - chosenOffset(wall)
    if (!isLenient()) {
      val computed = try { computeFields(); fields } finally { fields = given }
      forGivenFields { field =>
        if (field < ZONE_OFFSET && computed(field) != given(field))
          throw new IllegalArgumentException(FieldRanges.name(field) + ": " + given(field) + " -> " + computed(field))
      }
    }
  }

  private def forGivenFields(action: Int => Unit): Unit =
    Arrays.forRange(0, FIELD_COUNT)(field => if (stamps(field) > Computed) action(field))

  private def latest(a: Int, b: Int): Long = Math.max(stamps(a), stamps(b))

  private def chosenOffset(wall: Long): Int = {
    val total = getTimeZone().offsetByWall(wall)
    val daylight = getTimeZone().daylightAt(wall - total)
    (if (stamps(ZONE_OFFSET) > Computed) fields(ZONE_OFFSET) else total - daylight) +
      (if (stamps(DST_OFFSET) > Computed) fields(DST_OFFSET) else daylight)
  }

  /** Of the combinations of fields that can name a day, the one that was set last. */
  private def chosenDay: Long = {
    val week =
      if (latest(WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH) < stamps(WEEK_OF_YEAR)) WEEK_OF_YEAR
      else if (isSet(WEEK_OF_MONTH) && stamps(WEEK_OF_MONTH) >= stamps(DAY_OF_WEEK_IN_MONTH)) WEEK_OF_MONTH
      else DAY_OF_WEEK_IN_MONTH
    val byNumber = latest(DAY_OF_MONTH, DAY_OF_YEAR)
    val byWeek = if (byNumber == Unset || isSet(week) && isSet(DAY_OF_WEEK)) latest(week, DAY_OF_WEEK) else Unset
    val weekday = fieldOr(DAY_OF_WEEK, getFirstDayOfWeek())
    if (byNumber >= byWeek) {
      if (stamps(DAY_OF_YEAR) > stamps(DAY_OF_MONTH)) Days.of(year, 0, 1) + fields(DAY_OF_YEAR) - 1
      else Days.of(year, fields(MONTH), fieldOr(DAY_OF_MONTH, 1))
    } else if (week != DAY_OF_WEEK_IN_MONTH) {
      Days.onOrBefore(
        firstWeek(if (week == WEEK_OF_YEAR) Days.of(year, 0, 1) else monthStart(0)) + 7L * fields(week) - 1, weekday)
    } else {
      val count = fieldOr(week, 1)
      Days.onOrBefore(if (count >= 0) monthStart(0) + 7L * count - 1 else monthStart(1) + 7L * count + 6, weekday)
    }
  }

  // Arithmetic

  def add(field: Int, amount: Int): Unit = if (amount != 0) {
    completeFor(field)
    field match {
      case ERA => set(ERA, if (amount > 0) 1 else 0)
      case YEAR => moveToMonth((year + (if (fields(ERA) == 0) -amount.toLong else amount.toLong)) * 12 + fields(MONTH))
      case MONTH => moveToMonth(year * 12L + fields(MONTH) + amount)
      case WEEK_OF_YEAR | WEEK_OF_MONTH | DAY_OF_WEEK_IN_MONTH => moveWallClock(7L * amount * Days.Day)
      case DAY_OF_MONTH | DAY_OF_YEAR | DAY_OF_WEEK => moveWallClock(amount * Days.Day)
      case AM_PM => moveWallClock(amount * Days.Day / 2)
      case _ => setTimeInMillis(time + amount.toLong * unitOf(field))
    }
  }

  def roll(field: Int, up: Boolean): Unit = roll(field, if (up) 1 else -1)

  override def roll(field: Int, amount: Int): Unit = if (amount != 0) {
    completeFor(field)
    val least = if (field == WEEK_OF_MONTH) weekOf(monthStart(0), monthStart(0)) else getMinimum(field)
    val current = if (field == DAY_OF_WEEK) Math.floorMod(fields(field) - getFirstDayOfWeek(), 7) + 1 else fields(field)
    val step = Math.floorMod(current.toLong - least + amount, actualMaximum(field) - least + 1) + least - current
    if (field == WEEK_OF_MONTH)
      moveWallClock((Math.max(monthStart(0), Math.min(today + 7 * step, monthStart(1) - 1)) - today) * Days.Day)
    else add(field, step)
  }

  private def completeFor(field: Int): Unit =
    if (field < 0 || field >= ZONE_OFFSET) throw new IllegalArgumentException() else complete()

  private def unitOf(field: Int): Int =
    if (field == MILLISECOND) 1 else if (field == SECOND) 1000 else if (field == MINUTE) 60000 else Days.Hour

  /** A day that the new month lacks becomes its last. */
  private def moveToMonth(months: Long): Unit = {
    val newYear = Math.floorDiv(months, 12).toInt
    val newMonth = Math.floorMod(months, 12)
    set(ERA, if (newYear > 0) 1 else 0)
    set(if (newYear > 0) newYear else 1 - newYear, newMonth,
      Math.min(fields(DAY_OF_MONTH), Days.toDate(Days.of(newYear, newMonth + 1, 1) - 1).day))
  }

  /** Keeps the time of day across a change of offset. */
  private def moveWallClock(distance: Long): Unit = {
    val moved = time + distance
    setTimeInMillis(moved + getTimeZone().getOffset(time) - getTimeZone().getOffset(moved))
  }

  def toZonedDateTime(): java.time.ZonedDateTime = toInstant().atZone(getTimeZone().toZoneId())
}

private object FieldRanges {
  /** For each field: its name, minimum, least maximum and maximum. */
  private[this] val table =
    ("ERA 0 1 1 YEAR 1 292269054 292278994 MONTH 0 11 11 WEEK_OF_YEAR 1 52 53 WEEK_OF_MONTH 0 4 6 " +
      "DAY_OF_MONTH 1 28 31 DAY_OF_YEAR 1 365 366 DAY_OF_WEEK 1 7 7 DAY_OF_WEEK_IN_MONTH 1 4 6 AM_PM 0 1 1 " +
      "HOUR 0 11 11 HOUR_OF_DAY 0 23 23 MINUTE 0 59 59 SECOND 0 59 59 MILLISECOND 0 999 999 " +
      "ZONE_OFFSET -46800000 50400000 50400000 DST_OFFSET 0 1200000 7200000").splitAt(' ', 0)

  def name(field: Int): String = table(4 * field)
  def minimum(field: Int): Int = Integer.parseInt(table(4 * field + 1))
  def leastMaximum(field: Int): Int = Integer.parseInt(table(4 * field + 2))
  def maximum(field: Int): Int = Integer.parseInt(table(4 * field + 3))
}
