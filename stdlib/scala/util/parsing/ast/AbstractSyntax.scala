package scala.util.parsing.ast

import scala.util.parsing.input.Positional

/** The base of syntax trees that have names in them. */
trait AbstractSyntax {
  trait Element extends Positional

  trait NameElement extends Element {
    def name: String
    override def equals(that: Any): Boolean = that match {
      case other: NameElement => other.name == name
      case _ => false
    }
    override def hashCode(): Int = name.hashCode
  }
}

/** Generic traversal: a `Mappable` applies a `Mapper` to each of its immediate parts. */
trait Mappable {
  trait Mapper {
    def apply[T <% Mappable[T]](x: T): T
  }

  trait Mappable[T] {
    def gmap(f: Mapper): T

    /** Applies `f` to every part, from the leaves upwards. */
    def everywhere(f: Mapper)(implicit c: T => Mappable[T]): T = {
      val below = new Mapper {
        def apply[U](x: U)(implicit view: U => Mappable[U]): U = view(x).everywhere(f)(view)
      }
      f.apply[T](gmap(below))(c)
    }
  }

  private[ast] def mappable[T](rebuild: Mapper => T): Mappable[T] = new Mappable[T] {
    def gmap(f: Mapper): T = rebuild(f)
  }

  implicit def StringIsMappable(s: String): Mappable[String] = mappable[String](_ => s)
  implicit def ListIsMappable[t <% Mappable[t]](xs: List[t]): Mappable[List[t]] =
    mappable[List[t]](f => xs.map(f.apply[t](_)))
  implicit def OptionIsMappable[t <% Mappable[t]](xs: Option[t]): Mappable[Option[t]] =
    mappable[Option[t]](f => xs.map(f.apply[t](_)))
}
