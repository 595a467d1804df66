//! Annotations (SLS 11), and the warning for deprecated symbols.

use crate::build;
use crate::context::Cx;
use crate::namer::Template;
use scalade_syntax::ast::{self, ExprKind};
use scalade_syntax::{Constant, Name, Span, keep_all, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Annotation, AnnotationArg, Flags, Sym, Ty, TyKind, defs};

/// Whether an annotation of this simple name is written. The namer must know of a few before it can type anything.
pub fn is_written(mods: &ast::Modifiers, name: &str) -> bool {
    mods.annotations.iter().any(|annotation| match annotation.ty.kind {
        ast::TypeKind::Ident(own) | ast::TypeKind::Select(_, own) => own.as_str() == name,
        _ => false,
    })
}

impl Cx {
    pub fn annotate(self, sym: Sym, mods: &ast::Modifiers) {
        if !mods.annotations.is_empty() {
            let typed = keep_all(mods.annotations.iter().filter_map(|annotation| self.typed_annotation(annotation)));
            sym.set_annotations(typed);
            for (annotation, written) in typed.iter().zip(mods.annotations) {
                let name = annotation.class.name().as_str();
                if annotation.class.owner() == defs().module("scala.reflect")
                    && name.ends_with("BeanProperty")
                    && !is_written(mods, name)
                {
                    self.error(written.span, format!("`@{name}` must be written under that name, not renamed"));
                }
            }
            sym.module().existing().inspect(|module| module.set_annotations(typed));
        }
    }

    /// The class, its primary constructor and the members that stand for its parameters.
    pub fn annotate_class(self, template: &Template) {
        let (class, def, fields) = (template.class, template.def, template.fields.borrow().clone());
        self.owned_by(class.owner()).annotate(class, &def.mods);
        for (field, param) in fields.into_iter().zip(def.params.iter().copied().flatten()) {
            self.annotate(field, &param.mods);
        }
        self.annotate(template.constructor.get(), &def.constructor_mods);
    }

    /// Only the class is looked at now, since the arguments may need the type that is being defined.
    pub fn annotated_type(self, ty: Ty, annotation: &'static ast::Parent) -> Ty {
        let class = self.typed_constructor(annotation.ty).type_symbol();
        self.defer(move || _ = self.typed_annotation(annotation));
        let matters = ["scala.unchecked", "scala.annotation.unchecked.uncheckedVariance", "scala.annotation.switch"];
        if matters.iter().any(|name| class.has_full_name(name)) { Ty::intern(TyKind::Annotated(ty, class)) } else { ty }
    }

    fn typed_annotation(self, annotation: &'static ast::Parent) -> Option<Annotation> {
        let cx = self.for_statement();
        // `@throws[E]` is the later form of `@throws(classOf[E])`.
        if let ast::TypeKind::Apply(own, [exception]) = annotation.ty.kind
            && let class = cx.typed_constructor(own).type_symbol()
            && class.has_full_name("scala.throws")
            && cx.allows_later(annotation.span, "`@throws` with a type argument")
        {
            return Some(Annotation {
                class,
                args: keep_all([(names::EMPTY, AnnotationArg::Class(cx.typed_type(exception)))]),
            });
        }
        let ty = cx.typed_constructor(annotation.ty);
        let class = ty.type_symbol().existing()?;
        if class.is_subclass_of(defs().class("scala.ClassfileAnnotation")) {
            return Some(cx.class_file_annotation(class, annotation));
        }
        if !class.is_subclass_of(defs().class("scala.Annotation")) {
            cx.error(annotation.span, format!("`{ty}` is not an annotation class"));
            return None;
        }
        // The library names the types to specialise for by objects that are no values.
        if class.has_full_name("scala.specialized") {
            return Some(Annotation { class, args: &[] });
        }
        let mut made = cx.typed(build::expr(ExprKind::New(annotation), annotation.span), Ty::WILDCARD);
        while let Kind::Block(_, inner) = &made.kind {
            made = inner.clone();
        }
        let args = if let Kind::Apply(_, args) = &made.kind { &args[..] } else { &[] };
        Some(Annotation { class, args: keep_all(args.iter().map(|arg| (names::EMPTY, argument_of(arg)))) })
    }

