//! The classes being lowered. They form a flat list from the start: nesting shows only in the variables they use.

use crate::captures::Captures;
use crate::code::{Expr, Label, Node, Var};
use rustc_hash::FxHashMap;
use scalade_ir as ir;
use scalade_syntax::Diagnostic;
use scalade_types::Sym;
use scalade_types::tree::{ClassDef, Unit};
use std::rc::Rc;

/// An index into [`Program::classes`].
pub type ClassId = usize;

#[derive(Default)]
pub struct Program {
    pub sources: Vec<Rc<ClassDef>>,
    pub classes: Vec<Class>,
    pub class_ids: FxHashMap<Sym, ClassId>,
    pub vars: Vars,
    /// The variable of each local value and parameter, and the receiver of each class.
    pub var_of: FxHashMap<Sym, Var>,
    /// The method that each local method, lazy value and object has become.
    pub local_methods: FxHashMap<Sym, ir::MethodRef>,
    pub captures: Captures,
    pub diagnostics: Vec<Diagnostic>,
    /// Whether it is written for later versions of Scala.
    pub is_later: bool,
    labels: u32,
}

pub struct Class {
    /// All but the methods.
    pub header: ir::Class,
    /// `Sym::NONE` for a closure.
    pub sym: Sym,
    /// The class of the source in which it is written, or `Sym::NONE`.
    pub host: Sym,
    pub nesting: Nesting,
    pub this: Var,
    pub methods: Vec<Method>,
}

/// How the code of a class reaches the variables around it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Nesting {
    Static,
    /// Through its outer instance, of this class, whose receiver is the first parameter of every constructor.
    Member(ClassId),
    /// It captures those that it uses.
    Local,
}

pub struct Method {
    pub signature: ir::Signature,
    pub flags: ir::Flags,
    pub role: Role,
    /// `Sym::NONE` unless it was written in the source.
    pub sym: Sym,
    /// The receiver, if any, comes first.
    pub params: Vec<Var>,
    pub body: Option<Expr>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Member,
    PrimaryConstructor,
    /// The method that computes a lazy member once.
    LazyInitialiser,
    /// A static method that was defined in a block.
    Local,
}

pub struct Variable {
    pub name: ir::Name,
    pub ty: ir::Ty,
    pub kind: VarKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VarKind {
    Fixed,
    Mutable,
    Volatile,
    /// The receiver of a static object, which nobody needs to capture.
    Module,
}

#[derive(Default)]
pub struct Vars(Vec<Variable>);

impl Program {
    pub fn new(units: &[Unit]) -> Program {
        let is_later = units.iter().any(|unit| unit.file.uses_later_feature());
        Program {
            is_later,
            sources: units.iter().flat_map(|unit| unit.classes.clone()).collect(),
            ..Program::default()
        }
    }

    pub fn new_label(&mut self) -> Label {
        self.labels += 1;
        Label(self.labels)
    }
}

/// Every body, with the name of its class.
pub fn bodies(classes: &mut [Class]) -> impl Iterator<Item = (ir::Name, &mut Expr)> {
    classes.iter_mut().flat_map(|class| {
        let name = class.header.name;
        class.methods.iter_mut().filter_map(move |method| Some((name, method.body.as_mut()?)))
    })
}

impl Class {
    pub fn add_field(&mut self, name: ir::Name, ty: ir::Ty, flags: ir::Flags) -> ir::FieldRef {
        self.header.fields.push(ir::Field { name, ty, flags });
        ir::FieldRef { class: self.header.name, name, ty }
    }
}

impl Method {
    pub fn new(signature: ir::Signature, flags: ir::Flags, params: Vec<Var>, body: Expr) -> Method {
        Method { signature, flags, role: Role::Member, sym: Sym::NONE, params, body: Some(body) }
    }

    pub fn bodiless(signature: ir::Signature, flags: ir::Flags) -> Method {
        Method { signature, flags, role: Role::Member, sym: Sym::NONE, params: Vec::new(), body: None }
    }
}

impl Variable {
    pub fn is_mutable(&self) -> bool {
        matches!(self.kind, VarKind::Mutable | VarKind::Volatile)
    }
}

impl Vars {
    pub fn add(&mut self, name: ir::Name, ty: ir::Ty, kind: VarKind) -> Var {
        self.0.push(Variable { name, ty, kind });
        Var(self.0.len() as u32 - 1)
    }

    pub fn temporary(&mut self, ty: ir::Ty) -> Var {
        self.add(ir::Name::default(), ty, VarKind::Fixed)
    }

    pub fn get(&self, var: Var) -> Expr {
        Expr::new(Node::Get(var), Vec::new(), self[var].ty)
    }
}

impl std::ops::Index<Var> for Vars {
    type Output = Variable;

    fn index(&self, var: Var) -> &Variable {
        &self.0[var.0 as usize]
    }
}

impl std::ops::IndexMut<Var> for Vars {
    fn index_mut(&mut self, var: Var) -> &mut Variable {
        &mut self.0[var.0 as usize]
    }
}
