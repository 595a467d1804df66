package scalade.c

/** The `@native` methods of this object are the C functions of their names. */
final class extern extends StaticAnnotation

/** A library that holds the functions of this `@extern` object: a name as for `cc -l`, or a path. */
final class link(library: String) extends StaticAnnotation

/** Makes a method of an object a C function of the library that `build --shared` writes. */
final class export extends StaticAnnotation

/** The name in C of an external or exported function, where it is not the method's. */
final class name(symbol: String) extends StaticAnnotation
