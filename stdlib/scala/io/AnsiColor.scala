package scala.io

import scala.annotation.later

/** The terminal escapes of `Console`. */
@later trait AnsiColor {
  final val BLACK = Console.BLACK
  final val BLACK_B = Console.BLACK_B
  final val RED = Console.RED
  final val RED_B = Console.RED_B
  final val GREEN = Console.GREEN
  final val GREEN_B = Console.GREEN_B
  final val YELLOW = Console.YELLOW
  final val YELLOW_B = Console.YELLOW_B
  final val BLUE = Console.BLUE
  final val BLUE_B = Console.BLUE_B
  final val MAGENTA = Console.MAGENTA
  final val MAGENTA_B = Console.MAGENTA_B
  final val CYAN = Console.CYAN
  final val CYAN_B = Console.CYAN_B
  final val WHITE = Console.WHITE
  final val WHITE_B = Console.WHITE_B
  final val BLINK = Console.BLINK
  final val BOLD = Console.BOLD
  final val INVISIBLE = Console.INVISIBLE
  final val RESET = Console.RESET
  final val REVERSED = Console.REVERSED
  final val UNDERLINED = Console.UNDERLINED
}

@later object AnsiColor extends AnsiColor
