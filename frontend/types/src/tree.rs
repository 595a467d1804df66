//! Typed trees: what the typer gives to the checks and to lowering.
//!
//! Implicit arguments, views, defaults, eta-expansion, numeric widening and value discarding are explicit, and
//! arguments are in the order of the parameters. Boxing, casts after erasure, and the thunks of by-name arguments are not.

use crate::{Sym, Syms, Ty, Tys};
use scalade_syntax::{Constant, FileId, Span};
use std::ops::Deref;
use std::rc::Rc;

/// The top-level classes and objects of one Scala source.
pub struct Unit {
    pub file: FileId,
    pub classes: Vec<Rc<ClassDef>>,
}

#[derive(Clone)]
pub struct Tree(Rc<Node>);

pub struct Node {
    pub kind: Kind,
    /// A tree with a `Constant` type still has to be evaluated, unless it is a `Literal`.
    pub ty: Ty,
    pub span: Span,
}

impl Tree {
    pub fn new(kind: Kind, ty: Ty, span: Span) -> Tree {
        Tree(Rc::new(Node { kind, ty, span }))
    }

    pub fn with_type(&self, ty: Ty) -> Tree {
        if ty == self.ty { self.clone() } else { Tree::new(self.kind.clone(), ty, self.span) }
    }

    /// The symbol that this refers to or applies, or `Sym::NONE`.
    pub fn symbol(&self) -> Sym {
        match &self.kind {
            Kind::Ident(sym) | Kind::Select(_, sym) => *sym,
            Kind::Apply(function, _) | Kind::TypeApply(function, _) => function.symbol(),
            _ => Sym::NONE,
        }
    }
}

impl Deref for Tree {
    type Target = Node;

    fn deref(&self) -> &Node {
        &self.0
    }
}

#[derive(Clone)]
pub enum Kind {
    Literal(Constant),
    ClassOf(Ty),
    /// A local value, variable, parameter, method or object, or an object that is a member of a package.
    Ident(Sym),
    /// `this` of this class or of one around it.
    This(Sym),
    /// `C.super[M]`, with `Sym::NONE` for no `M`. Only a qualifier.
    Super(Sym, Sym),
    /// A member. One without a parameter list is called by selecting it. The qualifier's erased type may lack the
    /// member (self types, compound types, abstract types), and the member of a refinement is a structural call.
    Select(Tree, Sym),
    /// One argument list, with one argument for each parameter of the function's `Method` type.
    Apply(Tree, Vec<Tree>),
    TypeApply(Tree, Tys),
    /// The object under construction in `Apply(Select(New, constructor), args)`. The node's type is the class type,
    /// whose prefix gives the outer instance. An array whose element type is abstract is made by its manifest instead.
    New,
    /// The arguments for a repeated parameter, and the type of the elements.
    Varargs(Ty, Vec<Tree>),
    /// `e: _*` for a repeated parameter, where `e` is a `Seq` or an `Array`.
    Spread(Tree),
    /// An ascription of the node's type.
    Typed(Tree),
    /// To an `Ident` or `Select` of a variable. A member is assigned through its setter, if it has one.
    Assign(Tree, Tree),
    If(Tree, Tree, Tree),
    While(Tree, Tree),
    /// The body, then the condition.
    DoWhile(Tree, Tree),
    Try(Tree, Vec<Case>, Option<Tree>),
    Throw(Tree),
    /// From this method.
    Return(Sym, Tree),
    Match(Tree, Vec<Case>),
    Function(Vec<Sym>, Tree),
    /// A `PartialFunction`: its parameter, and the cases that match it.
    PartialFunction(Sym, Vec<Case>),
    Block(Vec<Stat>, Tree),
    /// An unresolved choice among members of the qualifier, or among local methods. It never leaves the typer.
    Overloaded(Option<Tree>, Syms),
    /// Only in a program with errors.
    Error,
}

#[derive(Clone)]
pub enum Stat {
    /// A value or variable. It has no right-hand side if it is abstract or `= _`.
    Val(Sym, Option<Tree>),
    Def(Rc<DefDef>),
    /// A class, a trait or an object.
    Class(Rc<ClassDef>),
    /// An alias or abstract type.
    Type(Sym),
    Expr(Tree),
}

pub struct DefDef {
    pub sym: Sym,
    pub type_params: Vec<Sym>,
    /// The parameters of all lists.
    pub params: Vec<Sym>,
    /// Absent if abstract or native. That of an auxiliary constructor is a block whose first statement ends in
    /// `Apply(Select(This, constructor), args)`.
    pub body: Option<Tree>,
}

pub struct ClassDef {
    /// For an object, its class.
    pub sym: Sym,
    /// Each parameter of the primary constructor, with the member that it initialises. Only `early` and
    /// `super_call` refer to the parameters; the body refers to the members.
    pub params: Vec<(Sym, Sym)>,
    pub early: Vec<EarlyDef>,
    /// `Apply(Select(Super, constructor), args)`, at the end of a block if arguments are named. A trait has none.
    pub super_call: Option<Tree>,
    /// The members that have trees, and the statements of the constructor. Setters and case methods are only in `decls`.
    pub body: Vec<Stat>,
    /// Where each parent is written.
    pub parent_spans: Vec<Span>,
}

/// A value of the constructor, which later early definitions and the super call see, and the member that it initialises.
pub struct EarlyDef {
    pub local: Sym,
    pub member: Sym,
    pub rhs: Tree,
}

