import scalade.c._

@extern object Functions {
  @native def fine(text: String, numbers: Array[Int], visit: (Ptr[Int], Double) => Unit, rest: Any*): Ptr[Byte]
  @native def list(numbers: List[Int]): Int // error
  @native def strings(texts: Array[String]): Int // error
  @native def array(): Array[Int] // error
  @native def owner(make: () => String): Unit // error
  @native def +(a: Int): Int // error
  @name("a\"b") @native def quoted(): Int // error
}

class Instance {
  @export def method(a: Int): Int = a // error
}

object Exported {
  @export def fine(text: String, cell: Ptr[Int]): String = text
  @export def array(numbers: Array[Int]): Int = 0 // error
  @export def main(): Int = 0 // error
}
