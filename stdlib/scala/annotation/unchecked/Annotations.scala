package scala.annotation.unchecked

/** Lets a value of volatile type appear in a path. */
final class uncheckedStable extends StaticAnnotation

/** Exempts a type from the variance check. */
final class uncheckedVariance extends StaticAnnotation
