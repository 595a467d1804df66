package scala.annotation.target

// Meta-annotations that choose which of the members made for a `val` or `var` receive an annotation.
final class beanGetter extends StaticAnnotation
final class beanSetter extends StaticAnnotation
final class field extends StaticAnnotation
final class getter extends StaticAnnotation
final class param extends StaticAnnotation
final class setter extends StaticAnnotation
