//! The immutable syntax tree.
//!
//! Sugar that needs no types is already gone: infix, prefix and postfix operations, tuples, function types,
//! placeholders, `for`, pattern definitions, `val a, b`, procedures, symbol and XML literals, view and context bounds,
//! and anonymous classes. Such code names the library through `_root_.scala`.

use crate::{Constant, FileId, Name, Span};

pub type Ref<T> = &'static T;
pub type List<T> = &'static [T];

#[derive(Clone, Copy, Debug)]
pub struct CompilationUnit {
    pub file: FileId,
    /// Packagings, imports, classes and objects.
    pub stats: List<Stat>,
    pub is_java: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Stat {
    Package(Ref<Packaging>),
    Import(Ref<Import>),
    Val(Ref<ValDef>),
    Def(Ref<DefDef>),
    Type(Ref<TypeDef>),
    Class(Ref<ClassDef>),
    Expr(Ref<Expr>),
}

/// `package a.b { stats }`. Chained clauses nest, and `package object p` is `package p { object package }`.
#[derive(Clone, Copy, Debug)]
pub struct Packaging {
    pub path: List<Name>,
    pub stats: List<Stat>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Import {
    pub qualifier: Ref<Expr>,
    pub selectors: List<Selector>,
    pub span: Span,
}

/// `name => rename`. Both are `_` in a wildcard, `rename` is `_` to hide, and equals `name` in a plain selector.
#[derive(Clone, Copy, Debug)]
pub struct Selector {
    pub name: Name,
    pub rename: Name,
    pub span: Span,
}

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
    pub struct Mods: u32 {
        const PRIVATE = 1;
        const PROTECTED = 1 << 1;
        /// `[this]`. A class parameter without `val` or `var` is `private[this]`, except in a case class's first list.
        const LOCAL = 1 << 2;
        const OVERRIDE = 1 << 3;
        const ABSTRACT = 1 << 4;
        const FINAL = 1 << 5;
        const SEALED = 1 << 6;
        /// Also on each parameter of an implicit list.
        const IMPLICIT = 1 << 7;
        const LAZY = 1 << 8;
        const CASE = 1 << 9;
        /// `var`.
        const MUTABLE = 1 << 10;
        const COVARIANT = 1 << 11;
        const CONTRAVARIANT = 1 << 12;
        /// Made by the parser.
        const SYNTHETIC = 1 << 13;
        /// `var x: T = _`, which has no right-hand side.
        const DEFAULT_INIT = 1 << 14;
        /// From a Java source: it has no body, and is deferred only if it is also `ABSTRACT`.
        const JAVA = 1 << 15;
        /// A static Java member, which the parser has moved to the companion object.
        const STATIC = 1 << 16;
/// A constant of a Java enumeration.
const ENUM = 1 << 17;
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Modifiers {
    pub flags: Mods,
    /// The `C` of `private[C]` or `protected[C]`.
    pub within: Option<Name>,
    pub annotations: List<Parent>,
}

/// A value, a variable or a parameter.
#[derive(Clone, Copy, Debug)]
pub struct ValDef {
    pub mods: Modifiers,
    pub name: Name,
    pub ty: Option<Ref<Type>>,
    /// For a parameter, its default.
    pub rhs: Option<Ref<Expr>>,
    pub span: Span,
}

/// A method. An auxiliary constructor is named `<init>`; its body is a block that starts by applying `SelfInit`.
#[derive(Clone, Copy, Debug)]
pub struct DefDef {
    pub mods: Modifiers,
    pub name: Name,
    pub type_params: List<TypeDef>,
    pub params: List<List<ValDef>>,
    pub result: Option<Ref<Type>>,
    pub rhs: Option<Ref<Expr>>,
    pub span: Span,
}

/// An alias, an abstract type or a type parameter.
#[derive(Clone, Copy, Debug)]
pub struct TypeDef {
    pub mods: Modifiers,
    pub name: Name,
    pub type_params: List<TypeDef>,
    pub lower: Option<Ref<Type>>,
    pub upper: Option<Ref<Type>>,
    pub alias: Option<Ref<Type>>,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum ClassKind {
    Class,
    Trait,
    Object,
}

#[derive(Clone, Copy, Debug)]
pub struct ClassDef {
    pub mods: Modifiers,
    pub kind: ClassKind,
    pub name: Name,
    pub type_params: List<TypeDef>,
    pub constructor_mods: Modifiers,
    /// As written, with the evidence for bounds: a class may have no list, or only an implicit one.
    pub params: List<List<ValDef>>,
    /// Values and types.
    pub early: List<Stat>,
    /// As written, so possibly none.
    pub parents: List<Parent>,
    /// Named `_` for `this: T =>`.
    pub self_def: Option<Ref<ValDef>>,
    pub body: List<Stat>,
    pub span: Span,
}

/// A type with its constructor's argument lists, as written: a parent, an annotation, or what follows `new`.
#[derive(Clone, Copy, Debug)]
pub struct Parent {
    pub ty: Ref<Type>,
    pub args: List<List<Expr>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum ExprKind {
    Literal(Constant),
    Ident(Name),
    Select(Ref<Expr>, Name),
    This(Option<Name>),
    /// `C.super[T]`.
    Super(Option<Name>, Option<Name>),
    /// The `this` of `this(...)` at the start of an auxiliary constructor.
    SelfInit,
    /// A named argument is an `Assign` to an `Ident`. `a :: b` is `{ val x = a; b.::(x) }`, with a synthetic `x`.
    Apply(Ref<Expr>, List<Expr>),
    TypeApply(Ref<Expr>, List<Type>),
    /// `new C(args)`. An anonymous class is `{ final class $anon ...; new $anon }`.
    New(Ref<Parent>),
    Typed(Ref<Expr>, Ref<Type>),
    Annotated(Ref<Expr>, Ref<Parent>),
    /// `e: _*`.
    Spread(Ref<Expr>),
    /// `e _`.
    MethodValue(Ref<Expr>),
    /// The target is an `Ident`, a `Select` or an `Apply`.
    Assign(Ref<Expr>, Ref<Expr>),
    If(Ref<Expr>, Ref<Expr>, Option<Ref<Expr>>),
    While(Ref<Expr>, Ref<Expr>),
    /// The body, then the condition.
    DoWhile(Ref<Expr>, Ref<Expr>),
    Try(Ref<Expr>, List<Case>, Option<Ref<Expr>>),
    Throw(Ref<Expr>),
    Return(Option<Ref<Expr>>),
    Match(Ref<Expr>, List<Case>),
    /// `{ case ... }`.
    Cases(List<Case>),
    Function(List<ValDef>, Ref<Expr>),
    /// The result is `()` if the block ends in a definition. `{ e }` is just `e`, unless `e` is an assignment.
    Block(List<Stat>, Ref<Expr>),
    /// A `for` generator's source, without the elements that do not match: `e.withFilter { case p => true; case _ =>
    /// false }`, which only the typer can leave out when the pattern is irrefutable.
    Refutable(Ref<Expr>, Ref<Pattern>),
    /// An argument of the `f` interpolator, and the conversion that it has to suit.
    Formatted(Ref<Expr>, char),
    /// An expression that the typer has typed already, by its number in the typer's table.
    Splice(u32),
    /// What could not be parsed, and has been reported.
    Error,
}

#[derive(Clone, Copy, Debug)]
pub struct Case {
    pub pattern: Pattern,
    pub guard: Option<Ref<Expr>>,
    pub body: Ref<Expr>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct Pattern {
    pub kind: PatternKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum PatternKind {
    Wildcard,
    /// `x @ p`. A variable is `x @ _`, and `x: T` is `x @ (_: T)`.
    Bind(Name, Ref<Pattern>),
    /// `_: T`.
    Typed(Ref<Type>),
    /// A literal or a stable identifier.
    Value(Ref<Expr>),
    /// A constructor or extractor pattern; also tuples, infix and XML patterns.
    Apply(Ref<Expr>, List<Pattern>),
    Alternatives(List<Pattern>),
    /// `_*`, only as the last argument, possibly under a `Bind`.
    Rest,
}

#[derive(Clone, Copy, Debug)]
pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub enum TypeKind {
    Ident(Name),
    /// `path.T`.
    Select(Ref<Expr>, Name),
    /// `T#U`. In a Java source, every qualified name is a chain of these.
    Project(Ref<Type>, Name),
    /// The type of just this value.
    Literal(Constant),
    /// `path.type`.
    Singleton(Ref<Expr>),
    Apply(Ref<Type>, List<Type>),
    /// `A with B { refinement }`.
    Compound(List<Type>, List<Stat>),
    /// `T forSome { types and values }`.
    Existential(Ref<Type>, List<Stat>),
    /// `_ >: L <: U`, only as an argument of `Apply`.
    Wildcard(Option<Ref<Type>>, Option<Ref<Type>>),
    /// In a type pattern, a type argument that is a simple lower-case name.
    Variable(Name),
    Annotated(Ref<Type>, Ref<Parent>),
    ByName(Ref<Type>),
    Repeated(Ref<Type>),
    /// A type that the typer knows already, by its number in the type table.
    Splice(u32),
    Error,
}
