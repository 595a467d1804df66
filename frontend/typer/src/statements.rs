//! Typing the definitions that the namer has entered.

use crate::build;
use crate::context::Cx;
use crate::namer::{Entered, Template};
use scalade_syntax::ast::{self, ExprKind};
use scalade_syntax::{Constant, Span};
use scalade_types::tree::{ClassDef, DefDef, EarlyDef, Kind, Stat, Tree};
use scalade_types::{Flags, Sym, Ty, defs};
use std::rc::Rc;

/// Types the classes that `is_own` accepts the place of.
pub fn top_level(cx: Cx, stats: &[Entered], is_own: &dyn Fn(Span) -> bool) -> Vec<Rc<ClassDef>> {
    let mut classes = Vec::new();
    for stat in stats {
        match stat {
            Entered::Package(inner) => classes.extend(top_level(cx, inner, is_own)),
            Entered::Import(import) if is_own(import.span()) => import.check(),
            Entered::Class(class) if is_own(crate::share::place_of(*class)) => {
                classes.push(typed_class(cx.template(*class)))
            }
            _ => {}
        }
    }
    classes
}

impl Cx {
    pub fn typed_stats(self, stats: &[Entered]) -> Vec<Stat> {
        let typed = |stat: &Entered| match *stat {
            Entered::Package(_) => None,
            Entered::Import(import) => {
                import.check();
                None
            }
            Entered::Val(cx, sym, def) => Some(Stat::Val(sym, cx.typed_value(sym, def))),
            Entered::Def(cx, sym, def) => Some(Stat::Def(Rc::new(cx.typed_method(sym, def)))),
            Entered::Type(cx, sym, def) => {
                cx.check_type_definition(sym);
                cx.annotate(sym, &def.mods);
                Some(Stat::Type(sym))
            }
            Entered::Class(class) => Some(Stat::Class(typed_class(self.template(class)))),
            Entered::Expr(cx, expr) => Some(Stat::Expr(cx.for_statement().typed(expr, Ty::WILDCARD))),
        };
        stats.iter().filter_map(typed).collect()
    }

    fn check_type_definition(self, sym: Sym) {
        self.at(sym.span());
        let info = sym.info();
        sym.type_params().iter().for_each(|&param| self.check_type_definition(param));
        let (lower, upper) = info.declared_bounds();
        if sym.is_abstract_type() && sym.owner().is_type() && !lower.conforms(upper) {
            self.error(sym.span(), format!("the lower bound `{lower}` does not conform to the upper bound `{upper}`"));
        }
    }

    fn take_inferred(self, sym: Sym) -> Option<Tree> {
        self.typer.inferred.borrow_mut().remove(&sym)
    }

    fn typed_value(self, sym: Sym, def: &'static ast::ValDef) -> Option<Tree> {
        self.at(def.span);
        let ty = sym.info();
        self.annotate(sym, &def.mods);
        self.take_inferred(sym).or_else(|| def.rhs.map(|rhs| self.for_initialiser(sym).typed(rhs, ty)))
    }

    fn typed_method(self, sym: Sym, def: &'static ast::DefDef) -> DefDef {
        self.at(def.span);
        sym.info();
        self.annotate(sym, &def.mods);
        let scope = self.typer.methods.borrow()[&sym];
        let params = scope.params.concat();
        scope.type_params.iter().for_each(|&param| scope.cx.check_type_definition(param));
        for (&param, def) in params.iter().zip(def.params.iter().copied().flatten()) {
            self.annotate(param, &def.mods);
        }
        let body = match (def.rhs, scope.result) {
            _ if sym.is(Flags::NATIVE) => None,
            (Some(rhs), _) if sym.is_constructor() => Some(scope.cx.typed_auxiliary(sym, &params, rhs)),
            (Some(rhs), Some(result)) => Some(scope.cx.typed(rhs, result)),
            _ => self.take_inferred(sym),
        };
        DefDef { sym, type_params: scope.type_params.clone(), params, body }
    }

