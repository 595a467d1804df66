// Reading an object back gives its one instance, also for manifests, symbols and the empty XML attribute list.
import scala.util.Marshal.{dump, load}

case object Only

object SerializedObjectsStayUnique {
  def main(args: Array[String]) {
    println(load[AnyRef](dump[AnyRef](Only)) eq Only)
    println(load[Symbol](dump('name)) eq 'name)
    println(load[Int](dump(3)))
    println(load[scala.xml.Elem](dump(<a k="v"/>)))
  }
}