#[derive(Clone)]
pub struct Case {
    pub pattern: Pattern,
    pub guard: Option<Tree>,
    pub body: Tree,
}

#[derive(Clone)]
pub struct Pattern {
    pub kind: PatternKind,
    /// The type of the values that it matches.
    pub ty: Ty,
    pub span: Span,
}

#[derive(Clone)]
pub enum PatternKind {
    Wildcard,
    Bind(Sym, Box<Pattern>),
    /// A test for this type, which null fails.
    Typed(Ty),
    /// A literal or stable identifier, compared with `==`.
    Value(Tree),
    /// A test for the pattern's type, which is a case class, and a pattern for each of its `case_fields`.
    Case(Vec<Pattern>),
    /// A test for the type of `argument`, and then `call`, which applies `unapply` or `unapplySeq` to `argument`. With
    /// no parts the result is a `Boolean`; otherwise it is an `Option` of the only part or of a `ProductN` of them.
    Extractor {
        argument: Sym,
        call: Tree,
        parts: Vec<Pattern>,
    },
    /// The elements of a `Seq`, and a pattern for the `Seq` of the others. Only the last part of a `Case` with a
    /// repeated parameter or of an `unapplySeq`.
    Sequence(Vec<Pattern>, Option<Box<Pattern>>),
    Alternatives(Vec<Pattern>),
}

/// A walk over typed trees. An overriding method goes deeper by calling the `walk_` function of the same name.
pub trait Visitor: Sized {
    fn tree(&mut self, tree: &Tree) {
        walk_tree(self, tree);
    }

    fn stat(&mut self, stat: &Stat) {
        walk_stat(self, stat);
    }

    fn class(&mut self, class: &ClassDef) {
        walk_class(self, class);
    }

    fn pattern(&mut self, pattern: &Pattern) {
        walk_pattern(self, pattern);
    }
}

pub fn walk_tree(visitor: &mut impl Visitor, tree: &Tree) {
    match &tree.kind {
        Kind::Literal(_) | Kind::ClassOf(_) | Kind::Ident(_) | Kind::This(_) | Kind::Super(..) => {}
        Kind::New | Kind::Overloaded(..) | Kind::Error => {}
        Kind::Select(inner, _) | Kind::TypeApply(inner, _) | Kind::Spread(inner) | Kind::Typed(inner) => {
            visitor.tree(inner)
        }
        Kind::Throw(inner) | Kind::Return(_, inner) | Kind::Function(_, inner) => visitor.tree(inner),
        Kind::Apply(function, args) => std::iter::once(function).chain(args).for_each(|part| visitor.tree(part)),
        Kind::Varargs(_, args) => args.iter().for_each(|arg| visitor.tree(arg)),
        Kind::Assign(first, second) | Kind::While(first, second) | Kind::DoWhile(first, second) => {
            visitor.tree(first);
            visitor.tree(second);
        }
        Kind::If(condition, then, otherwise) => [condition, then, otherwise].iter().for_each(|part| visitor.tree(part)),
        Kind::Try(body, cases, finalizer) => {
            visitor.tree(body);
            walk_cases(visitor, cases);
            finalizer.iter().for_each(|finalizer| visitor.tree(finalizer));
        }
        Kind::Match(scrutinee, cases) => {
            visitor.tree(scrutinee);
            walk_cases(visitor, cases);
        }
        Kind::PartialFunction(_, cases) => walk_cases(visitor, cases),
        Kind::Block(stats, result) => {
            stats.iter().for_each(|stat| visitor.stat(stat));
            visitor.tree(result);
        }
    }
}

pub fn walk_cases(visitor: &mut impl Visitor, cases: &[Case]) {
    for case in cases {
        visitor.pattern(&case.pattern);
        case.guard.iter().for_each(|guard| visitor.tree(guard));
        visitor.tree(&case.body);
    }
}

pub fn walk_stat(visitor: &mut impl Visitor, stat: &Stat) {
    match stat {
        Stat::Val(_, rhs) => rhs.iter().for_each(|rhs| visitor.tree(rhs)),
        Stat::Def(def) => def.body.iter().for_each(|body| visitor.tree(body)),
        Stat::Class(class) => visitor.class(class),
        Stat::Type(_) => {}
        Stat::Expr(tree) => visitor.tree(tree),
    }
}

pub fn walk_class(visitor: &mut impl Visitor, class: &ClassDef) {
    class.early.iter().for_each(|early| visitor.tree(&early.rhs));
    class.super_call.iter().for_each(|call| visitor.tree(call));
    class.body.iter().for_each(|stat| visitor.stat(stat));
}

pub fn walk_pattern(visitor: &mut impl Visitor, pattern: &Pattern) {
    match &pattern.kind {
        PatternKind::Wildcard | PatternKind::Typed(_) => {}
        PatternKind::Bind(_, inner) => visitor.pattern(inner),
        PatternKind::Value(tree) => visitor.tree(tree),
        PatternKind::Case(parts) | PatternKind::Alternatives(parts) => {
            parts.iter().for_each(|part| visitor.pattern(part))
        }
        PatternKind::Extractor { call, parts, .. } => {
            visitor.tree(call);
            parts.iter().for_each(|part| visitor.pattern(part));
        }
        PatternKind::Sequence(elements, rest) => {
            elements.iter().chain(rest.as_deref()).for_each(|part| visitor.pattern(part))
        }
    }
}
