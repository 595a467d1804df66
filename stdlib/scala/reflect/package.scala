package scala

import scala.annotation.later

package object reflect {
  @later def classTag[T](implicit tag: ClassTag[T]): ClassTag[T] = tag
}
