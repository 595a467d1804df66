package java.lang

final class Void private ()

object Void {
  def TYPE: Class[_] = classOf[Unit]
}
