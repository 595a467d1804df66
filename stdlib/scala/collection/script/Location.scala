package scala.collection
package script

/** Where in a collection a change happens. */
sealed abstract class Location

case class Index(n: Int) extends Location
case object Start extends Location
case object End extends Location

/** No particular place. */
case object NoLo extends Location
