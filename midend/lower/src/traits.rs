//! Records in the symbols of traits what the classes that mix them in must do, since these may not see the trees.
//!
//! ```text
//! trait T extends A { def f = super.f; println() }
//! =>  trait T [MIXIN] { private [MIXIN] def super$f }
//! ```
//! A protected Java method can be called only by a subclass, so a trait calls it through a `protected$f`.

use crate::erasure::{Erasure, constant_of};
use crate::program::Program;
use scalade_syntax::Name;
use scalade_types::tree::{ClassDef, Kind, Stat, Visitor, walk_class};
use scalade_types::{Flags, Namespace, Sym, SymKind, Ty};

/// The call that an accessor stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Access {
    Super,
    Protected,
}

impl Access {
    fn name(self, member: Sym) -> Name {
        let prefix = if self == Access::Super { "super" } else { "protected" };
        Name::new(&format!("{prefix}${}", member.name()))
    }

    /// What an accessor does, and the name of the member to which it does it.
    pub fn of(accessor: Sym) -> (Access, Name) {
        let (kind, rest) = accessor.name().as_str().split_once('$').expect("an accessor's name has a prefix");
        (if kind == "super" { Access::Super } else { Access::Protected }, Name::new(rest))
    }

    /// The accessor in `owner` for this use of `member`, made if need be.
    pub fn accessor(self, owner: Sym, member: Sym) -> Sym {
        let (name, this) = (self.name(member), Ty::this(owner));
        let known = owner.decl(name, Namespace::Term).into_iter().find(|&known| this.members_match(known, member));
        known.unwrap_or_else(|| {
            let flags = Flags::PRIVATE | Flags::MIXIN | Flags::SYNTHETIC | member.flags() & Flags::JAVA;
            let accessor = Sym::new(SymKind::Method, owner, name, flags, owner.span());
            owner.decls().enter(accessor.with_info(this.member_info(member)));
            accessor
        })
    }
}

pub fn run(program: &mut Program, _: &Erasure) {
    program.sources.iter().for_each(|class| Initialisers.class(class));
}

/// Marks the traits that have statements. Accessors are entered when `translate` meets their uses.
struct Initialisers;

impl Visitor for Initialisers {
    fn class(&mut self, class: &ClassDef) {
        let runs = |stat: &Stat| match stat {
            Stat::Val(value, Some(rhs)) if constant_of(*value).is_some() => !matches!(rhs.kind, Kind::Literal(_)),
            Stat::Val(value, rhs) => rhs.is_some() && !value.is(Flags::LAZY),
            Stat::Expr(_) => true,
            _ => false,
        };
        if class.sym.is_trait() && (!class.early.is_empty() || class.body.iter().any(runs)) {
            class.sym.add_flags(Flags::MIXIN);
        }
        walk_class(self, class);
    }
}
