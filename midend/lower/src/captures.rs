//! Finds what each local method and local class uses from the code around it.
//!
//! ```text
//! def f(a: Int, b: Int) = { def g = a; () => g + b }   =>   g captures a; the closure captures a and b
//! ```
//! A member class captures nothing: what it uses, the nearest local class around it must have.

use crate::code::{Expr, Node, Var};
use crate::erasure::{Erasure, mixed_in};
use crate::program::{ClassId, Method, Nesting, Program, Role, VarKind};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{Dispatch, Name, Op};
use std::collections::BTreeSet;

#[derive(Default)]
pub struct Captures {
    /// For each class; empty unless it is local.
    pub of_class: Vec<BTreeSet<Var>>,
    of_method: Vec<BTreeSet<Var>>,
    local_classes: FxHashMap<Name, ClassId>,
    /// By the names of the class and the method.
    local_methods: FxHashMap<(Name, Name), usize>,
    /// The variables that a method other than their own assigns.
    pub assigned: BTreeSet<Var>,
}

#[derive(Clone, Copy, PartialEq)]
enum Capturer {
    Class(ClassId),
    Method(usize),
}

/// What a method needs, or a class for the local traits that it mixes in.
struct Needs {
    user: Capturer,
    free: Vec<Var>,
    callees: Vec<Capturer>,
    bound: FxHashSet<Var>,
}

impl Captures {
    fn callee(&self, call: &Expr) -> Option<Capturer> {
        match &call.node {
            Node::Op(Op::Call(Dispatch::Static, method, _)) => {
                self.local_methods.get(&(method.class, method.signature.name)).copied().map(Capturer::Method)
            }
            Node::Op(Op::New(method, _) | Op::Call(Dispatch::Direct, method, _))
                if method.signature.is_constructor() =>
            {
                self.local_classes.get(&method.class).copied().map(Capturer::Class)
            }
            _ => None,
        }
    }

    fn of(&self, capturer: Capturer) -> &BTreeSet<Var> {
        match capturer {
            Capturer::Class(id) => &self.of_class[id],
            Capturer::Method(index) => &self.of_method[index],
        }
    }

    /// What a call must pass after its arguments.
    pub fn of_callee(&self, call: &Expr) -> Option<&BTreeSet<Var>> {
        self.callee(call).map(|callee| self.of(callee))
    }

    pub fn of_local_method(&self, class: Name, method: &Method) -> &BTreeSet<Var> {
        &self.of_method[self.local_methods[&(class, method.signature.name)]]
    }
}

pub fn run(program: &mut Program, _: &Erasure) {
    let mut captures = Captures { of_class: vec![BTreeSet::new(); program.classes.len()], ..Captures::default() };
    for (id, class) in program.classes.iter().enumerate() {
        if class.nesting == Nesting::Local {
            captures.local_classes.insert(class.header.name, id);
        }
        for method in class.methods.iter().filter(|method| method.role == Role::Local) {
            captures.local_methods.insert((class.header.name, method.signature.name), captures.of_method.len());
            captures.of_method.push(BTreeSet::new());
        }
    }
    let mut all = Vec::new();
    for (id, class) in program.classes.iter().enumerate() {
        all.extend(class.methods.iter().map(|method| needs(program, &mut captures, id, method)));
        let callees = local_mixins(program, id).into_iter().map(Capturer::Class).collect();
        all.push(Needs { user: Capturer::Class(id), free: Vec::new(), callees, bound: FxHashSet::default() });
    }
    all.retain(|needs| !needs.free.is_empty() || !needs.callees.is_empty());
    // A closure comes after the class of the method that makes it, so backwards is mostly inside out.
    while all.iter().rev().fold(false, |changed, needs| propagate(program, &mut captures, needs) | changed) {}
    program.captures = captures;
}

/// The local traits whose captured variables this class has to supply.
pub fn local_mixins(program: &Program, id: ClassId) -> Vec<ClassId> {
    let class = program.classes[id].sym;
    if !class.exists() || class.is_trait() {
        return Vec::new();
    }
    mixed_in(class).filter(|mixin| mixin.is_local()).map(|mixin| program.class_ids[&mixin]).collect()
}

fn needs(program: &Program, captures: &mut Captures, id: ClassId, method: &Method) -> Needs {
    let user = match method.role {
        Role::Local => {
            Capturer::Method(captures.local_methods[&(program.classes[id].header.name, method.signature.name)])
        }
        _ => Capturer::Class(id),
    };
    let (mut free, mut assigned, mut callees) = (Vec::new(), Vec::new(), Vec::new());
    let mut bound: FxHashSet<Var> = method.params.iter().copied().collect();
    if let Some(body) = &method.body {
        body.visit(&mut |expr| match expr.node {
            Node::Let(var) | Node::Catch(var) => drop(bound.insert(var)),
            Node::Get(var) => free.push(var),
            Node::Set(var) => assigned.push(var),
            _ => callees.extend(captures.callee(expr)),
        });
    }
    assigned.retain(|var| !bound.contains(var));
    free.retain(|&var| !bound.contains(&var) && program.vars[var].kind != VarKind::Module);
    free.extend(&assigned);
    captures.assigned.extend(assigned);
    Needs { user, free, callees, bound }
}

/// Returns whether any set grew.
fn propagate(program: &Program, captures: &mut Captures, needs: &Needs) -> bool {
    let passed = needs.callees.iter().flat_map(|&callee| captures.of(callee)).filter(|var| !needs.bound.contains(var));
    let mut vars: Vec<Var> = needs.free.iter().chain(passed).copied().collect();
    let set = match needs.user {
        Capturer::Method(index) => &mut captures.of_method[index],
        Capturer::Class(mut id) => loop {
            vars.retain(|&var| var != program.classes[id].this);
            match program.classes[id].nesting {
                Nesting::Static => return false,
                Nesting::Member(outer) => id = outer,
                Nesting::Local => break &mut captures.of_class[id],
            }
        },
    };
    let before = set.len();
    set.extend(vars);
    set.len() > before
}
