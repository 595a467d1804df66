//! The errors of overloading resolution, with the reason why each alternative does not apply.

use super::{Argument, Rival, with_wildcards};
use crate::build;
use crate::context::Cx;
use crate::errors::{distinguish, plural};
use crate::expr::{Misfit, Open, formals, place_arguments};
use scalade_syntax::{Diagnostic, Span};
use scalade_types::TyKind;

impl Cx {
    pub(super) fn ambiguous(self, (a, b): (Rival, Rival), what: &str, span: Span) -> Open {
        if !a.ty.is_erroneous() && !b.ty.is_erroneous() {
            let message = format!(
                "ambiguous overloading: both `{}` and `{}` {what}",
                a.sym.declaration(a.ty),
                b.sym.declaration(b.ty)
            );
            self.report(
                Diagnostic::error(span, message)
                    .with_related(a.sym.span(), "one")
                    .with_related(b.sym.span(), "the other"),
            );
        }
        build::error_tree(span).into()
    }

    /// `args` are those of the call, if it is one.
    pub(super) fn no_alternative(
        self,
        rivals: Vec<Rival>,
        args: Option<Vec<Argument>>,
        what: &str,
        span: Span,
    ) -> Open {
        if !rivals.iter().any(|rival| rival.ty.is_erroneous()) {
            let error = Diagnostic::error(span, format!("no alternative of {} {what}", rivals[0].sym));
            self.report_explained(error, move |cx| {
                let note = |rival: &Rival| match args.as_ref().and_then(|args| cx.misfit(*rival, args)) {
                    Some(reason) => format!("`{}` {reason}", rival.sym.declaration(rival.ty)),
                    None => format!("there is `{}`", rival.sym.declaration(rival.ty)),
                };
                rivals.iter().map(note).collect()
            });
        }
        build::error_tree(span).into()
    }

    fn misfit(self, rival: Rival, args: &[Argument]) -> Option<String> {
        let open = rival.ty.type_params();
        let method = if let TyKind::Poly(_, inner) = rival.ty.kind() { inner } else { rival.ty };
        let TyKind::Method(params, types, _) = method.kind() else { return None };
        let names: Vec<_> = args.iter().map(|arg| arg.name).collect();
        let repeated = types.last().is_some_and(|last| last.is_repeated());
        let targets = match place_arguments(&names, params, repeated, &|index| self.has_default(rival.sym, index)) {
            Ok(placement) => placement.targets,
            Err(Misfit::TooMany | Misfit::Missing(_)) => {
                return Some(format!("takes {}", plural(params.len(), "argument")));
            }
            Err(_) => return Some("has no place for the named arguments".into()),
        };
        let all = formals(types, types.len());
        let wrong = args.iter().zip(targets).enumerate().find_map(|(index, (arg, target))| {
            let fits = self.is_compatible(with_wildcards(arg.ty, arg.params), with_wildcards(all[target], open));
            let (own, wanted) = distinguish(arg.ty.widen(), all[target]);
            (!fits).then(|| format!("needs `{wanted}` as argument {}, not `{own}`", index + 1))
        });
        wrong.or_else(|| (!open.is_empty()).then(|| "has no type arguments that suit all the arguments".into()))
    }
}
