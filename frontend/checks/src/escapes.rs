//! A private type or value may not show in the type of something that is visible further out.

use crate::Report;
use scalade_syntax::Span;
use scalade_types::tree::ClassDef;
use scalade_types::{Flags, Sym, Ty, TyKind};

pub fn check(def: &ClassDef, report: &mut Report) {
    let class = def.sym;
    if class.is(Flags::SYNTHETIC) || class.owners().any(|owner| owner.is_term() && !owner.is_package()) {
        return;
    }
    for (&parent, &span) in class.parents().iter().zip(&def.parent_spans) {
        check_type(class, parent, span, report);
    }
    for member in class.decls().all() {
        if !member.is_class() && !member.is_module() && !member.is(Flags::SYNTHETIC | Flags::SETTER | Flags::PRIVATE) {
            check_type(member, member.info().final_result(), member.span(), report);
        }
    }
}

fn check_type(holder: Sym, ty: Ty, span: Span, report: &mut Report) {
    if let Some(hidden) = escaping(holder, ty) {
        report.error(span, format!("the private {hidden} escapes its scope in the type of {holder}"));
    }
}

fn escaping(holder: Sym, ty: Ty) -> Option<Sym> {
    let mut found = None;
    match ty.kind() {
        TyKind::Ref(_, sym, _) if sym.is_alias() && ty.dealias() != ty => return escaping(holder, ty.dealias()),
        TyKind::Ref(_, sym, _) | TyKind::Single(_, sym) if is_hidden(sym, holder) => return Some(sym),
        _ => ty.any_direct_part(&mut |part| {
            found = escaping(holder, part);
            found.is_some()
        }),
    };
    found
}

/// Whether `holder` can be seen from outside the owner of `sym`, where `sym` cannot.
fn is_hidden(sym: Sym, holder: Sym) -> bool {
    let scope = sym.owner();
    let confines = |between: Sym| between.is(Flags::PRIVATE) || between.within().is_inside(scope);
    sym.is(Flags::PRIVATE)
        && holder.is_inside(scope)
        && !holder.owners().take_while(|&between| between != scope).any(confines)
}
