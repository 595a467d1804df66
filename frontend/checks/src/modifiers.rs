//! Which modifiers a definition may have (SLS 5.2).

use crate::Report;
use scalade_types::{Flags, Sym};

const MAX_CASE_FIELDS: usize = 22;

const CONFLICTS: [(Flags, &str); 5] = [
    (Flags::DEFERRED.union(Flags::PRIVATE), "an abstract member cannot be `private`"),
    (Flags::DEFERRED.union(Flags::FINAL), "an abstract member cannot be `final`"),
    (Flags::FINAL.union(Flags::SEALED), "a class cannot be both `final` and `sealed`"),
    (Flags::PRIVATE.union(Flags::PROTECTED), "a member cannot be both `private` and `protected`"),
    (Flags::PRIVATE.union(Flags::OVERRIDE), "a `private` member cannot override"),
];

pub fn check_class(class: Sym, is_later: bool, report: &mut Report) {
    check(class.module().existing().unwrap_or(class), report);
    for member in class.decls().all() {
        if !member.is_class() && !member.is_module() && !member.is(Flags::SETTER | Flags::SYNTHETIC) {
            check(member, report);
        }
    }
    if !is_later && class.is(Flags::CASE) && class.case_fields().len() > MAX_CASE_FIELDS {
        report.error(class.span(), format!("a case class can have at most {MAX_CASE_FIELDS} parameters"));
    }
}

pub fn check(sym: Sym, report: &mut Report) {
    if let Some(problem) = problem(sym) {
        report.error(sym.span(), problem);
    }
}

fn problem(sym: Sym) -> Option<&'static str> {
    let has = |flags: Flags| sym.flags().contains(flags);
    Some(match () {
        _ if has(Flags::IMPLICIT) && sym.is_class() => "a top-level class cannot be `implicit`",
        _ if has(Flags::IMPLICIT) && sym.is_type() => "only values, methods and objects can be `implicit`",
        _ if has(Flags::IMPLICIT) && sym.is_constructor() => "a constructor cannot be `implicit`",
        _ if has(Flags::IMPLICIT) && sym.owner().is_package() => "a top-level object cannot be `implicit`",
        _ if has(Flags::SEALED) && !sym.is_class() => "only a class or trait can be `sealed`",
        _ if has(Flags::OVERRIDE) && sym.is_class() && !sym.is_trait() => "a class cannot be marked `override`",
        _ if has(Flags::OVERRIDE) && sym.is_constructor() => "a constructor cannot be marked `override`",
        _ if has(Flags::ABSTRACT) && !sym.is_class() && !has(Flags::OVERRIDE) => {
            "only a class can be marked `abstract`; a member is abstract if it has no definition"
        }
        _ if has(Flags::ABSTRACT) && !sym.is_class() && !sym.owner().is_trait() => {
            "only a member of a trait can be `abstract override`"
        }
        _ if has(Flags::DEFERRED) && (sym.owner().is_module_class() || sym.owner().is_anonymous_class())
            || sym.is_abstract_type() && sym.is_local() =>
        {
            "only a class or trait can declare a member without defining it"
        }
        _ if has(Flags::DEFAULT_INIT) && sym.is_local() => "a local variable must be given a value",
        _ if has(Flags::CASE_ACCESSOR | Flags::PRIVATE | Flags::LOCAL) => {
            "a parameter of a case class cannot be `private[this]`"
        }
        _ if sym.is_value() && !sym.is_local() && sym.name().as_str().ends_with("_=") => {
            "the name of a value cannot end in `_=`, which is kept for setters"
        }
        _ => return CONFLICTS.iter().find(|(flags, _)| has(*flags)).map(|(_, problem)| *problem),
    })
}
