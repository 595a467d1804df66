package scala

import scala.annotation.later

/** Later versions moved `Either` here. */
package object util {
  @later type Either[+A, +B] = scala.Either[A, B]
  @later val Either: scala.Either.type = scala.Either
  @later type Left[+A, +B] = scala.Left[A, B]
  @later val Left: scala.Left.type = scala.Left
  @later type Right[+A, +B] = scala.Right[A, B]
  @later val Right: scala.Right.type = scala.Right
}
