package scala.reflect

import java.beans.{MethodDescriptor, PropertyDescriptor}

/** Describes a bean. `props` holds, for each property, its name and those of its getter and its setter. */
abstract class ScalaBeanInfo(clazz: java.lang.Class[_], props: Array[String], methods: Array[String])
    extends java.beans.SimpleBeanInfo {
  override def getPropertyDescriptors(): Array[PropertyDescriptor] =
    props.grouped(3).map(names => new PropertyDescriptor(names(0), clazz, names(1), names(2))).toArray

  override def getMethodDescriptors(): Array[MethodDescriptor] =
    clazz.getMethods.filter(method => methods.contains(method.getName)).map(new MethodDescriptor(_))
}
