//! Java types, type parameters and formal parameters.

use super::{JavaParser, Parsed};
use crate::ast::*;
use crate::{Name, Span, keep, keep_all, names};

pub fn array_of(element: Type) -> Type {
    Type::library(&[], "Array", element.span).apply([element], element.span)
}

/// A class under `java.lang`, whatever the source imports.
pub fn java_lang(package: &[&str], name: &str, span: Span) -> Type {
    let root = Expr::ident(names::ROOT, span);
    let path = ["java", "lang"].iter().chain(package).fold(root, |prefix, &part| prefix.select(part.into(), span));
    Type { kind: TypeKind::Select(keep(path), Name::new(name)), span }
}

fn primitive(word: &str) -> Option<&'static str> {
    let java = ["void", "boolean", "byte", "short", "char", "int", "long", "float", "double"];
    let scala = ["Unit", "Boolean", "Byte", "Short", "Char", "Int", "Long", "Float", "Double"];
    java.into_iter().zip(scala).find(|&(java, _)| java == word).map(|(_, scala)| scala)
}

impl JavaParser {
    pub(super) fn ty(&mut self) -> Parsed<Type> {
        self.skip_annotations()?;
        let span = self.here();
        let name = self.name()?;
        let ty = match primitive(name.as_str()) {
            Some(class) => Type::library(&[], class, span),
            None => self.class_type(Type::ident(name, span))?,
        };
        self.dimensions(ty)
    }

    fn class_type(&mut self, mut ty: Type) -> Parsed<Type> {
        if self.eat("<") {
            ty = ty.apply(self.nested(|p| p.separated(",", Self::type_argument))?, ty.span);
            self.expect(">")?;
        }
        if self.ahead(1).text == "." || !self.eat(".") {
            return Ok(ty);
        }
        self.skip_annotations()?;
        let span = self.here();
        let member = Type { kind: TypeKind::Project(keep(ty), self.name()?), span };
        self.nested(|p| p.class_type(member))
    }

    fn type_argument(&mut self) -> Parsed<Type> {
        self.skip_annotations()?;
        let span = self.here();
        if !self.eat("?") {
            return self.ty();
        }
        let mut bound = |word| self.eat(word).then(|| self.ty().map(keep)).transpose();
        Ok(Type { kind: TypeKind::Wildcard(bound("super")?, bound("extends")?), span })
    }

    pub(super) fn dimensions(&mut self, ty: Type) -> Parsed<Type> {
        self.skip_annotations()?;
        if !self.eat("[") {
            return Ok(ty);
        }
        self.expect("]")?;
        self.nested(|p| p.dimensions(array_of(ty)))
    }

    pub(super) fn types_after(&mut self, word: &str) -> Parsed<Vec<Type>> {
        if self.eat(word) { self.separated(",", Self::ty) } else { Ok(vec![]) }
    }

    pub(super) fn type_params(&mut self) -> Parsed<List<TypeDef>> {
        if !self.eat("<") {
            return Ok(&[]);
        }
        let params = self.separated(",", |p| {
            p.skip_annotations()?;
            let (span, name) = (p.here(), p.name()?);
            let upper = match if p.eat("extends") { keep_all(p.separated("&", Self::ty)?) } else { &[] } {
                [] => None,
                [only] => Some(only),
                several => Some(keep(Type { kind: TypeKind::Compound(several, &[]), span })),
            };
            Ok(TypeDef { mods: Modifiers::default(), name, type_params: &[], lower: None, upper, alias: None, span })
        })?;
        self.expect(">")?;
        Ok(keep_all(params))
    }

    pub(super) fn params(&mut self) -> Parsed<List<ValDef>> {
        self.expect("(")?;
        let params = if self.at(")") { vec![] } else { self.separated(",", Self::param)? };
        self.expect(")")?;
        Ok(keep_all(params.into_iter().filter(|param| param.name != names::THIS)))
    }

    fn param(&mut self) -> Parsed<ValDef> {
        self.modifiers(true)?;
        let mut ty = self.ty()?;
        if self.eat(".") {
            self.expect(".")?;
            self.expect(".")?;
            ty = Type { kind: TypeKind::Repeated(keep(ty)), span: ty.span };
        }
        let (span, name) = (self.here(), self.name()?);
        Ok(ValDef { ty: Some(keep(self.dimensions(ty)?)), ..ValDef::plain(Mods::empty(), name, None, span) })
    }
}
