//! Whether types are well formed: bounds, kinds and cycles.

use crate::context::Cx;
use crate::errors::plural;
use scalade_syntax::{Diagnostic, Span};
use scalade_types::{Flags, Namespace, Sym, Ty, TyKind, Variance, defs};

/// Why `args` may not stand for `params`, whose infos are seen through `seen`.
pub fn violation(params: &[Sym], args: &[Ty], seen: &dyn Fn(Sym) -> Ty) -> Option<String> {
    if args.iter().any(|arg| arg.is_erroneous()) {
        return None;
    }
    // A wildcard may be whatever the bounds of the other arguments need.
    let is_wildcard = |arg: Ty| matches!(arg.kind(), TyKind::Ref(_, sym, []) if sym.is(Flags::EXISTENTIAL));
    let open: Vec<Ty> = args.iter().map(|&arg| if is_wildcard(arg) { Ty::WILDCARD } else { arg }).collect();
    params.iter().zip(args).find_map(|(&param, &arg)| {
        let info = seen(param).substitute(params, &open);
        if let Some(problem) = kind_violation(param, info.type_params(), arg) {
            return Some(problem);
        }
        // A wildcard is within whatever bounds its position has. Once opened, it has to meet those of a Scala method.
        let owner = param.owner();
        let is_unknown = matches!(arg.kind(), TyKind::Ref(_, sym, _) if match sym.is(Flags::SKOLEM) {
            true => sym.name() == scalade_syntax::names::WILDCARD && (owner.is_type() || owner.is(Flags::JAVA)),
            false => sym.is(Flags::EXISTENTIAL),
        });
        let (lower, upper) = info.declared_bounds();
        let within = is_unknown || lower.conforms(arg) && arg.conforms(upper);
        (!within).then(|| format!("the type argument `{arg}` is outside the bounds of `{}{info}`", param.name()))
    })
}

/// `expected` are the parameters of `param`, with their bounds as seen here.
fn kind_violation(param: Sym, expected: &[Sym], arg: Ty) -> Option<String> {
    let actual = arg.type_params();
    if expected.is_empty() && actual.is_empty()
        || arg.is_nothing()
        || arg.dealias() == defs().any
        || arg == Ty::WILDCARD
    {
        return None;
    }
    let name = param.name();
    if expected.len() != actual.len() {
        let (has, needs) = (plural(actual.len(), "type parameter"), expected.len());
        return Some(format!("`{arg}` has {has}, but `{name}` needs a type with {needs}"));
    }
    let stand_ins = Sym::constructor_types(expected);
    let owner = if let TyKind::Ref(_, sym, _) = arg.kind() { sym.owner() } else { Sym::NONE };
    expected.iter().zip(actual).find_map(|(&wanted, &own)| {
        if wanted.variance() != Variance::Invariant && wanted.variance() != own.variance() {
            return Some(format!(
                "the parameter `{}` of `{arg}` does not have the variance that `{name}` needs",
                own.name()
            ));
        }
        let info = own.info().as_seen_from(arg.prefix(), owner).substitute(actual, &stand_ins);
        if !wanted.type_params().is_empty() || !own.type_params().is_empty() {
            return kind_violation(own, info.type_params(), wanted.constructor_type());
        }
        let stricter = !wanted.info().conforms(info);
        stricter.then(|| {
            format!("the parameter `{}{info}` of `{arg}` has stricter bounds than `{name}` allows", own.name())
        })
    })
}

impl Cx {
    /// Checks the type arguments of a call.
    pub fn check_bounds(self, params: &[Sym], args: &[Ty], span: Span, inferred: bool) -> bool {
        let Some(problem) = violation(params, args, &Sym::info) else { return true };
        let error = Diagnostic::error(span, problem);
        self.report(if inferred { error.with_note("the type arguments were inferred") } else { error });
        false
    }

    pub fn check_arguments_later(self, constructor: Ty, args: Vec<Ty>, span: Span) {
        let is_free = |param: &Sym| param.is_complete() && param.info() == Ty::no_bounds();
        if constructor.type_params().iter().all(is_free) {
            return;
        }
        self.defer(move || {
            let TyKind::Ref(prefix, sym, _) = constructor.kind() else { return };
            let seen = |param: Sym| param.info().as_seen_from(prefix, sym.owner());
            let is_pattern = args.iter().any(|arg| arg.type_symbol().is(Flags::SKOLEM));
            if !is_pattern && let Some(problem) = violation(sym.type_params(), &args, &seen) {
                self.error(span, problem);
            }
        });
    }

    /// SLS 3.2.2: no type can be selected from a volatile type, so none may be inferred either.
    pub fn check_inferred_later(self, sym: Sym, ty: Ty) {
        if ty.is_closed() {
            return;
        }
        self.defer(move || {
            let is_unsafe = |prefix: Ty| match prefix.kind() {
                TyKind::Single(_, value) => !value.is(Flags::ANNOTATED) && prefix.widen().is_volatile(),
                _ => false,
            };
            if ty.any_part(&mut |part| matches!(part.kind(), TyKind::Ref(prefix, own, _) if own.is_abstract_type() && is_unsafe(prefix))) {
                self.error(sym.span(), format!("the inferred type `{ty}` selects a type from a volatile type"));
            }
        });
    }

