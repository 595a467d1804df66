package scala

/** Later versions moved the base classes of annotations here. */
package object annotation {
  @scala.annotation.later type Annotation = scala.Annotation
  @scala.annotation.later type StaticAnnotation = scala.StaticAnnotation
  @scala.annotation.later type ClassfileAnnotation = scala.ClassfileAnnotation
  @scala.annotation.later type TypeConstraint = scala.TypeConstraint
}
