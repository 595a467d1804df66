//! Records what Java's compiler and reflection see of a class: its nesting, generic signatures and annotations.

use crate::code::{Expr, Node};
use crate::erasure::Erasure;
use crate::generic_signature::GenericSignature;
use crate::program::{Class, Nesting, Program};
use crate::translate::literal;
use scalade_ir::{self as ir, Detail, Element, Metadata, Subject};
use scalade_syntax::{Constant, Name, names};
use scalade_types::{Annotation, AnnotationArg, Flags, Namespace, Sym, Ty, TyKind};

pub fn run(program: &mut Program, erasure: &Erasure) {
    for class in &mut program.classes {
        let nested = nesting(class, erasure);
        if !class.sym.exists() {
            class.header.metadata.extend(nested.map(|detail| Metadata { subject: Subject::Class, detail }));
            continue;
        }
        let mut metadata = Vec::new();
        let mut add = |subject: Subject, details: Vec<Detail>| {
            metadata.extend(details.into_iter().map(|detail| Metadata { subject: subject.clone(), detail }))
        };
        let annotated = [class.sym, class.sym.module()].into_iter().flat_map(|sym| annotations(sym, erasure));
        let signature = GenericSignature::of_class(class.sym, &class.header, erasure);
        add(Subject::Class, nested.into_iter().chain(signature).chain(annotated).collect());
        for member in class.sym.decls().all().into_iter().filter(|member| member.is_method() || member.is_value()) {
            let signature = erasure.signature(member);
            let mut details = annotations(member, erasure);
            if member.is_value() {
                let has_field = class.header.fields.iter().any(|field| field.name == signature.name);
                details.retain(|detail| !matches!(detail, Detail::Annotation(_)));
                details.extend(aimed_at(member, "getter", !has_field, erasure).map(Detail::Annotation));
                if has_field {
                    let of_field = aimed_at(member, "field", true, erasure).map(Detail::Annotation);
                    add(
                        Subject::Field(signature.name),
                        of_field.chain(GenericSignature::of_field(member, erasure)).collect(),
                    );
                }
            } else if let Some((value, target)) = accessed_value(member) {
                details.extend(aimed_at(value, target, false, erasure).map(Detail::Annotation));
            }
            if class.methods.iter().any(|method| method.signature == signature) {
                details.extend(GenericSignature::of_method(member, erasure));
                details.extend(parameter_annotations(member, &signature, erasure));
                add(Subject::Method(signature), details);
            }
        }
        class.header.metadata = metadata;
    }
}

/// As with scalac, objects are not nested classes, local classes count as members, and the members of a top-level object
/// belong to the class with its static forwarders.
fn nesting(class: &Class, erasure: &Erasure) -> Option<Detail> {
    let outer = class.host.existing().filter(|_| !class.sym.is_module_class())?;
    let stem = erasure.stem(outer);
    let simple_name = class.header.name.as_str().strip_prefix(stem)?.strip_prefix('$')?;
    let outer = if outer.owner().is_package() { stem.into() } else { erasure.class_name(outer) };
    Some(Detail::Nested(outer, simple_name.into(), class.nesting == Nesting::Static))
}

fn annotations(sym: Sym, erasure: &Erasure) -> Vec<Detail> {
    let detail = |annotation: &Annotation| match annotation.args.first().map(|arg| arg.1) {
        _ if annotation.class.is(Flags::JAVA) => java_annotation(annotation, erasure).map(Detail::Annotation),
        _ if annotation.class.has_full_name("scala.deprecated") => Some(Detail::Deprecated),
        Some(AnnotationArg::Class(ty)) if annotation.class.has_full_name("scala.throws") => match erasure.value(ty) {
            ir::Ty::Class(exception) => Some(Detail::Throws(exception)),
            _ => None,
        },
        Some(AnnotationArg::Constant(value)) if annotation.class.has_full_name("scala.SerialVersionUID") => match value
        {
            Constant::Long(number) => Some(Detail::SerialVersion(number)),
            Constant::Int(number) => Some(Detail::SerialVersion(number.into())),
            _ => None,
        },
        _ => None,
    };
    sym.annotations().iter().filter_map(detail).collect()
}

