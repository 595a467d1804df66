package scala.io

/** A line and a column packed into an `Int`, so that later positions are greater. Both saturate. */
object Position {
  final val LINE_BITS = 20
  final val COLUMN_BITS = 11
  final val LINE_MASK = 0xFFFFF
  final val COLUMN_MASK = 0x7FF
  final val NOPOS = 0
  final val FIRSTPOS = 0x801

  final def encode(line: Int, column: Int): Int = {
    if (line < 0) throw new IllegalArgumentException(line + " < 0")
    if (column < 0 || line == 0 && column != 0) throw new IllegalArgumentException(line + "," + column + " not allowed")
    if (line >= LINE_MASK) LINE_MASK << COLUMN_BITS else line << COLUMN_BITS | java.lang.Math.min(column, COLUMN_MASK)
  }

  final def line(pos: Int): Int = pos >> COLUMN_BITS & LINE_MASK
  final def column(pos: Int): Int = pos & COLUMN_MASK
  def toString(pos: Int): String = line(pos) + ":" + column(pos)
}
