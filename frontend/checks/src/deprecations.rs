//! The warnings of `@deprecatedInheritance` and `@deprecatedOverriding`.

use crate::Report;
use crate::members::Members;
use scalade_syntax::Diagnostic;
use scalade_types::tree::ClassDef;
use scalade_types::{Flags, Sym};

const INHERITANCE: &str = "scala.deprecatedInheritance";
const OVERRIDING: &str = "scala.deprecatedOverriding";

/// A class's own file may extend it, as if it were sealed.
pub fn check_parents(def: &ClassDef, report: &mut Report) {
    for (parent, &span) in def.sym.parents().iter().zip(&def.parent_spans) {
        let base = parent.class_symbol();
        if let Some(words) = base.deprecation(INHERITANCE, def.sym)
            && base.span().file != def.sym.span().file
        {
            report.add(Diagnostic::warning(span, format!("extending {base} is {words}")));
        }
    }
}

/// A member that repeats the annotation passes the warning on to those that override it.
pub fn check_override(members: &Members, member: Sym, overridden: &[Sym], report: &mut Report) {
    let deprecated = |&other: &Sym| Some((other, other.deprecation(OVERRIDING, member)?));
    if let Some((other, words)) = overridden.iter().find_map(deprecated)
        && member.annotation(OVERRIDING).is_none()
        && !member.is(Flags::SYNTHETIC | Flags::SETTER)
    {
        report.add(Diagnostic::warning(member.span(), format!("overriding {} is {words}", members.describe(other))));
    }
}
