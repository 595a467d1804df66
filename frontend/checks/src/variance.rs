//! A variant type parameter may only occur in positions of its own variance (SLS 4.5).

use crate::Report;
use rustc_hash::FxHashSet;
use scalade_syntax::Span;
use scalade_types::{Flags, Sym, Ty, TyKind, Variance};

/// The variant type parameters that are in scope, and the definition that is being checked.
struct Site<'a> {
    params: &'a [Sym],
    holder: Sym,
}

pub fn check(class: Sym, escaped: &FxHashSet<Sym>, report: &mut Report) {
    let own = variant_params(class);
    // Nothing outside can see a local class, so its surroundings do not bind it.
    let around = class.owners().skip(1).take_while(|owner| owner.is_class());
    let outer: Vec<Sym> = around.flat_map(variant_params).collect();
    let params = [own.as_slice(), &outer].concat();
    let site = |params| Site { params, holder: class };
    for &parent in class.parents() {
        site(&params).check(parent, Variance::Covariant, class.span(), report);
    }
    for param in class.type_params() {
        site(&own).check(param.info(), Variance::Covariant, param.span(), report);
        site(&outer).check(param.info(), Variance::Contravariant, param.span(), report);
    }
    for member in class.decls().all() {
        let is_exempt = member.is(Flags::LOCAL) && member.is_term() && !escaped.contains(&member);
        if !is_exempt && !member.is(Flags::SYNTHETIC) && !member.is_constructor() && !member.is_class() {
            Site { params: &params, holder: member }.check_member(report);
        }
    }
}

fn variant_params(owner: Sym) -> Vec<Sym> {
    owner.type_params().iter().copied().filter(|param| param.variance() != Variance::Invariant).collect()
}

impl Site<'_> {
    fn check_member(&self, report: &mut Report) {
        let member = self.holder;
        if member.is_alias() {
            let rhs = if let TyKind::Poly(_, rhs) = member.info().kind() { rhs } else { member.info() };
            Site { params: &variant_params(member), holder: member }.check(
                rhs,
                Variance::Covariant,
                member.span(),
                report,
            );
            // Any other alias is expanded, and so checked, wherever it is used.
            if !self.params.is_empty() && member.overridden().next().is_some() {
                self.check(rhs, Variance::Invariant, member.span(), report);
            }
            return;
        }
        // Only the parameter of a setter has no position. scalac reports it at the class.
        let span_of = |param: &Sym| if param.span().exists() { param.span() } else { member.owner().span() };
        let mut rest = member.info();
        loop {
            rest = match rest.kind() {
                TyKind::Poly(params, result) => {
                    params
                        .iter()
                        .for_each(|param| self.check(param.info(), Variance::Contravariant, span_of(param), report));
                    result
                }
                TyKind::Method(params, types, result) => {
                    params
                        .iter()
                        .zip(types)
                        .for_each(|(param, &ty)| self.check(ty, Variance::Contravariant, span_of(param), report));
                    result
                }
                _ => return self.check(rest, Variance::Covariant, member.span(), report),
            };
        }
    }

    fn check(&self, ty: Ty, position: Variance, span: Span, report: &mut Report) {
        if self.params.is_empty() || ty.is_closed() {
            return;
        }
        let checked = checked_form(ty);
        for &param in self.params {
            let found = position.compose(param.variance_in(checked));
            if found != Variance::Bivariant && found != param.variance() {
                let (declared, name, holder) = (word(param.variance()), param.name(), self.holder);
                let message =
                    format!("the {declared} type `{name}` occurs in {} position in `{ty}`, in {holder}", word(found));
                return report.error(span, message);
            }
        }
    }
}

/// With aliases expanded, and without what is marked `@uncheckedVariance`.
fn checked_form(ty: Ty) -> Ty {
    match ty.kind() {
        _ if ty.is_closed() => ty,
        TyKind::Annotated(_, annotation)
            if annotation.has_full_name("scala.annotation.unchecked.uncheckedVariance") =>
        {
            Ty::WILDCARD
        }
        TyKind::Ref(prefix, sym, args) if sym.is_alias() && args.len() == sym.type_params().len() => {
            checked_form(prefix.member_info(sym).apply(args))
        }
        _ => ty.map_parts(&mut checked_form),
    }
}

fn word(variance: Variance) -> &'static str {
    match variance {
        Variance::Covariant => "covariant",
        Variance::Contravariant => "contravariant",
        Variance::Invariant | Variance::Bivariant => "invariant",
    }
}
