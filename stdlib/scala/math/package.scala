package scala

/** Elementary functions on numbers. */
package object math extends MathCommon with LaterMath
