//! What can be selected from `super` (SLS 6.5), and what can be passed to its constructor.

use crate::Report;
use crate::members::{is_abstract_override, is_incomplete};
use scalade_syntax::Span;
use scalade_types::tree::{ClassDef, Kind};
use scalade_types::{Flags, Sym, Ty};

pub fn check(class: Sym, mixin: Sym, member: Sym, span: Span, report: &mut Report) {
    let is_stacked = || {
        let own = member.matching_decl(class, Ty::this(class));
        !mixin.exists() && is_abstract_override(own) && is_incomplete(own, class)
    };
    let problem = match () {
        _ if member.is_constructor() => return,
        _ if member.is_value() || member.is(Flags::SETTER) => {
            format!("`super` cannot be used on {member}, only on methods")
        }
        _ if member.flags().contains(Flags::PRIMITIVE | Flags::FINAL) && member.name().as_str() != "##" => {
            format!("use `this` in place of `super` for {member}")
        }
        _ if member.is(Flags::DEFERRED) && !is_stacked() => {
            format!(
                "{member} of {} is abstract, so only a trait that marks it `abstract override` can call it through `super`",
                member.owner()
            )
        }
        _ if class.is_trait() && mixin.exists() && !mixin.is_trait() => {
            format!("a trait cannot select from `super[{}]`, which is a class", mixin.name())
        }
        _ => return,
    };
    report.error(span, problem);
}

/// An object does not exist until its superclass has been constructed.
pub fn check_arguments(class: &ClassDef, report: &mut Report) {
    let Some(module) = class.sym.module().existing() else { return };
    let mut call = class.super_call.as_ref();
    while let Some(Kind::Apply(function, args)) = call.map(|call| &call.kind) {
        for (arg, param) in args.iter().zip(function.ty.param_types()) {
            if arg.symbol() == module && !param.is_by_name() {
                report.error(arg.span, format!("{module} can only be passed to its own superclass by name"));
            } else if arg.symbol().name().as_str().starts_with("init$default$") && arg.symbol().owner() == class.sym {
                report.error(class.sym.span(), format!("{module} holds the defaults of its companion's constructor, so it cannot use them to extend that class"));
            }
        }
        call = Some(function);
    }
}
