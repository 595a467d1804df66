package scala.reflect

/** Adds `getX`, and `setX` for a variable, beside a member `x`. */
class BeanProperty extends StaticAnnotation

/** Like `BeanProperty`, with the getter named `isX`. */
class BooleanBeanProperty extends StaticAnnotation

class BeanInfo extends Annotation
class BeanInfoSkip extends Annotation
class BeanDescription(val description: String) extends Annotation
class BeanDisplayName(val name: String) extends Annotation