    /// SLS 5.3.1.
    fn typed_auxiliary(self, sym: Sym, params: &[Sym], body: &'static ast::Expr) -> Tree {
        let class = sym.owner();
        if !class.is_class() || class.is_trait() || class.is_module_class() {
            return self.fail(sym.span(), "only a class can have an auxiliary constructor");
        }
        let (first, stats, result) = match body.kind {
            ExprKind::Block([ast::Stat::Expr(first), stats @ ..], result) => (*first, stats, result),
            ExprKind::Block([], only) => (only, &[][..], build::expr(ExprKind::Literal(Constant::Unit), body.span)),
            _ => (body, &[][..], build::expr(ExprKind::Literal(Constant::Unit), body.span)),
        };
        let before = Cx { sink: self.sink, ..self.template(class).outer }.owned_by(sym).with_symbols(params);
        let call = before.typed(first, Ty::WILDCARD);
        let called = if let Kind::Block(_, call) = &call.kind { call.symbol() } else { call.symbol() };
        if called.is_constructor()
            && called != self.template(class).constructor.get()
            && called.span().start >= sym.span().start
        {
            self.error(first.span, "a constructor can only call one that is defined before it");
        }
        let rest = self.typed(build::expr(ExprKind::Block(stats, result), body.span), defs().unit);
        Tree::new(Kind::Block(vec![Stat::Expr(call)], rest), defs().unit, body.span)
    }

    /// The call of a constructor of `parent`, whose type it has. That may still lack its type arguments.
    pub fn typed_super_call(self, class: Sym, parent: Ty, args: &'static [&'static [ast::Expr]], span: Span) -> Tree {
        let call = self.construct(parent, Kind::Super(class, Sym::NONE), args, Ty::WILDCARD, span);
        self.finish(call, Ty::WILDCARD)
    }
}

pub fn typed_class(template: &'static Template) -> Rc<ClassDef> {
    let (class, def, cx) = (template.class, template.def, template.outer);
    cx.at(def.span);
    let parents = class.parents();
    class.self_type();
    cx.annotate_class(template);
    class.type_params().iter().for_each(|&param| cx.check_type_definition(param));
    let fields = template.fields.borrow().clone();

    let params = template.params().concat().into_iter().zip(fields).collect();

    let (before, locals) = template.prelude();
    let values = before.typed_stats(locals).into_iter().filter_map(|stat| match stat {
        Stat::Val(local, Some(rhs)) => Some((local, rhs)),
        _ => None,
    });
    let early = values
        .zip(template.early_members.borrow().clone())
        .map(|((local, rhs), member)| EarlyDef { local, member, rhs })
        .collect();
    let written = def.parents.first().filter(|_| template.first_written.get() == 0);
    if let Some(first) = def.parents.first().filter(|first| first.args.iter().any(|list| !list.is_empty()))
        && (written.is_none() || class.is_trait())
    {
        cx.error(first.span, "a trait takes no constructor arguments, and passes none on");
    }
    let super_call = template.super_call.take().or_else(|| {
        let (args, span) = written.map_or((&[][..], def.span), |parent| (parent.args, parent.span));
        let is_broken = written.is_some() && parents[0] == defs().any_ref && cx.typer.has_errors();
        let parent = if class.is_value_class() { defs().any_ref } else { parents[0] };
        (!class.is_trait() && !is_broken).then(|| before.typed_super_call(class, parent, args, span))
    });
    let body = cx.typed_stats(template.body.get().map_or(&[], Vec::as_slice));
    let spans = std::iter::repeat_n(def.span, template.first_written.get())
        .chain(def.parents.iter().map(|parent| parent.ty.span));
    let parent_spans = spans.chain(std::iter::repeat(def.span)).take(parents.len()).collect();
    for member in class.decls().all() {
        cx.at(member.span());
        member.info();
        if crate::later::is_replaced(member) {
            class.decls().remove(member);
        }
    }
    Rc::new(ClassDef { sym: class, params, early, super_call, body, parent_spans })
}
