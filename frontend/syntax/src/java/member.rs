//! Java classes and their members.

use super::types::{array_of, java_lang};
use super::{JavaParser, Parsed, import};
use crate::ast::*;
use crate::{Name, Span, keep, keep_all, names};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Class,
    Interface,
    Annotation,
    Enum,
    Record,
}

#[derive(Default)]
struct Members {
    instance: Vec<Stat>,
    statics: Vec<Stat>,
}

impl Members {
    fn of(&mut self, mods: Modifiers) -> &mut Vec<Stat> {
        if mods.flags.contains(Mods::STATIC) { &mut self.statics } else { &mut self.instance }
    }

    fn has_method(&self, test: impl Fn(&DefDef) -> bool) -> bool {
        self.instance.iter().any(|stat| matches!(stat, Stat::Def(def) if test(def)))
    }

    fn add_method(&mut self, def: DefDef) {
        self.of(def.mods).push(Stat::Def(keep(def)));
    }
}

fn public(flags: Mods) -> Modifiers {
    Modifiers { flags: flags | Mods::JAVA, ..Modifiers::default() }
}

fn method(mods: Modifiers, name: Name, params: List<ValDef>, result: Option<Type>, span: Span) -> DefDef {
    DefDef { mods, name, type_params: &[], params: keep_all([params]), result: result.map(keep), rhs: None, span }
}

impl JavaParser {
    fn form(&self) -> Option<Form> {
        match &*self.ahead(0).text {
            "class" => Some(Form::Class),
            "interface" => Some(Form::Interface),
            "@" => Some(Form::Annotation),
            "enum" => Some(Form::Enum),
            "record" if matches!(&*self.ahead(2).text, "(" | "<") && self.ahead(1).is_word() => Some(Form::Record),
            _ => None,
        }
    }

    /// The companion and the class.
    pub(super) fn class(&mut self, mut mods: Modifiers) -> Parsed<[Stat; 2]> {
        let Some(form) = self.form() else { return self.expected("a class, an interface or an enum") };
        self.position += if form == Form::Annotation { 2 } else { 1 };
        let (span, name) = (self.here(), self.name()?);
        let type_params = self.type_params()?;
        let components = if form == Form::Record { self.params()? } else { &[] };
        let own_type = Type::ident(name, span);
        let parents = self.parents(form, own_type)?;
        let mut members = Members::default();
        members.instance.push(import(Expr::ident(name, span), names::WILDCARD, span));
        self.expect("{")?;
        if form == Form::Enum {
            self.enum_constants(own_type, &mut members)?;
        }
        while !self.eat("}") {
            self.nested(|p| p.member(form, &mut members))?;
        }
        add_implied_members(form, components, span, &mut members);

        let companion_mods = Modifiers { flags: mods.flags - Mods::ABSTRACT - Mods::FINAL, ..mods };
        let companion = ClassDef::empty(companion_mods, ClassKind::Object, name, span);
        let kind = if form == Form::Interface { ClassKind::Trait } else { ClassKind::Class };
        match form {
            Form::Enum | Form::Record => mods.flags |= Mods::FINAL,
            Form::Annotation => mods.flags |= Mods::ABSTRACT,
            Form::Interface => mods.flags -= Mods::ABSTRACT,
            Form::Class => {}
        }
        let (body, class) = (keep_all(members.instance), ClassDef::empty(mods, kind, name, span));
        let pair = [
            ClassDef { body: keep_all(members.statics), ..companion },
            ClassDef { type_params, parents, body, ..class },
        ];
        Ok(pair.map(|class| Stat::Class(keep(class))))
    }

    fn parents(&mut self, form: Form, own_type: Type) -> Parsed<List<Parent>> {
        let span = own_type.span;
        let extended = self.types_after("extends")?;
        let mut parents = match form {
            Form::Class if !extended.is_empty() => vec![],
            Form::Class | Form::Interface => vec![java_lang(&[], "Object", span)],
            Form::Enum => vec![java_lang(&[], "Enum", span).apply([own_type], span)],
            Form::Record => vec![java_lang(&[], "Record", span)],
            Form::Annotation => vec![
                Type::library(&[], "Annotation", span),
                java_lang(&["annotation"], "Annotation", span),
                Type::library(&[], "ClassfileAnnotation", span),
            ],
        };
        parents.extend(extended.into_iter().chain(self.types_after("implements")?));
        self.types_after("permits")?;
        Ok(keep_all(parents.into_iter().map(|ty| Parent { ty: keep(ty), args: &[], span: ty.span })))
    }

