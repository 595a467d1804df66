object Old {
  @deprecated("use current") def former = 1
  @deprecated("no longer needed") class Relic { def inside = former }
  def current = former // warning
  val relic = new Relic // warning
}
