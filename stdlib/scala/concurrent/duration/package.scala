package scala.concurrent.duration

import java.util.{concurrent => juc}
import scala.annotation.later

@later object `package` {
  type TimeUnit = juc.TimeUnit

  val NANOSECONDS: TimeUnit = juc.TimeUnit.NANOSECONDS
  val MICROSECONDS: TimeUnit = juc.TimeUnit.MICROSECONDS
  val MILLISECONDS: TimeUnit = juc.TimeUnit.MILLISECONDS
  val SECONDS: TimeUnit = juc.TimeUnit.SECONDS
  val MINUTES: TimeUnit = juc.TimeUnit.MINUTES
  val HOURS: TimeUnit = juc.TimeUnit.HOURS
  val DAYS: TimeUnit = juc.TimeUnit.DAYS

  implicit def DurationInt(n: Int): WholeAmount = new WholeAmount(n)
  implicit def DurationLong(n: Long): WholeAmount = new WholeAmount(n)
  implicit def DurationDouble(n: Double): FractionalAmount = new FractionalAmount(n)
  implicit def pairIntToDuration(pair: (Int, TimeUnit)): Duration = Duration(pair._1.toLong, pair._2)
  implicit def pairLongToDuration(pair: (Long, TimeUnit)): FiniteDuration = Duration(pair._1, pair._2)
}
