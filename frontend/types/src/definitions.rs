//! The classes that the specification names.

use crate::table::table;
use crate::{Namespace, Sym, Ty, TyKind};
use rustc_hash::FxHashMap;
use scalade_syntax::{Constant, Name};
use std::cell::RefCell;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Primitive {
    Unit,
    Boolean,
    Byte,
    Short,
    Char,
    Int,
    Long,
    Float,
    Double,
}

impl Primitive {
    pub const ALL: [Primitive; 9] = {
        use Primitive::*;
        [Unit, Boolean, Byte, Short, Char, Int, Long, Float, Double]
    };

    pub fn name(self) -> &'static str {
        ["Unit", "Boolean", "Byte", "Short", "Char", "Int", "Long", "Float", "Double"][self as usize]
    }

    pub fn ty(self) -> Ty {
        defs().primitives[self as usize].1
    }

    pub fn class(self) -> Sym {
        defs().primitives[self as usize].0
    }

    pub fn is_numeric(self) -> bool {
        self >= Primitive::Byte
    }

    /// Weak conformance (SLS 3.5.3).
    pub fn widens_to(self, other: Primitive) -> bool {
        self == other || self.is_numeric() && self < other && other != Primitive::Char
    }

    /// The type in which an operation on these two numbers is done (SLS 12.2.1).
    pub fn operation_type(self, other: Primitive) -> Primitive {
        self.max(other).max(Primitive::Int)
    }
}

/// The types that the compiler defines are fields. Library classes are found on first use, and are `Sym::NONE` if missing.
pub struct Definitions {
    pub scala: Sym,
    pub java_lang: Sym,
    pub empty_package: Sym,
    pub any_class: Sym,
    pub any_val_class: Sym,
    /// `java.lang.Object`, of which `AnyRef` is an alias.
    pub object_class: Sym,
    pub nothing_class: Sym,
    pub null_class: Sym,
    pub singleton_class: Sym,
    pub any: Ty,
    pub any_val: Ty,
    pub any_ref: Ty,
    pub nothing: Ty,
    pub null: Ty,
    pub unit: Ty,
    pub boolean: Ty,
    pub int: Ty,
    pub(crate) primitives: [(Sym, Ty); 9],
    pub(crate) found: RefCell<FxHashMap<(&'static str, Namespace), Sym>>,
    pub(crate) families: RefCell<FxHashMap<(&'static str, usize), Sym>>,
}

#[inline]
pub fn defs() -> &'static Definitions {
    table().definitions.get().expect("the table defines them when it is made")
}

impl Definitions {
    fn find(&self, path: &'static str, namespace: Namespace) -> Sym {
        table().memo(&self.found, (path, namespace), || {
            let (owner, name) = match path.rsplit_once('.') {
                Some((owner, name)) => (self.module(owner), name),
                None => (Sym::ROOT, path),
            };
            let owner = if owner.is_module() { owner.module_class() } else { owner };
            owner.first_decl(Name::new(name), namespace)
        })
    }

    /// The static class of this full name.
    pub fn class(&self, path: &'static str) -> Sym {
        self.find(path, Namespace::Type)
    }

    /// The static object or the package of this full name.
    pub fn module(&self, path: &'static str) -> Sym {
        self.find(path, Namespace::Term)
    }

    fn family(&self, name: &'static str, arity: usize) -> Sym {
        let find = || self.scala.first_decl(Name::new(&format!("{name}{arity}")), Namespace::Type);
        table().memo(&self.families, (name, arity), find)
    }

    pub fn function_class(&self, arity: usize) -> Sym {
        self.family("Function", arity)
    }

    pub fn tuple_class(&self, arity: usize) -> Sym {
        self.family("Tuple", arity)
    }

    pub fn product_class(&self, arity: usize) -> Sym {
        self.family("Product", arity)
    }

    pub fn array_class(&self) -> Sym {
        self.class("scala.Array")
    }

    pub fn seq_class(&self) -> Sym {
        self.class("scala.collection.Seq")
    }

    pub fn string(&self) -> Ty {
        self.class("java.lang.String").of(&[])
    }

    pub fn throwable(&self) -> Ty {
        self.class("java.lang.Throwable").of(&[])
    }

    pub fn function(&self, params: &[Ty], result: Ty) -> Ty {
        self.function_class(params.len()).of(&[params, &[result]].concat())
    }

    pub fn constant_type(&self, value: Constant) -> Ty {
        match value {
            Constant::Unit => self.unit,
            Constant::Null => self.null,
            Constant::Boolean(_) => self.boolean,
            Constant::Byte(_) => Primitive::Byte.ty(),
            Constant::Short(_) => Primitive::Short.ty(),
            Constant::Char(_) => Primitive::Char.ty(),
            Constant::Int(_) => self.int,
            Constant::Long(_) => Primitive::Long.ty(),
            Constant::Float(_) => Primitive::Float.ty(),
            Constant::Double(_) => Primitive::Double.ty(),
            Constant::String(_) => self.string(),
        }
    }
}

impl Sym {
    pub fn primitive(self) -> Option<Primitive> {
        defs().primitives.iter().position(|&(class, _)| class == self).map(|index| Primitive::ALL[index])
    }
}

impl Ty {
    /// The value class that this is, after widening and expanding aliases.
    pub fn primitive(self) -> Option<Primitive> {
        self.type_symbol().primitive()
    }

    pub fn numeric(self) -> Option<Primitive> {
        self.primitive().filter(|primitive| primitive.is_numeric())
    }

    /// The parameter types and the result, if this is a `FunctionN` itself.
    pub fn as_function(self) -> Option<(crate::Tys, Ty)> {
        let TyKind::Ref(_, class, [params @ .., result]) = self.dealias().kind() else { return None };
        (class.owner() == defs().scala && class == defs().function_class(params.len())).then_some((params, *result))
    }

    /// The element type, if this is an `Array` itself.
    pub fn as_array(self) -> Option<Ty> {
        match self.widen_dealias().kind() {
            TyKind::Ref(_, class, [element]) if class == defs().array_class() => Some(*element),
            _ => None,
        }
    }
}
