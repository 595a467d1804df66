trait Cell[T]
class Ints extends Cell[Int]
class Mixed extends Ints with Cell[String] // error
trait Source[+T]
class Anything extends Source[Any]
class Refined extends Anything with Source[String]
