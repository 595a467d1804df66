package scala.collection

package object generic {
  type CanBuild[-Elem, +To] = CanBuildFrom[Nothing, Elem, To]
}
