//! Definitions that could not be told apart: in the source, by their defaults, or after erasure.

use crate::Report;
use crate::members::{Members, same_erasure};
use scalade_syntax::Diagnostic;
use scalade_types::{Flags, Namespace, Sym, Ty, TyKind};

pub fn check_definitions(class: Sym, report: &mut Report) {
    for member in class.decls().all().into_iter().filter(|member| member.is_term()) {
        let namesakes = class.decl(member.name(), Namespace::Term);
        let mut earlier = namesakes.iter().take_while(|&&other| other != member);
        if let Some(&other) = earlier.find(|&&other| is_same_definition(class, member, other)) {
            // Of a written member and one that the compiler adds, the written one is at fault.
            let (first, second) = if member.is(Flags::CASE_METHOD) { (member, other) } else { (other, member) };
            let error = Diagnostic::error(second.span(), format!("{second} is defined twice"));
            report.add(error.with_related(first.span(), "the other definition"));
        }
    }
}

fn is_same_definition(class: Sym, first: Sym, second: Sym) -> bool {
    // A `private[this]` value is a bare field, which no method collides with.
    let is_exempt = |sym: Sym| is_bare_field(sym) || sym.info().is_erroneous();
    let are_setters = first.is(Flags::SETTER) && second.is(Flags::SETTER);
    !(is_exempt(first) || is_exempt(second) || are_setters) && Ty::this(class).members_match(first, second)
}

fn is_bare_field(sym: Sym) -> bool {
    sym.is_value() && (sym.flags().contains(Flags::PRIVATE | Flags::LOCAL) || sym.is(Flags::JAVA))
}

pub fn check_companion_file(class: Sym, report: &mut Report) {
    let companion = if class.owner().is_package() { class.linked_class() } else { Sym::NONE };
    if companion.span().exists() && companion.span().file != class.span().file {
        let error =
            Diagnostic::error(class.span(), format!("{class} and its companion must be defined in the same file"));
        report.add(error.with_related(companion.span(), "the companion"));
    }
}

/// The classes inside a class and inside its companion share their binary names.
pub fn check_companions(class: Sym, report: &mut Report) {
    let (owner, named) = (class.owner(), class.module().existing().unwrap_or(class));
    if !owner.is_class() || owner.is_module_class() || class.is(Flags::SYNTHETIC) {
        return;
    }
    let Some(companion) = owner.linked_class().existing() else { return };
    let mut namesakes =
        [Namespace::Type, Namespace::Term].into_iter().flat_map(|space| companion.decl(class.name(), space));
    if let Some(other) = namesakes.find(|other| other.is_class() || other.is_module()) {
        let error =
            Diagnostic::error(class.span(), format!("{named} has the same name as {other} in the companion object"));
        report.add(error.with_related(other.span(), "defined here"));
    }
}

/// SLS 4.6: the getters of defaults are named after their method, so only one alternative can have them.
pub fn check_defaults(members: &Members, report: &mut Report) {
    let class = members.class;
    for group in members.groups.iter().filter(|group| group.len() > 1 && group[0].is_method()) {
        if group.iter().all(|&other| members.met_before(group[0], other)) {
            continue;
        }
        let with_defaults: Vec<Sym> = group.iter().copied().filter(|&sym| has_defaults(sym.info())).collect();
        if with_defaults.iter().skip(1).any(|&other| !members.this.members_match(with_defaults[0], other)) {
            report.error(
                class.span(),
                format!("in {class}, several alternatives of {} have default arguments", group[0]),
            );
        }
    }
}

fn has_defaults(info: Ty) -> bool {
    match info.kind() {
        TyKind::Poly(_, result) => has_defaults(result),
        TyKind::Method(params, _, result) => {
            params.iter().any(|param| param.is(Flags::HAS_DEFAULT)) || has_defaults(result)
        }
        _ => false,
    }
}

/// SLS 5.1.3: members with the same erased type must override each other.
pub fn check_erasures(members: &Members, report: &mut Report) {
    for group in members.groups.iter().filter(|group| group.len() > 1 && group[0].is_term()) {
        let pairs = group
            .iter()
            .enumerate()
            .flat_map(|(index, &first)| group[index + 1..].iter().map(move |&second| (first, second)));
        let mut reported: Vec<Sym> = Vec::new();
        for (first, second) in pairs.filter(|&(first, second)| clash(members, first, second)) {
            let is_own = |sym: Sym| sym.owner() == members.class;
            let is_later = !is_own(first) || second.span().start > first.span().start;
            let (member, other) = if is_own(second) && is_later { (second, first) } else { (first, second) };
            if !reported.contains(&member) {
                reported.push(member);
                let message = format!(
                    "{} and {} have the same type after erasure",
                    members.describe(member),
                    members.describe(other)
                );
                let notes = [member, other].map(|sym| members.declaration(sym));
                let error =
                    notes.into_iter().fold(Diagnostic::error(members.span(member), message), Diagnostic::with_note);
                report.add(error.with_related(other.span(), "the other member"));
            }
        }
    }
}

fn clash(members: &Members, first: Sym, second: Sym) -> bool {
    // What nothing overrides by its generic type may be overridden by its raw one, as in Java.
    let is_raw =
        |sym: Sym| sym.is(Flags::JAVA) && members.class.own_type().member(sym.name(), Namespace::Term).contains(&sym);
    !members.met_before(first, second)
        && ![first, second].into_iter().any(is_bare_field)
        && same_erasure(first, second)
        && !members.this.members_match(first, second)
        && ![first, second].into_iter().any(is_raw)
}
