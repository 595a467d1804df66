import scala.annotation.target._
import scala.reflect.BeanProperty

class Marked(@Deprecated val both: Int, @(Deprecated @field) val inField: Int, @(Deprecated @getter @param) val read: Int) {
  @(Deprecated @beanGetter @setter) @BeanProperty var bean = 1
  @Deprecated var plain = 1
  def method(first: Int)(@Deprecated second: Int) = first
}

object Test {
  def main(args: Array[String]) {
    val marked = classOf[Marked]
    println(marked.getDeclaredFields.filter(_.getAnnotations.nonEmpty).map(_.getName).toList.sorted)
    println(marked.getDeclaredMethods.filter(_.getAnnotations.nonEmpty).map(_.getName).toList.sorted)
    println(marked.getMethod("method", classOf[Int], classOf[Int]).getParameterAnnotations.map(_.length).toList)
    println(marked.getConstructors.apply(0).getParameterAnnotations.map(_.length).toList)
  }
}
