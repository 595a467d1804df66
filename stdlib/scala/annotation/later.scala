package scala.annotation

/**
 * Marks a part of the library that Scala 2.8 lacks. The compiler takes it only where the rules of 2.8 find nothing
 * else, so that it changes the meaning of no older program.
 */
@later final class later extends StaticAnnotation
