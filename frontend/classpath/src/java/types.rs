//! Descriptors and generic signatures (JVMS 4.3, 4.7.9.1) as Scala types.

use super::JavaClass;
use crate::absent_class;
use scalade_classfile::Access;
use scalade_syntax::{Name, Span};
use scalade_types::raw::{self, as_parent, raw_args, raw_prefix, unknown};
use scalade_types::{Flags, Namespace, Primitive, Sym, SymKind, Syms, Ty, TyKind, defs};

pub(super) const OBJECT: &str = "java/lang/Object";

/// Every method gives `None` for malformed text.
#[derive(Clone, Copy)]
pub(super) struct TypeReader {
    java: JavaClass,
    /// The class or member whose signature this is.
    owner: Sym,
    /// The owner's type parameters.
    params: Syms,
    rest: &'static str,
}

/// Where Java says `Object`, any Scala value will do.
fn object_as_any(ty: Ty) -> Ty {
    if ty == defs().any_ref { defs().any } else { ty }
}

impl JavaClass {
    fn resolve(self, name: &str) -> Sym {
        if name == OBJECT {
            return defs().object_class;
        }
        if let Some(nested) = self.file.nested(name).filter(|nested| nested.outer.len() < name.len()) {
            let (outer, simple_name) = (self.resolve(nested.outer), Name::new(nested.simple_name));
            // A source that hides a Java class may have only the companion of its static members.
            let companion = outer.owner().decl(outer.name(), Namespace::Term).into_iter().find(|sym| sym.is_module());
            let owner = companion.filter(|_| nested.access.contains(Access::STATIC)).map_or(outer, Sym::module_class);
            return member_class(owner, simple_name);
        }
        match name.rsplit_once('/') {
            Some((path, name)) => member_class(
                path.split('/').fold(Sym::ROOT, |outer, part| outer.enter_package(part.into())),
                name.into(),
            ),
            None => member_class(defs().empty_package, name.into()),
        }
    }

    pub(super) fn raw_type(self, name: &str) -> Ty {
        raw::raw_type(self.resolve(name))
    }
}

fn member_class(owner: Sym, name: Name) -> Sym {
    owner.first_decl(name, Namespace::Type).existing().unwrap_or_else(|| absent_class(owner, name))
}

impl TypeReader {
    pub fn new(java: JavaClass, owner: Sym, text: &'static str) -> TypeReader {
        TypeReader { java, owner, params: &[], rest: text }
    }

    fn eat(&mut self, expected: char) -> bool {
        self.rest.strip_prefix(expected).map(|rest| self.rest = rest).is_some()
    }

