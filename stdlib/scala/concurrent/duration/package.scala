package scala.concurrent.duration

import java.util.{concurrent => juc}
import scala.annotation.later

@later object `package` {
  type TimeUnit = juc.TimeUnit

  def NANOSECONDS: TimeUnit = juc.TimeUnit.NANOSECONDS
  def MICROSECONDS: TimeUnit = juc.TimeUnit.MICROSECONDS
  def MILLISECONDS: TimeUnit = juc.TimeUnit.MILLISECONDS
  def SECONDS: TimeUnit = juc.TimeUnit.SECONDS
  def MINUTES: TimeUnit = juc.TimeUnit.MINUTES
  def HOURS: TimeUnit = juc.TimeUnit.HOURS
  def DAYS: TimeUnit = juc.TimeUnit.DAYS

  implicit def DurationInt(n: Int): WholeAmount = new WholeAmount(n)
  implicit def DurationLong(n: Long): WholeAmount = new WholeAmount(n)
  implicit def DurationDouble(n: Double): FractionalAmount = new FractionalAmount(n)
}
