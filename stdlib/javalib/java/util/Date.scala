package java.util

import java.time.Instant

class Date(private[this] var time: Long) extends java.io.Serializable with Cloneable with Comparable[Date] {
  import Calendar._

  def this() = this(System.currentTimeMillis())

  def this(year: Int, month: Int, day: Int, hour: Int, minute: Int, second: Int) =
    this(new GregorianCalendar(year + 1900, month, day, hour, minute, second).getTimeInMillis())

  def this(year: Int, month: Int, day: Int, hour: Int, minute: Int) = this(year, month, day, hour, minute, 0)
  def this(year: Int, month: Int, day: Int) = this(year, month, day, 0, 0)

  def getTime(): Long = time
  def setTime(milliseconds: Long): Unit = time = milliseconds
  def toInstant(): Instant = Instant.ofEpochMilli(time)
  def before(other: Date): Boolean = compareTo(other) < 0
  def after(other: Date): Boolean = compareTo(other) > 0
  def compareTo(other: Date): Int = java.lang.Long.compare(getTime(), other.getTime())
  override def equals(other: Any): Boolean = other.isInstanceOf[Date] && compareTo(other.asInstanceOf[Date]) == 0
  override def hashCode(): Int = java.lang.Long.hashCode(time)
  override def clone(): AnyRef = super.clone()
  override def toString(): String = DateConversions.text('c', local)

  def getYear(): Int = local.get(YEAR) - 1900
  def getMonth(): Int = local.get(MONTH)
  def getDate(): Int = local.get(DAY_OF_MONTH)
  def getDay(): Int = local.get(DAY_OF_WEEK) - 1
  def getHours(): Int = local.get(HOUR_OF_DAY)
  def getMinutes(): Int = local.get(MINUTE)
  def getSeconds(): Int = local.get(SECOND)
  def getTimezoneOffset(): Int = -TimeZone.getDefault().getOffset(time) / 60000
  def setYear(year: Int): Unit = change(YEAR, year + 1900)
  def setMonth(month: Int): Unit = change(MONTH, month)
  def setDate(day: Int): Unit = change(DAY_OF_MONTH, day)
  def setHours(hour: Int): Unit = change(HOUR_OF_DAY, hour)
  def setMinutes(minute: Int): Unit = change(MINUTE, minute)
  def setSeconds(second: Int): Unit = change(SECOND, second)

  private def local: Calendar = DateConversions.calendarAt(time)

  private def change(field: Int, value: Int): Unit = {
    val calendar = local
    calendar.set(field, value)
    time = calendar.getTimeInMillis()
  }
}

object Date {
  def from(instant: Instant): Date =
    try { new Date(instant.toEpochMilli()) } catch { case cause: ArithmeticException => throw new IllegalArgumentException(cause) }
}
