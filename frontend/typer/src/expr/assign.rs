//! Assignments and assignment operators (SLS 6.15, 6.12.4).

use super::{Mode, Open};
use crate::build;
use crate::context::Cx;
use scalade_syntax::ast::{Expr, ExprKind};
use scalade_syntax::{Diagnostic, Name, Span, names};
use scalade_types::tree::{Kind, Tree};
use scalade_types::{Flags, Ty, defs};

/// The receiver and name of the setter, if this selects a getter that has one.
fn setter_of(target: &Tree) -> Option<(Tree, Name)> {
    let (receiver, sym) = match &target.kind {
        Kind::Select(receiver, sym) => (receiver, *sym),
        Kind::Overloaded(Some(receiver), syms) => (receiver, syms[0]),
        Kind::Apply(getter, args) if args.is_empty() || getter.ty.is_implicit_method() => return setter_of(getter),
        Kind::TypeApply(getter, _) => return setter_of(getter),
        _ => return None,
    };
    let setter = sym.name().setter();
    receiver.ty.term_member(setter).exists().then(|| (receiver.clone(), setter))
}

impl Cx {
    pub(super) fn typed_assignment(
        self,
        target: &'static Expr,
        value: &'static Expr,
        expected: Ty,
        span: Span,
    ) -> Open {
        if let ExprKind::Apply(receiver, indices) = target.kind {
            let update = build::apply(
                build::select(receiver, names::UPDATE, target.span),
                indices.iter().chain([value]).copied(),
                span,
            );
            return self.unadapted(update, Mode::VALUE, expected);
        }
        let target = match target.kind {
            ExprKind::Select(qualifier, name) => {
                let receiver = self.typed_in(qualifier, Mode::RECEIVER, Ty::WILDCARD);
                if !receiver.tree.ty.term_member(name).exists()
                    && let Some(update) = self.dynamic(&receiver.tree, "updateDynamic", name, target.span)
                {
                    return self.unadapted(build::apply(update, [*value], span), Mode::VALUE, expected);
                }
                self.select(receiver, name, target.span)
            }
            _ => self.unadapted(target, Mode::TARGET, Ty::WILDCARD),
        };
        let target = if target.params.is_empty() { target.tree } else { self.instantiate(target, Ty::WILDCARD) };
        self.assign(target, value, span).into()
    }

    fn assign(self, target: Tree, value: &'static Expr, span: Span) -> Tree {
        let sym = target.symbol();
        let setter = setter_of(&target);
        let is_overloaded = setter
            .as_ref()
            .is_some_and(|(receiver, name)| receiver.ty.member(*name, scalade_types::Namespace::Term).len() > 1);
        if sym.is(Flags::MUTABLE)
            && !is_overloaded
            && !sym.owner().is_refinement()
            && matches!(target.kind, Kind::Ident(_) | Kind::Select(..))
        {
            let ty = match &target.kind {
                Kind::Select(receiver, _) => self.term_type(super::prefix_for(receiver, sym), sym),
                _ => sym.info(),
            };
            return Tree::new(Kind::Assign(target.with_type(ty), self.typed(value, ty)), defs().unit, span);
        }
        if let Some((receiver, name)) = setter {
            return self.typed(
                build::apply(build::select(self.splice(receiver), name, target.span), [*value], span),
                Ty::WILDCARD,
            );
        }
        if target.ty != Ty::ERROR {
            let subject = sym.existing().map_or("this expression".into(), |sym| sym.to_string());
            let error = Diagnostic::error(span, format!("cannot assign to {subject}, which is not a `var`"));
            self.report(error.with_related(sym.span(), "defined here"));
        }
        build::error_tree(span)
    }

    /// `l op= r` as `l = l op r`, with the parts of `l` evaluated once.
    pub(super) fn expand_assignment_operator(
        self,
        target: &Tree,
        name: Name,
        args: &'static [Expr],
        span: Span,
    ) -> Option<Tree> {
        let text = name.as_str();
        let operator = text
            .strip_suffix('=')
            .filter(|op| !op.is_empty() && !op.starts_with('=') && !matches!(text, "<=" | ">=" | "!="))?;
        if operator.starts_with(|first: char| first.is_alphanumeric() || first == '_') {
            return None;
        }
        let combined = |current: &Tree| {
            build::expr(ExprKind::Apply(build::select(self.splice(current.clone()), operator, span), args), span)
        };
        let mut stats = Vec::new();
        if target.symbol().is(Flags::MUTABLE) || setter_of(target).is_some() {
            let target = self.hoist_call(target, &mut stats);
            return Some(build::block(stats, self.assign(target.clone(), combined(&target), span)));
        }
        if target.symbol().name() != names::APPLY {
            let message = format!(
                "`{name}` is not a member of `{}`, and {} cannot be assigned to",
                target.ty.widen(),
                target.symbol().existing()?
            );
            return Some(if target.ty.is_erroneous() { build::error_tree(span) } else { self.fail(span, message) });
        }
        let element = self.hoist_call(target, &mut stats);
        let (mut call, mut indices) = (&element, Vec::new());
        let receiver = loop {
            match &call.kind {
                Kind::Apply(inner, args) => (call, indices) = (inner, args.clone()),
                Kind::TypeApply(inner, _) => call = inner,
                Kind::Select(receiver, _) => break receiver.clone(),
                _ => return None,
            }
        };
        let indices = indices
            .into_iter()
            .flat_map(|index| if let Kind::Varargs(_, all) = &index.kind { all.clone() } else { vec![index] });
        let args = self.splice_all(indices).iter().chain([combined(&element)]).copied();
        let update = build::apply(build::select(self.splice(receiver), names::UPDATE, span), args, span);
        Some(build::block(stats, self.typed(update, Ty::WILDCARD)))
    }
}
