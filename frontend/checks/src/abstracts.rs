//! A class that can have instances must define all its members (SLS 5.2).

use crate::Report;
use crate::members::{Members, is_abstract_override, is_incomplete};
use scalade_syntax::Diagnostic;
use scalade_types::{Flags, Namespace, Sym};

const MEMBERS_SHOWN: usize = 12;

pub fn check(members: &Members, report: &mut Report) {
    let class = members.class;
    if class.is(Flags::ABSTRACT) {
        return;
    }
    let missing: Vec<Sym> = members.groups.iter().flat_map(|group| undefined(members, group)).collect();
    let Some(&first) = missing.first() else { return };
    let subject = match class.is_module_class() || class.is_anonymous_class() {
        true => format!("{class} cannot be created"),
        false => format!("{class} must be abstract"),
    };
    let reason = match missing.len() {
        1 if is_abstract_override(first) => format!("{} has no definition to override", members.describe(first)),
        1 => format!("{} is not defined", members.describe(first)),
        count => format!("{count} members are not defined"),
    };
    let notes = missing.iter().take(MEMBERS_SHOWN).map(|&member| format!("missing: {}", members.declaration(member)));
    report
        .add(notes.fold(Diagnostic::error(class.span(), format!("{subject}, since {reason}")), Diagnostic::with_note));
}

fn undefined(members: &Members, group: &[Sym]) -> Vec<Sym> {
    let class = members.class;
    if group[0].is_type() || !group.iter().any(|&sym| sym.is(Flags::DEFERRED) || is_abstract_override(sym)) {
        return Vec::new();
    }
    let visible = class.own_type().member(group[0].name(), Namespace::Term);
    // Java code can implement a generic method by its erasure.
    let has_raw_definition = |member: Sym| {
        let defines =
            |other: &Sym| other.is_method() && other.erased_info().param_types() == member.erased_info().param_types();
        member.is(Flags::JAVA) && group.iter().filter(|other| !other.is(Flags::DEFERRED)).any(defines)
    };
    // An inherited definition does not answer a declaration that the class makes itself.
    let is_redeclared = |member: Sym| member.owner() == class && member.is(Flags::DEFERRED);
    let is_missing = |&member: &Sym| {
        is_redeclared(member)
            || visible.contains(&member) && is_incomplete(member, class) && !has_raw_definition(member)
    };
    group.iter().copied().filter(is_missing).collect()
}