    fn enum_constants(&mut self, own_type: Type, members: &mut Members) -> Parsed<()> {
        while !self.at("}") && !self.eat(";") {
            self.skip_annotations()?;
            let (span, name) = (self.here(), self.name()?);
            let constant = ValDef::plain(Mods::JAVA | Mods::STATIC | Mods::FINAL | Mods::ENUM, name, None, span);
            members.statics.push(ValDef { ty: Some(keep(own_type)), ..constant }.stat());
            while self.at("(") || self.at("{") {
                self.skip()?;
            }
            self.eat(",");
        }
        let (span, mods) = (own_type.span, public(Mods::STATIC));
        let text = ValDef::plain(Mods::empty(), "name".into(), None, span);
        let text = keep_all([ValDef { ty: Some(keep(java_lang(&[], "String", span))), ..text }]);
        members.add_method(method(mods, "values".into(), &[], Some(array_of(own_type)), span));
        members.add_method(method(mods, "valueOf".into(), text, Some(own_type), span));
        Ok(())
    }

    fn member(&mut self, owner: Form, members: &mut Members) -> Parsed<()> {
        let in_interface = matches!(owner, Form::Interface | Form::Annotation);
        let mut mods = self.modifiers(in_interface)?;
        if owner == Form::Record && self.ahead(1).text == "{" {
            // The compact form of the canonical constructor.
            self.position += 1;
        }
        if self.at(";") || self.at("{") {
            return self.skip();
        }
        if let Some(form) = self.form() {
            if in_interface || form != Form::Class {
                mods.flags |= Mods::STATIC;
            }
            members.of(mods).extend(self.class(mods)?);
            return Ok(());
        }
        let type_params = self.type_params()?;
        let ty = if self.ahead(1).text == "(" { None } else { Some(self.ty()?) };
        if let Some(ty) = ty.filter(|_| self.ahead(1).text != "(") {
            if in_interface {
                mods.flags |= Mods::STATIC | Mods::FINAL;
            }
            mods.flags.set(Mods::MUTABLE, !mods.flags.contains(Mods::FINAL));
            members.of(mods).extend(self.separated(",", |p| p.field(mods, ty))?);
            return self.expect(";");
        }
        let (span, name, params) = (self.here(), self.name()?, self.params()?);
        let result = ty.map(|ty| self.dimensions(ty)).transpose()?;
        self.types_after("throws")?;
        if self.at("{") {
            self.skip()?;
        } else {
            if self.eat("default") {
                self.skip_initializer()?;
            } else if in_interface {
                mods.flags |= Mods::ABSTRACT;
            }
            self.expect(";")?;
        }
        let name = if result.is_some() { name } else { names::CONSTRUCTOR };
        members.add_method(DefDef { type_params, ..method(mods, name, params, result, span) });
        Ok(())
    }

    fn field(&mut self, mods: Modifiers, ty: Type) -> Parsed<Stat> {
        let (span, name, ty) = (self.here(), self.name()?, self.dimensions(ty)?);
        if self.eat("=") {
            self.skip_initializer()?;
        }
        Ok(ValDef { mods, name, ty: Some(keep(ty)), rhs: None, span }.stat())
    }

    fn skip_initializer(&mut self) -> Parsed<()> {
        while !self.at(";") && !self.at_next_declarator() {
            self.skip()?;
        }
        Ok(())
    }

    /// A comma may also separate type arguments, which end in `>` where declarators reach `=` or `;`.
    fn at_next_declarator(&self) -> bool {
        let is_declarator = |token: &&super::Token| token.is_word() || matches!(&*token.text, "," | "[" | "]");
        let mut rest = self.tokens[self.position..].iter().skip_while(is_declarator);
        self.at(",") && rest.next().is_some_and(|token| matches!(&*token.text, "=" | ";"))
    }
}

/// The default constructor, and the constructor and accessors of a record.
fn add_implied_members(form: Form, components: List<ValDef>, span: Span, members: &mut Members) {
    let mods = public(Mods::empty());
    let is_canonical = |def: &DefDef| form != Form::Record || def.params[0].len() == components.len();
    let has_constructor = members.has_method(|def| def.name == names::CONSTRUCTOR && is_canonical(def));
    if !has_constructor && !matches!(form, Form::Interface | Form::Enum) {
        members.add_method(method(mods, names::CONSTRUCTOR, components, None, span));
    }
    for component in components {
        if !members.has_method(|def| def.name == component.name && def.params[0].is_empty()) {
            let result =
                component.ty.map(|ty| if let TypeKind::Repeated(each) = ty.kind { array_of(*each) } else { *ty });
            members.add_method(method(mods, component.name, &[], result, component.span));
        }
    }
}
