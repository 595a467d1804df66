//! The IR's view of types and symbols: erased types, signatures, fields and outer pointers.
//!
//! All of it follows from symbols alone, so that a library and its users agree.

use crate::code::Expr;
use crate::{known, names};
use rustc_hash::FxHashMap;
use scalade_ir::{self as ir, ArrayBase, Dispatch, FieldRef, MethodRef, Prim, Signature};
use scalade_syntax::{Constant, FileId};
use scalade_types::{Flags, Primitive, Sym, Ty, TyKind};
use std::cell::RefCell;

#[derive(Default)]
pub struct Erasure {
    pub class_names: RefCell<FxHashMap<Sym, ir::Name>>,
    pub classes: RefCell<FxHashMap<ir::Name, Sym>>,
    pub counters: RefCell<FxHashMap<(FileId, String), u32>>,
    types: RefCell<FxHashMap<Ty, ir::Ty>>,
    signatures: RefCell<FxHashMap<Sym, Signature>>,
}

pub fn primitive(primitive: Primitive) -> ir::Ty {
    ir::Ty::Prim(match primitive {
        Primitive::Unit => return ir::Ty::Void,
        Primitive::Boolean => Prim::Bool,
        Primitive::Byte => Prim::Byte,
        Primitive::Short => Prim::Short,
        Primitive::Char => Prim::Char,
        Primitive::Int => Prim::Int,
        Primitive::Long => Prim::Long,
        Primitive::Float => Prim::Float,
        Primitive::Double => Prim::Double,
    })
}

/// The type in which a variable holds a result of this type.
pub fn storable(ty: ir::Ty) -> ir::Ty {
    if ty == ir::Ty::Void { known::boxed_unit() } else { ty }
}

/// Whether only code in the same source can use the member. That of a trait is also used by the classes that mix it
/// in, and a field of a case class by patterns.
pub fn is_class_private(member: Sym) -> bool {
    member.is(Flags::PRIVATE) && !member.is(Flags::CASE_ACCESSOR | Flags::JAVA) && !member.owner().is_trait()
}

/// Whether the member is a field without accessors.
pub fn is_bare_field(member: Sym) -> bool {
    member.is_value() && (member.is(Flags::JAVA) || is_class_private(member) && !member.is(Flags::LAZY))
}

/// The value of a constant `final val`, which needs no field (SLS 4.1).
pub fn constant_of(member: Sym) -> Option<Constant> {
    match member.info().kind() {
        TyKind::Constant(value) if member.is_value() && !member.is(Flags::LAZY | Flags::MUTABLE | Flags::DEFERRED) => {
            Some(value)
        }
        _ => None,
    }
}

/// Whether instances keep the instance of the class around them.
pub fn has_outer(class: Sym) -> bool {
    !(class.is_local() || class.is_static() || class.is(Flags::JAVA) && class.is_trait())
}

/// The traits that a class adds to its superclass, nearest first.
pub fn mixed_in(class: Sym) -> impl DoubleEndedIterator<Item = Sym> {
    let ancestors = &class.linearization()[1..];
    let inherited = ancestors.iter().position(|ancestor| !ancestor.is_trait()).unwrap_or(ancestors.len());
    ancestors[..inherited].iter().copied()
}

impl Erasure {
    /// The type of an expression or result, in which `Unit` is `Void`.
    pub fn result(&self, ty: Ty) -> ir::Ty {
        if let Some(&known) = self.types.borrow().get(&ty) {
            return known;
        }
        let erased = match ty.erased().kind() {
            TyKind::Ref(_, _, [element]) => self.value(*element).array_of(),
            TyKind::Ref(_, class, _) => class.primitive().map_or_else(|| self.class(class), primitive),
            _ => known::object(),
        };
        self.types.borrow_mut().insert(ty, erased);
        erased
    }

    /// The type of a parameter, variable, field or array element.
    pub fn value(&self, ty: Ty) -> ir::Ty {
        storable(self.result(ty))
    }

    pub fn class(&self, class: Sym) -> ir::Ty {
        ir::Ty::Class(self.class_name(class))
    }

