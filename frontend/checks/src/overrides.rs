//! The rules of overriding (SLS 5.1.4), for a class's own members and for those that first meet in it.

use crate::members::{Members, is_abstract_override, is_incomplete};
use crate::{Report, deprecations};
use scalade_syntax::Diagnostic;
use scalade_types::{Flags, Sym, Ty, TyKind};

pub fn check(members: &Members, report: &mut Report) {
    for group in members.groups.iter().filter(|group| !group[0].is_constructor()) {
        if group.len() > 1 {
            check_group(members, group, report);
        }
        for &member in group.iter().filter(|member| member.owner() == members.class) {
            if member.is(Flags::OVERRIDE) && !member.is(Flags::SETTER | Flags::SYNTHETIC) {
                check_overrides_something(members, member, report);
            }
        }
    }
}

fn check_group(members: &Members, group: &[Sym], report: &mut Report) {
    let mut overridden: Vec<Sym> = Vec::new();
    for (index, &member) in group.iter().enumerate() {
        if overridden.contains(&member) || member.flags().contains(Flags::PRIVATE | Flags::LOCAL) {
            continue;
        }
        let later = &group[index + 1..];
        if later.iter().all(|&other| members.met_before(member, other)) {
            continue;
        }
        let matching = |other: &&Sym| can_override(member, **other) && members.this.members_match(member, **other);
        let first = overridden.len();
        overridden.extend(later.iter().filter(matching));
        let mut new = overridden[first..].iter().filter(|&&other| !members.met_before(member, other));
        if let Some(error) = new.find_map(|&other| check_pair(members, member, other)) {
            report.add(error);
        } else if member.owner() == members.class {
            deprecations::check_override(members, member, &overridden[first..], report);
        }
    }
}

/// A class hides an inherited class, and Java's fields and package-private members of other packages are hidden too.
fn can_override(member: Sym, other: Sym) -> bool {
    let is_foreign =
        other.within().exists() && !other.is(Flags::PROTECTED) && member.enclosing_package() != other.within();
    member.owner() != other.owner()
        && !other.is(Flags::PRIVATE)
        && !other.is_class()
        && !(other.is(Flags::JAVA) && (other.is_value() || is_foreign))
        && !(member.is(Flags::JAVA) && member.is_value())
}

fn check_overrides_something(members: &Members, member: Sym, report: &mut Report) {
    let bases = members.class.linearization().iter().chain(members.this.base_classes());
    let namesakes = bases.flat_map(|base| base.decl(member.name(), member.namespace()));
    let namesakes: Vec<Sym> =
        namesakes.filter(|&other| other.is_class() && other != member || can_override(member, other)).collect();
    let erases_alike =
        |other: Sym| other.is(Flags::JAVA) && member.erased_info().param_types() == other.erased_info().param_types();
    if !namesakes.iter().any(|&other| members.this.members_match(member, other) || erases_alike(other)) {
        let mut error = Diagnostic::error(member.span(), format!("{member} overrides nothing"));
        if let Some(&other) = namesakes.first() {
            error = error.with_note(format!(
                "{} has other parameters: `{}`",
                members.describe(other),
                members.declaration(other)
            ));
        }
        report.add(error);
    }
}

fn check_pair(members: &Members, member: Sym, other: Sym) -> Option<Diagnostic> {
    // Default methods and the later members of the library are younger than Scala 2.8, whose programs must not be tripped up by them.
    let is_default = other.is(Flags::JAVA) && other.owner().is_trait() && !other.is(Flags::DEFERRED);
    if member.is(Flags::JAVA) && other.is(Flags::JAVA)
        || (is_default || other.is(Flags::LATER) && !other.is(Flags::DEFERRED)) && !member.is(Flags::OVERRIDE)
    {
        return None;
    }
    let (name, other_name) = (members.describe(member), members.describe(other));
    let error = if let Some(reason) = modifier_problem(members.class, member, other) {
        Diagnostic::error(members.span(member), format!("{name} cannot override {other_name}: {reason}"))
    } else {
        let reason = type_problem(members.this, member, other)?;
        Diagnostic::error(members.span(member), format!("{name} cannot override {other_name}: {reason}"))
            .with_note(format!("   found: {}", members.declaration(member)))
            .with_note(format!("required: {}", members.declaration(other)))
    };
    Some(error.with_related(other.span(), "the overridden member"))
}

