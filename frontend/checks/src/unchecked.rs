//! Warns of type patterns that promise more than erased types can test (SLS 8.2).

use crate::Report;
use scalade_syntax::Diagnostic;
use scalade_types::tree::{Pattern, PatternKind};
use scalade_types::{Flags, Ty, TyKind};

pub fn check(pattern: &Pattern, scrutinee: Ty, report: &mut Report) {
    match &pattern.kind {
        PatternKind::Bind(_, inner) => check(inner, scrutinee, report),
        PatternKind::Alternatives(choices) => choices.iter().for_each(|choice| check(choice, scrutinee, report)),
        PatternKind::Case(parts) => {
            for (part, field) in parts.iter().zip(pattern.ty.type_symbol().case_fields()) {
                check(part, pattern.ty.member_info(field), report);
            }
        }
        PatternKind::Typed(ty) if !scrutinee.conforms(*ty) => {
            if let Some(lost) = erased_part(*ty, scrutinee) {
                let message = format!("`{lost}` in the pattern `{ty}` is not checked, since erasure removes it");
                report.add(Diagnostic::warning(pattern.span, message));
            }
        }
        _ => {}
    }
}

fn erased_part(ty: Ty, scrutinee: Ty) -> Option<Ty> {
    let is_variable = |ty: Ty| ty.type_symbol().is(Flags::EXISTENTIAL | Flags::SKOLEM);
    match ty.kind() {
        TyKind::Annotated(..) => return None,
        _ if is_variable(ty) => return None,
        _ => {}
    }
    match ty.dealias().kind() {
        TyKind::Existential(_, inner) => erased_part(inner, scrutinee),
        TyKind::Refined(_, members) if members.exists() => Some(ty),
        TyKind::Refined(parts, _) => parts.iter().find_map(|&part| erased_part(part, scrutinee)),
        TyKind::Ref(_, sym, _) if sym.is_abstract_type() => Some(ty),
        TyKind::Ref(..) if let Some(element) = ty.as_array() => erased_part(element, scrutinee),
        TyKind::Ref(_, class, args) => {
            // An argument is known if it is one of the scrutinee's, as with `List[A]` for a `Seq[A]`.
            let known = scrutinee.upper().skolemize();
            let is_safe = |&(arg, param): &(&Ty, &scalade_types::Sym)| {
                is_variable(*arg)
                    || matches!(arg.kind(), TyKind::Annotated(..))
                    || param.is(Flags::COVARIANT) && param.info().declared_bounds().1.conforms(*arg)
                    || known.any_part(&mut |part| part == *arg || part.dealias() == arg.dealias())
            };
            args.iter().zip(class.type_params()).find(|pair| !is_safe(pair)).map(|(&arg, _)| arg)
        }
        _ => None,
    }
}