    fn until(&mut self, ends: &[char]) -> Option<&'static str> {
        let (text, rest) = self.rest.split_at(self.rest.find(ends)?);
        self.rest = rest;
        Some(text)
    }

    /// The name of each type parameter, and the text from its bounds on.
    fn skip_type_params(&mut self) -> Option<Vec<(&'static str, &'static str)>> {
        let mut params = Vec::new();
        if self.eat('<') {
            while !self.eat('>') {
                params.push((self.until(&[':'])?, self.rest));
                while self.eat(':') {
                    self.skip_bound()?;
                }
            }
        }
        Some(params)
    }

    fn skip_bound(&mut self) -> Option<()> {
        if !self.rest.starts_with(':') {
            let mut depth = 0;
            let end = self.rest.bytes().position(|byte| {
                depth += i32::from(byte == b'<') - i32::from(byte == b'>');
                byte == b';' && depth == 0
            })?;
            self.rest = &self.rest[end + 1..];
        }
        Some(())
    }

    /// Their bounds, which may mention any class, are read on demand.
    pub fn type_params(&mut self, flags: Flags) -> Syms {
        let found = self.skip_type_params().unwrap_or_default();
        let create =
            |&(name, _): &(&str, _)| Sym::new(SymKind::AbstractType, self.owner, name.into(), flags, Span::NONE);
        self.params = Sym::list(&found.iter().map(create).collect::<Vec<_>>());
        for (param, (_, rest)) in self.params.iter().zip(found) {
            let mut reader = TypeReader { rest, ..*self };
            param.set_completer(move |param| param.set_info(reader.bounds().unwrap_or_else(Ty::no_bounds)));
        }
        self.params
    }

    fn bounds(&mut self) -> Option<Ty> {
        let mut parts = Vec::new();
        while self.eat(':') {
            if !self.rest.starts_with(':') {
                parts.push(self.ty()?);
            }
        }
        Some(Ty::bounds(defs().nothing, object_as_any(Ty::intersection(&parts))))
    }

    pub fn parents(mut self) -> Option<Vec<Ty>> {
        self.skip_type_params()?;
        let mut parents = Vec::new();
        while parents.is_empty() || !self.rest.is_empty() {
            parents.push(as_parent(self.ty()?));
        }
        Some(parents)
    }

    /// A method's type, without its first `skipped` parameters.
    pub fn method(mut self, skipped: usize, is_varargs: bool) -> Option<Ty> {
        let is_constructor = self.owner.is_constructor();
        let type_params = self.type_params(if is_constructor { Flags::EXISTENTIAL } else { Flags::PARAM });
        self.eat('(').then_some(())?;
        let mut params = Vec::new();
        while !self.eat(')') {
            let mut last = self;
            let element =
                if is_varargs && last.eat('[') { last.ty().filter(|_| last.rest.starts_with(')')) } else { None };
            match element {
                Some(element) => {
                    params.push(Ty::repeated(element));
                    self = last;
                }
                None => params.push(object_as_any(self.ty()?)),
            }
        }
        let params = params.get(skipped..)?;
        if !is_constructor {
            return Some(Ty::poly(type_params, Ty::anonymous_method(self.owner, params, self.ty()?)));
        }
        // A Scala constructor has no type parameters of its own.
        let close = |param: &Ty| match param.kind() {
            TyKind::Repeated(element) => Ty::repeated(element.abstract_over(type_params)),
            _ => param.abstract_over(type_params),
        };
        let params: Vec<Ty> = params.iter().map(close).collect();
        Some(Ty::anonymous_method(self.owner, &params, self.java.class.own_type()))
    }

    pub fn ty(&mut self) -> Option<Ty> {
        let (head, rest) = self.rest.split_at_checked(1)?;
        self.rest = rest;
        let primitive = match head {
            "L" => return self.class_type(),
            "T" => return self.variable(),
            "[" => return self.array(),
            "V" => Primitive::Unit,
            "Z" => Primitive::Boolean,
            "B" => Primitive::Byte,
            "S" => Primitive::Short,
            "C" => Primitive::Char,
            "I" => Primitive::Int,
            "J" => Primitive::Long,
            "F" => Primitive::Float,
            "D" => Primitive::Double,
            _ => return None,
        };
        Some(primitive.ty())
    }

    fn variable(&mut self) -> Option<Ty> {
        let name = Name::new(self.until(&[';'])?);
        self.eat(';');
        let of_classes = self.java.class.owners().take_while(|owner| owner.is_class()).flat_map(Sym::type_params);
        Some(self.params.iter().chain(of_classes).find(|param| param.name() == name)?.constructor_type())
    }

    /// Java's `T[]` is never an array of primitives.
    fn array(&mut self) -> Option<Ty> {
        let is_variable = self.rest.starts_with('T');
        let element = self.ty()?;
        let mut upper = element;
        while let TyKind::Ref(_, param, _) = upper.kind()
            && param.is_abstract_type()
            && !param.is_completing()
        {
            upper = param.info().declared_bounds().1;
        }
        let is_unbounded = is_variable && upper == defs().any;
        let element = if is_unbounded { Ty::intersection(&[element, defs().any_ref]) } else { element };
        Some(defs().array_class().of(&[element]))
    }

    fn class_type(&mut self) -> Option<Ty> {
        let mut bound = Vec::new();
        let mut class = self.java.resolve(self.until(&['<', '.', ';'])?);
        let mut prefix = raw_prefix(class, &mut bound);
        loop {
            let mut args = Vec::new();
            if self.eat('<') {
                while !self.eat('>') {
                    args.push(self.argument(&mut bound)?);
                }
            }
            if args.len() != class.type_params().len() {
                args = raw_args(class, &mut bound);
            }
            prefix = Ty::reference(prefix, class, &args);
            if self.eat(';') {
                return Some(Ty::existential(&bound, prefix));
            }
            self.eat('.').then_some(())?;
            class = member_class(class, self.until(&['<', '.', ';'])?.into());
        }
    }

    fn argument(&mut self, bound: &mut Vec<Sym>) -> Option<Ty> {
        let bounds = if self.eat('*') {
            Ty::no_bounds()
        } else if self.eat('+') {
            Ty::bounds(defs().nothing, object_as_any(self.ty()?))
        } else if self.eat('-') {
            Ty::bounds(self.ty()?, defs().any)
        } else {
            return self.ty();
        };
        let wildcard = unknown(self.owner, bounds);
        bound.push(wildcard);
        Some(wildcard.constructor_type())
    }
}