    /// The symbol of an erased class, unless only its name is known.
    pub fn symbol(&self, ty: ir::Ty) -> Option<Sym> {
        let ir::Ty::Class(name) = ty else { return None };
        self.classes.borrow().get(&name).copied()
    }

    /// Subtyping as the JVM's verifier needs it: an interface does not conform to the class that its trait extends.
    pub fn conforms(&self, found: ir::Ty, wanted: ir::Ty) -> bool {
        if found == wanted {
            return true;
        }
        match (found, wanted) {
            _ if !found.is_reference() || !wanted.is_reference() => false,
            _ if found == ir::Ty::Null || wanted == known::object() => true,
            (ir::Ty::Array(_, 2..) | ir::Ty::Array(ArrayBase::Class(_), _), ir::Ty::Array(..)) => {
                found.element().zip(wanted.element()).is_some_and(|(found, wanted)| self.conforms(found, wanted))
            }
            _ => self.symbol(found).zip(self.symbol(wanted)).is_some_and(|(found, wanted)| {
                (wanted.is_trait() || !found.is_trait()) && found.is_subclass_of(wanted)
            }),
        }
    }

    /// That of a method or constructor, or of the getter of a value or object.
    pub fn signature(&self, member: Sym) -> Signature {
        if let Some(known) = self.signatures.borrow().get(&member) {
            return known.clone();
        }
        let (info, owner) = (member.erased_info(), member.owner());
        let outer = (member.is_constructor() && has_outer(owner)).then(|| self.class(owner.owner()));
        let params = outer.into_iter().chain(info.param_types().iter().map(|&ty| self.value(ty))).collect();
        let signature = Signature { name: self.member_name(member), params, result: self.result(info.final_result()) };
        self.signatures.borrow_mut().insert(member, signature.clone());
        signature
    }

    pub fn method(&self, member: Sym) -> MethodRef {
        MethodRef { class: self.class_name(member.owner()), signature: self.signature(member) }
    }

    /// The setter of a variable, or the one by which a trait initialises a `val`.
    pub fn setter(&self, member: Sym) -> MethodRef {
        let (getter, class) = (self.signature(member), self.class_name(member.owner()));
        let name = if member.is(Flags::MUTABLE) {
            format!("{}_$eq", getter.name)
        } else {
            format!("{}$_setter_${}_$eq", class.replace('/', "$"), getter.name)
        };
        MethodRef::new(class, name, &[storable(getter.result)], ir::Ty::Void)
    }

    /// The field of a value that a class declares.
    pub fn field(&self, member: Sym) -> FieldRef {
        let getter = self.signature(member);
        FieldRef::new(self.class_name(member.owner()), getter.name, storable(getter.result))
    }

    /// The method of a trait that computes one of its lazy values or objects.
    pub fn lazy_initialiser(&self, member: Sym) -> MethodRef {
        let (getter, class) = (self.signature(member), self.class_name(member.owner()));
        MethodRef::new(class, format!("{}$initial", getter.name), &[ir::Ty::Class(class)], storable(getter.result))
    }

    /// The static method that runs the statements of a trait.
    pub fn trait_initialiser(&self, class: Sym) -> MethodRef {
        MethodRef::new(self.class_name(class), "$init$", &[self.class(class)], ir::Ty::Void)
    }

    pub fn outer_field(&self, class: Sym) -> FieldRef {
        FieldRef::new(self.class_name(class), "$outer", self.class(class.owner()))
    }

    /// What stands for [`Erasure::outer_field`] in a trait.
    pub fn outer_getter(&self, class: Sym) -> MethodRef {
        let name = self.class_name(class);
        MethodRef::new(name, names::expanded(name, "$outer"), &[], self.class(class.owner()))
    }

    pub fn outer_of(&self, class: Sym, instance: Expr) -> Expr {
        if class.is_trait() {
            Expr::call(Dispatch::Virtual, self.outer_getter(class), vec![instance])
        } else {
            instance.field(self.outer_field(class))
        }
    }
}
