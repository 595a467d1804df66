//! Implicit parameters and views (SLS 7).

mod candidates;
mod explain;
mod manifests;
mod search;

pub use candidates::{Candidate, ImplicitCaches};
pub use search::Search;

use crate::build;
use crate::context::Cx;
use crate::expr::{Open, called, for_arguments};
use crate::infer::{Argument, Solution};
use scalade_syntax::{Constant, Diagnostic, Name, Span};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{AnnotationArg, Sym, Syms, Ty, TyKind};
use search::{Failure, Goal};

/// What a view has to give.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Type(Ty),
    /// A member of this name, which perhaps has to take these arguments.
    Member(Name, Option<&'a [Argument]>),
}

impl Cx {
    /// The tree under the best view. An ambiguity is reported, and gives an error tree.
    pub fn view(self, tree: &Tree, wanted: Wanted) -> Option<Open> {
        if !self.views {
            return None;
        }
        // The view's type arguments must all speak of one choice of the unknown types.
        let widened = tree.ty.widen_dealias();
        let tree = &if matches!(widened.kind(), TyKind::Existential(..)) {
            tree.with_type(widened.skolemize())
        } else {
            tree.clone()
        };
        match self.search(Goal::View(tree, wanted), tree.span) {
            Ok(found) => Some(found.value),
            Err(Failure::Ambiguous(a, b)) => {
                let target = match wanted {
                    Wanted::Type(ty) if ty.dealias() == scalade_types::defs().any_ref => return None,
                    Wanted::Type(ty) => format!("to `{ty}`"),
                    Wanted::Member(name, _) => format!("to a type with the member `{name}`"),
                };
                self.report(ambiguity(format!("conversions of `{}` {target}", tree.ty.widen()), a, b, tree.span));
                Some(build::error_tree(tree.span).into())
            }
            Err(_) => None,
        }
    }

    /// The type that the best view from `from` to `to` gives.
    pub fn view_result(self, from: Ty, to: Ty) -> Option<Ty> {
        let value = Tree::new(Kind::Error, from, self.typer.place.get().0);
        self.quietly(|cx| cx.search(Goal::View(&value, Wanted::Type(to)), value.span))
            .ok()
            .map(|found| found.value.tree.ty)
    }

    pub fn find_value(self, ty: Ty, span: Span) -> Option<Tree> {
        self.search(Goal::Value(ty, &[]), span).ok().map(|found| found.value.tree)
    }

    /// Applies a method to its implicit list. Each argument may settle type parameters for those after it.
    pub fn apply_implicit_arguments(self, mut callee: Open) -> Open {
        let TyKind::Method(params, ..) = callee.tree.ty.kind() else { return callee };
        let (span, mut args) = (callee.tree.span, Vec::new());
        for (index, &param) in params.iter().enumerate() {
            let formal = callee.tree.ty.param_types()[index].as_value();
            let open: Syms =
                Sym::list(&callee.params.iter().copied().filter(|&open| formal.mentions(open)).collect::<Vec<_>>());
            let goal = Goal::Value(formal, if open.is_empty() { open } else { callee.params });
            let (arg, solution) = match self.search(goal, span) {
                _ if formal.is_erroneous() => return build::error_tree(span).into(),
                Ok(found) => (found.value.tree, found.solution.filter(|_| !open.is_empty())),
                Err(Failure::Missing) if let Some(default) = self.implicit_default(&mut callee, index) => {
                    (self.typed(default, crate::infer::with_wildcards(formal, callee.params)), None)
                }
                Err(failure) => {
                    self.report_failure(failure, param, formal, &callee);
                    return build::error_tree(span).into();
                }
            };
            let solution = solution.unwrap_or_else(|| Solution::none(callee.params));
            callee = solution.open(&callee.tree);
            args.push(arg);
        }
        let TyKind::Method(_, _, result) = callee.tree.ty.kind() else { return callee };
        let result = for_arguments(result, params, &args);
        callee.with(build::call(&callee.tree, args, result, span))
    }

    fn report_failure(self, failure: Failure, param: Sym, formal: Ty, callee: &Open) {
        let wanted = crate::infer::with_wildcards(formal, callee.params);
        let (callee, span) = (&callee.tree, callee.tree.span);
        if let Some(search) = self.searches {
            search.note(&failure);
            return self.error(span, "");
        }
        let is_evidence = param.name().as_str().starts_with("evidence$");
        let purpose = if is_evidence {
            format!("a bound of {}", called(callee))
        } else {
            format!("the parameter `{}` of {}", param.name(), called(callee))
        };
        self.report(match failure {
            Failure::Missing if let Some(message) = own_message(formal) => Diagnostic::error(span, message),
            Failure::Missing => {
                let error =
                    Diagnostic::error(span, format!("no implicit value of type `{formal}` is found for {purpose}"));
                return self.report_explained(error, move |cx| cx.explain_missing(wanted, span));
            }
            Failure::Ambiguous(a, b) => ambiguity(format!("values of type `{formal}`"), a, b, span),
            Failure::Diverged(sym) => Diagnostic::error(
                span,
                format!("the search for an implicit `{formal}` never ends: {sym} needs ever more of them"),
            ),
        });
    }
}

/// The text of `@implicitNotFound` on the class of `ty`, with its type arguments put in.
fn own_message(ty: Ty) -> Option<String> {
    let class = ty.type_symbol();
    let (_, text) = class.annotation("scala.annotation.implicitNotFound")?.args.first()?;
    let AnnotationArg::Constant(Constant::String(text)) = text else { return None };
    let text = String::from_utf16_lossy(text).split_whitespace().collect::<Vec<_>>().join(" ");
    let fill =
        |text: String, (param, arg): (&Sym, &Ty)| text.replace(&format!("${{{}}}", param.name()), &arg.to_string());
    Some(class.type_params().iter().zip(ty.type_args()).fold(text, fill))
}

fn ambiguity(what: String, a: Sym, b: Sym, span: Span) -> Diagnostic {
    let error =
        Diagnostic::error(span, format!("ambiguous implicit {what}: both `{}` and `{}` fit", a.name(), b.name()));
    error.with_related(a.span(), "one").with_related(b.span(), "the other")
}