    /// Bounds that are sound where they are declared can still lead on without end from some path.
    pub fn check_expansion_later(self, ty: Ty, span: Span) {
        self.defer(move || {
            if ty.upper() == Ty::ERROR && !ty.type_symbol().info().is_erroneous() && !ty.prefix().upper().is_erroneous()
            {
                self.error(span, format!("the upper bound of `{ty}` leads back to {} without end", ty.type_symbol()));
            }
        });
    }

    /// The type members of one name in the parts of a compound type are one member (SLS 3.2.7).
    pub fn check_compound_later(self, ty: Ty, span: Span) {
        self.defer(move || {
            let classes = ty.base_classes().iter().filter(|class| !class.is_refinement());
            for other in
                classes.flat_map(|class| class.decls().all()).filter(|sym| sym.is_abstract_type() || sym.is_alias())
            {
                let Some(&member) = ty.member(other.name(), Namespace::Type).first() else { continue };
                let (own, others) = (ty.member_info(member).declared_bounds(), ty.member_info(other).declared_bounds());
                let is_plain = own.0.is_closed() && own.1.is_closed() && others.0.is_closed() && others.1.is_closed();
                if is_plain && !other.is(Flags::PRIVATE) && !(others.0.conforms(own.1) && own.0.conforms(others.1)) {
                    let (first, second) = (other.owner(), member.owner());
                    return self.error(span, format!("{first} and {second} disagree on {member}"));
                }
            }
        });
    }

    pub fn check_refinement_later(self, class: Sym, span: Span) {
        self.defer(move || {
            for member in class.decls().all() {
                member.info();
                self.check_structural_member(member, if member.span().exists() { member.span() } else { span });
            }
        });
    }

    /// A structural call finds its method by the erased types of the parameters, so those must be known (SLS 3.2.7).
    pub fn check_structural_member(self, member: Sym, span: Span) {
        if !member.is_method() || member.overridden().next().is_some() {
            return;
        }
        let (mut ty, mut own) = (member.info(), &[][..]);
        if let TyKind::Poly(params, result) = ty.kind() {
            (ty, own) = (result, params);
        }
        while let TyKind::Method(_, types, result) = ty.kind() {
            let is_unknown = |param: &&Ty| {
                let sym = param.type_symbol();
                sym.is_abstract_type() && !own.contains(&sym) || param.kind() == TyKind::This(member.owner())
            };
            if let Some(param) = types.iter().find(is_unknown) {
                let message = format!(
                    "a structural method cannot have a parameter of type `{param}`, whose class is not known here"
                );
                return self.error(span, message);
            }
            ty = result;
        }
    }

    /// Whether `info`, which is about to be that of the type `sym`, does not lead back to it. A cycle is reported.
    pub fn is_acyclic(self, sym: Sym, info: Ty) -> bool {
        let (lower, upper) = info.declared_bounds();
        let cyclic = match sym.is_alias() {
            true => leads_back(info, true, 0),
            false => leads_back(upper, false, 0) || sym.type_params().is_empty() && leads_back(lower, false, 0),
        };
        if cyclic {
            self.error(sym.span(), format!("illegal cyclic reference involving {sym}"));
        }
        !cyclic
    }
}

/// Whether expanding `ty` needs a type that is being completed. A bound may mention itself in arguments; an alias may not.
fn leads_back(ty: Ty, through_arguments: bool, depth: u32) -> bool {
    let next = |ty: Ty, through: bool| leads_back(ty, through, depth + 1);
    match ty.kind() {
        _ if depth > 100 => true,
        TyKind::Ref(_, sym, args) if sym.is_class() => through_arguments && args.iter().any(|&arg| next(arg, true)),
        TyKind::Ref(_, sym, _) if sym.is_completing() => !through_arguments || sym.is_alias(),
        TyKind::Ref(_, sym, args) if through_arguments => {
            // Completing another alias finds the cycles that pass through it.
            if sym.is_alias() {
                sym.info();
            }
            args.iter().any(|&arg| next(arg, true))
        }
        TyKind::Ref(prefix, sym, args) => next(prefix.member_info(sym).apply(args).declared_bounds().1, false),
        TyKind::Refined(parents, class) => {
            let members = if through_arguments { class.raw_decls().all() } else { Vec::new() };
            parents.iter().any(|&parent| next(parent, through_arguments))
                || members.iter().any(|member| !member.is_completing() && next(member.info(), true))
        }
        TyKind::Method(..) | TyKind::Nullary(_) | TyKind::Bounds(..) => {
            ty.any_direct_part(&mut |part| next(part, true))
        }
        TyKind::Poly(_, inner) | TyKind::Existential(_, inner) | TyKind::Annotated(inner, _) => {
            next(inner, through_arguments)
        }
        _ => false,
    }
}