    /// One that goes into class files, whose arguments are named constants.
    fn class_file_annotation(self, class: Sym, annotation: &'static ast::Parent) -> Annotation {
        let elements: Vec<Sym> = match class.is(Flags::JAVA) {
            true => class.decls().all().into_iter().filter(|sym| sym.is_method() && !sym.is_constructor()).collect(),
            false => match class.constructors().first().map(|constructor| constructor.info().kind()) {
                Some(TyKind::Method(params, ..)) => params.to_vec(),
                _ => Vec::new(),
            },
        };
        if annotation.args.len() > 1 {
            self.error(annotation.span, "an annotation for the class file takes one argument list");
        }
        let written = annotation.args.first().copied().unwrap_or(&[]);
        let mut args: Vec<(Name, AnnotationArg)> = Vec::new();
        for arg in written {
            let (name, value) = match arg.kind {
                ExprKind::Assign(ast::Expr { kind: ExprKind::Ident(name), .. }, value) => (*name, value),
                _ if written.len() == 1 => (names::VALUE, arg),
                _ => {
                    self.error(arg.span, "the arguments of an annotation for the class file must be named");
                    continue;
                }
            };
            match elements.iter().find(|element| element.name() == name) {
                None => self.error(arg.span, format!("{class} has no element `{name}`")),
                Some(_) if args.iter().any(|(other, _)| *other == name) => {
                    self.error(arg.span, format!("`{name}` is given twice"))
                }
                Some(element) => args.push((name, self.constant_argument(value, element.info().final_result()))),
            }
        }
        let is_required =
            |element: &&Sym| element.is(Flags::DEFERRED | Flags::PARAM) && !element.is(Flags::HAS_DEFAULT);
        if args.len() == written.len()
            && let Some(missing) =
                elements.iter().filter(is_required).find(|element| args.iter().all(|(name, _)| *name != element.name()))
        {
            self.error(annotation.span, format!("the annotation needs a value for `{}`", missing.name()));
        }
        // `@(A @getter)` reaches lowering as a further argument, named `@getter`.
        let mut written = annotation.ty;
        while let ast::TypeKind::Annotated(inner, meta) = written.kind {
            let target = self.typed_constructor(meta.ty).type_symbol();
            if target.exists() && target.owner().has_full_name("scala.annotation.target") {
                args.push((Name::new(&format!("@{}", target.name())), AnnotationArg::Computed));
            }
            written = inner;
        }
        Annotation { class, args: keep_all(args) }
    }

    fn constant_argument(self, value: &'static ast::Expr, expected: Ty) -> AnnotationArg {
        match (value.kind, expected.as_array()) {
            (ExprKind::New(nested), _) => {
                return self.typed_annotation(nested).map_or(AnnotationArg::Computed, AnnotationArg::Nested);
            }
            (ExprKind::Apply(function, elements), Some(element)) if names_array(function) => {
                return AnnotationArg::Array(keep_all(
                    elements.iter().map(|value| self.constant_argument(value, element)),
                ));
            }
            _ => {}
        }
        let tree = self.typed(value, expected);
        let class = self.typer.class_constants.borrow().get(&tree.symbol()).copied();
        let arg = class.map_or_else(|| argument_of(&tree), AnnotationArg::Class);
        if matches!(arg, AnnotationArg::Computed | AnnotationArg::Constant(Constant::Null)) && !tree.ty.is_erroneous() {
            self.error(value.span, "the argument of an annotation for the class file must be a constant");
        }
        arg
    }

    /// Refuses a later addition under `--source 2.8`. Warns of a deprecated symbol, once the annotations of all sources are known.
    pub fn note_use(self, sym: Sym, span: Span) {
        if sym.is(Flags::LATER) {
            self.allows_later(span, &format!("`{}`", sym.name()));
        } else if sym.owner().is(Flags::LATER) {
            self.note_later_feature(span);
        }
        // With the later types, a case class extends it.
        if sym.is_type() && sym.name().as_str() == "Serializable" {
            self.takes_later_type();
        }
        let may_be_annotated = !sym.annotations().is_empty() || sym.is(Flags::ANNOTATED) && sym.span().exists();
        if !may_be_annotated || self.java {
            return;
        }
        self.defer(move || {
            if let Some(words) = sym.deprecation("scala.deprecated", self.owner) {
                self.warn(span, format!("{sym} is {words}"));
            }
        });
    }
}

fn names_array(function: &ast::Expr) -> bool {
    match function.kind {
        ExprKind::TypeApply(inner, _) => names_array(inner),
        ExprKind::Ident(name) | ExprKind::Select(_, name) => name.as_str() == "Array",
        _ => false,
    }
}

fn argument_of(tree: &Tree) -> AnnotationArg {
    match tree.kind {
        Kind::Literal(value) => AnnotationArg::Constant(value),
        Kind::ClassOf(ty) => AnnotationArg::Class(ty),
        Kind::Select(_, sym) if sym.is(Flags::ENUM) => AnnotationArg::Enum(sym),
        _ => AnnotationArg::Computed,
    }
}
