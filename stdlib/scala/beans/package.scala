package scala.beans

import scala.annotation.later

/** Later versions moved the annotations of bean properties here. */
@later object `package` {
  type BeanProperty = scala.reflect.BeanProperty
  type BooleanBeanProperty = scala.reflect.BooleanBeanProperty
}