fn modifier_problem(class: Sym, member: Sym, other: Sym) -> Option<&'static str> {
    let is_concrete = !other.is(Flags::DEFERRED);
    let both_values = member.is_value() && other.is_value() && is_concrete;
    Some(match () {
        _ if !is_as_accessible(member, other) && !member.is(Flags::SYNTHETIC) => "it would be less accessible",
        _ if other.is(Flags::FINAL) => "that is final",
        _ if other.is_module() => "an object cannot be overridden",
        _ if member.is_class() && is_concrete => "a class can only take the place of an abstract type",
        // The variable itself is reported.
        _ if member.is(Flags::SETTER) && other.is(Flags::SETTER) => return None,
        _ if is_concrete && !member.is(Flags::OVERRIDE | Flags::SYNTHETIC) => match member.owner() == class {
            true => "it needs the `override` modifier",
            false => "the two conflict, so override them both",
        },
        _ if is_abstract_override(other) && !is_abstract_override(member) && is_incomplete(other, class) => {
            "it needs the modifiers `abstract override`"
        }
        _ if is_concrete && other.is(Flags::MUTABLE) => "that is a variable",
        _ if is_concrete && is_accidental(member, other) => {
            "the two are unrelated, since no member is overridden by both"
        }
        _ if other.is_term() && other.is_stable() && !member.is_stable() => "only a `val` can override a `val`",
        _ if both_values && member.is(Flags::LAZY) && !other.is(Flags::LAZY) => "that is not lazy",
        _ if both_values && !member.is(Flags::LAZY) && other.is(Flags::LAZY) => "it must be lazy too",
        _ => return None,
    })
}

/// Whether `member` was written to override something else, and meets `other` only through mixing.
fn is_accidental(member: Sym, other: Sym) -> bool {
    let inherited = |sym: Sym| {
        let this = Ty::this(sym.owner());
        let bases = this.base_classes().iter();
        bases.filter_map(move |&base| sym.matching_decl(base, this).existing())
    };
    !member.is(Flags::SYNTHETIC)
        && !Ty::this(member.owner()).derives_from(other.owner())
        && !inherited(member).any(|ours| inherited(other).any(|theirs| ours == theirs))
}

fn is_as_accessible(member: Sym, other: Sym) -> bool {
    let boundary = |sym: Sym| match sym.within().existing() {
        Some(within) if !sym.flags().contains(Flags::JAVA | Flags::PROTECTED) => Some(within),
        _ => sym.is(Flags::PROTECTED).then(|| member.owner()),
    };
    let keeps_subclasses = member.is(Flags::PROTECTED) || !other.is(Flags::PROTECTED);
    !member.is(Flags::PRIVATE)
        && boundary(member).is_none_or(|own| keeps_subclasses && boundary(other).is_some_and(|old| old.is_inside(own)))
}

fn type_problem(this: Ty, member: Sym, other: Sym) -> Option<&'static str> {
    let wanted = this.member_info(other);
    if member.is_type() {
        let is_volatile = member.is_abstract_type()
            && member.type_params().is_empty()
            && Ty::reference(this, member, &[]).is_volatile();
        return match () {
            _ if member.type_params().len() != other.type_params().len() => {
                Some("the numbers of type parameters differ")
            }
            _ if !this.member_specializes(member, other, wanted) && other.is_alias() => Some("it is another type"),
            _ if !this.member_specializes(member, other, wanted) => {
                Some("it is outside the bounds, or of another kind")
            }
            _ if is_volatile && !wanted.declared_bounds().1.is_volatile() => {
                Some("it is volatile, and the old bound is not")
            }
            _ => None,
        };
    }
    let own = if member.is_module() { Ty::single(this, member) } else { this.member_info(member) };
    match () {
        _ if !signature_conforms(own, wanted) => Some("its type does not conform"),
        _ if other.is_stable() && own.is_volatile() && !wanted.is_volatile() => Some("its type is volatile"),
        _ => None,
    }
}

/// The parameters are known to match. An empty list of them may stand for none.
fn signature_conforms(own: Ty, wanted: Ty) -> bool {
    match (own.kind(), wanted.kind()) {
        (TyKind::Poly(params, result), TyKind::Poly(others, other)) => {
            let accepts = |(param, old): (&Sym, &Sym)| old.info().rename(others, params).conforms(param.info());
            params.iter().zip(others).all(accepts) && signature_conforms(result, other.rename(others, params))
        }
        (TyKind::Method(params, _, result), TyKind::Method(others, _, other)) => {
            signature_conforms(result, other.rename(others, params))
        }
        (TyKind::Method(_, _, result) | TyKind::Nullary(result), _) => signature_conforms(result, wanted),
        (_, TyKind::Method(_, _, other) | TyKind::Nullary(other)) => signature_conforms(own, other),
        _ => own.conforms(wanted),
    }
}