/// The member that an argument of an annotation asks for, if it stands for a meta-annotation such as `@getter`.
fn target(argument: &(Name, AnnotationArg)) -> Option<&'static str> {
    argument.0.as_str().strip_prefix('@')
}

/// The Java annotations of a value that are meant for one of its members, and if `is_usual`, those that name none.
fn aimed_at(value: Sym, member: &str, is_usual: bool, erasure: &Erasure) -> impl Iterator<Item = ir::Annotation> {
    let is_aimed = move |annotation: &&Annotation| {
        let targets: Vec<&str> = annotation.args.iter().filter_map(target).collect();
        annotation.class.is(Flags::JAVA) && (targets.contains(&member) || is_usual && targets.is_empty())
    };
    value.annotations().iter().filter(is_aimed).filter_map(|annotation| java_annotation(annotation, erasure))
}

/// The value for which the compiler has made a setter or a bean accessor, which share its place, and the kind.
fn accessed_value(method: Sym) -> Option<(Sym, &'static str)> {
    let target = match method.name().as_str() {
        _ if method.is(Flags::SETTER) => "setter",
        _ if !method.is(Flags::SYNTHETIC) => return None,
        name if name.starts_with("set") => "beanSetter",
        name if name.starts_with("get") || name.starts_with("is") => "beanGetter",
        _ => return None,
    };
    let mut members = method.owner().decls().all().into_iter();
    members.find(|value| value.is_value() && value.span() == method.span()).map(|value| (value, target))
}

/// Those of a class's parameters are kept with its values.
fn parameter_annotations(method: Sym, signature: &ir::Signature, erasure: &Erasure) -> Vec<Detail> {
    let (class, params) = (method.owner(), parameters(method));
    let is_primary = method.is_constructor() && class.constructors().first() == Some(&method);
    let outer_instances = signature.params.len().saturating_sub(params.len());
    let of_parameter = |(index, (param, _))| {
        let annotated = if is_primary { class.first_decl(Sym::name(param), Namespace::Term) } else { param };
        let annotations = annotated.existing().into_iter().flat_map(|it| aimed_at(it, "param", true, erasure));
        annotations.map(move |annotation| Detail::Annotation(annotation.on_parameter(index)))
    };
    (outer_instances..).zip(params).flat_map(of_parameter).collect()
}

/// Those of all its lists, with their types.
pub fn parameters(method: Sym) -> Vec<(Sym, Ty)> {
    let (mut ty, mut all) = (method.info(), Vec::new());
    if let TyKind::Poly(_, result) = ty.kind() {
        ty = result;
    }
    while let TyKind::Method(params, types, result) = ty.kind() {
        all.extend(params.iter().copied().zip(types.iter().copied()));
        ty = result;
    }
    all
}

fn java_annotation(annotation: &Annotation, erasure: &Erasure) -> Option<ir::Annotation> {
    let elements = annotation.args.iter().filter(|argument| target(argument).is_none()).map(|&(name, argument)| {
        let name = if name == names::EMPTY { names::VALUE } else { name };
        Some((name.as_str().into(), element(argument, erasure)?))
    });
    Some(ir::Annotation { class: erasure.class_name(annotation.class), elements: elements.collect::<Option<_>>()? })
}

fn element(argument: AnnotationArg, erasure: &Erasure) -> Option<Element> {
    Some(match argument {
        AnnotationArg::Constant(Constant::Unit | Constant::Null) | AnnotationArg::Computed => return None,
        AnnotationArg::Constant(value) => {
            let Expr { node: Node::Op(ir::Op::Const(constant)), ty, .. } = literal(value) else { return None };
            Element::Const(ty, constant)
        }
        AnnotationArg::Class(ty) => {
            Element::Const(ir::Ty::class("java/lang/Class"), ir::Const::Class(erasure.result(ty)))
        }
        AnnotationArg::Enum(constant) => {
            Element::Enum(erasure.class_name(constant.owner()), constant.name().as_str().into())
        }
        AnnotationArg::Array(items) => {
            Element::Array(items.iter().map(|&item| element(item, erasure)).collect::<Option<_>>()?)
        }
        AnnotationArg::Nested(annotation) => Element::Annotation(java_annotation(&annotation, erasure)?),
    })
}
