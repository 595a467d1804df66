//! Typing patterns (SLS 8.1).

mod inference;

use crate::build;
use crate::context::Cx;
use crate::errors::plural;
use crate::expr::{Mode, path_type};
use scalade_syntax::ast::{self, Expr};
use scalade_syntax::{Span, keep_all, names};
use scalade_types::tree::{Kind, Pattern, PatternKind, Tree};
use scalade_types::{Flags, Scope, Sym, SymKind, Ty, TyKind, defs};

/// SLS 8.1.14.
pub fn is_irrefutable(pattern: &Pattern, ty: Ty) -> bool {
    match &pattern.kind {
        PatternKind::Wildcard => true,
        PatternKind::Bind(_, inner) => is_irrefutable(inner, ty),
        PatternKind::Case(parts) => {
            let is_tuple = pattern.ty.type_symbol() == defs().tuple_class(parts.len());
            is_tuple
                && ty.conforms(pattern.ty)
                && parts.iter().zip(pattern.ty.type_args()).all(|(part, &ty)| is_irrefutable(part, ty))
        }
        _ => false,
    }
}

fn is_rest(pattern: &ast::Pattern) -> bool {
    match pattern.kind {
        ast::PatternKind::Rest => true,
        ast::PatternKind::Bind(_, inner) => is_rest(inner),
        _ => false,
    }
}

fn miscount(owner: Sym, wanted: usize, given: usize) -> String {
    format!("a pattern of {owner} has {}, but this one has {given}", plural(wanted, "part"))
}

/// The types that the parts of a constructor or extractor pattern match.
struct Parts {
    fixed: Vec<Ty>,
    /// The type of any number of further parts.
    repeated: Option<Ty>,
}

#[derive(Clone, Copy)]
struct PatternCx {
    cx: Cx,
    scope: &'static Scope,
    in_alternative: bool,
}

impl Cx {
    /// Enters the pattern's variables into `scope`, which is this context's innermost.
    pub fn typed_pattern(self, pattern: &'static ast::Pattern, scrutinee: Ty, scope: &'static Scope) -> Pattern {
        PatternCx { cx: self, scope, in_alternative: false }.typed(pattern, scrutinee)
    }
}

impl PatternCx {
    fn typed(self, pattern: &'static ast::Pattern, scrutinee: Ty) -> Pattern {
        let (cx, span) = (self.cx, pattern.span);
        let (kind, ty) = match pattern.kind {
            ast::PatternKind::Wildcard | ast::PatternKind::Rest => (PatternKind::Wildcard, scrutinee),
            ast::PatternKind::Bind(name, inner) => {
                let inner = self.typed(inner, scrutinee);
                let ty = inner.ty.without_constant();
                let variable = Sym::new(SymKind::Value, cx.owner, name, Flags::empty(), span).with_info(ty);
                if self.in_alternative {
                    cx.error(span, "an alternative pattern cannot bind a variable");
                    self.scope.enter(variable);
                } else {
                    cx.declare(variable, self.scope);
                }
                (PatternKind::Bind(variable, Box::new(inner)), ty)
            }
            ast::PatternKind::Typed(ty) => {
                let (tested, known) = cx.infer_type_pattern(ty, scrutinee);
                let tag = (!scrutinee.conforms(tested)).then(|| cx.class_tag_for(tested, span)).flatten();
                let by_tag = tag.and_then(|tag| {
                    let (unapply, any) = (tag.ty.term_member(names::UNAPPLY), ast::PatternKind::Wildcard);
                    self.typed_extractor(tag, unapply, keep_all([ast::Pattern { kind: any, span }]), scrutinee, span)
                });
                (by_tag.map_or(PatternKind::Typed(tested), |(kind, _)| kind), known)
            }
            ast::PatternKind::Value(expr) => self.typed_value(expr, scrutinee),
            ast::PatternKind::Apply(name, args) => self.typed_application(name, args, scrutinee, span),
            ast::PatternKind::Alternatives(all) => {
                let inside = PatternCx { in_alternative: true, ..self };
                let typed = |alternative| {
                    let narrowed = cx.typer.narrowed.borrow().len();
                    let typed = inside.typed(alternative, scrutinee);
                    cx.restore_bounds(narrowed);
                    typed
                };
                (PatternKind::Alternatives(all.iter().map(typed).collect()), scrutinee)
            }
        };
        Pattern { kind, ty, span }
    }

    /// SLS 8.1.4, 8.1.5.
    fn typed_value(self, expr: &'static Expr, scrutinee: Ty) -> (PatternKind, Ty) {
        let cx = self.cx;
        let mut tree = cx.typed_in(expr, Mode::QUALIFIER, Ty::WILDCARD).tree;
        let is_literal = matches!(tree.kind, Kind::Literal(_));
        if !is_literal && tree.ty != Ty::ERROR && path_type(&tree).is_none() {
            tree = cx.typed_path(expr);
        }
        let own = tree.ty.widen();
        if tree.ty.conforms(scrutinee) {
            // `==` may hold for values of other types, except for a literal or an object.
            let ty = if is_literal && own != defs().null || own.type_symbol().is_module_class() {
                tree.ty
            } else {
                scrutinee
            };
            return (PatternKind::Value(tree), ty);
        }
        if own.numeric().is_some() && scrutinee.numeric().is_some() {
            if is_literal {
                tree = cx
                    .quietly(|cx| cx.attempt(|cx| cx.without_views().finish(tree.clone().into(), scrutinee)).ok())
                    .unwrap_or(tree);
            }
        } else if !cx.narrow_to(own, scrutinee, is_literal || own.type_symbol().is_module_class()) {
            tree = cx.mismatch(expr.span, tree.ty, scrutinee);
        }
        (PatternKind::Value(tree), scrutinee)
    }

    fn failed(self, args: &'static [ast::Pattern]) -> (PatternKind, Ty) {
        args.iter().for_each(|arg| _ = self.typed(arg, Ty::ERROR));
        (PatternKind::Wildcard, Ty::ERROR)
    }

    fn typed_application(
        self,
        name: &'static Expr,
        args: &'static [ast::Pattern],
        scrutinee: Ty,
        span: Span,
    ) -> (PatternKind, Ty) {
        let cx = self.cx;
        let object = cx.as_extractor(cx.typed_in(name, Mode::QUALIFIER | Mode::PATTERN, Ty::WILDCARD).tree);
        let mut members = [names::UNAPPLY, names::UNAPPLY_SEQ]
            .map(|name| object.ty.member(name, scalade_types::Namespace::Term))
            .concat();
        members.retain(|&member| !crate::later::is_replaced(member));
        // In later versions of Scala, the companion of a case class may take other values apart as well.
        let is_unrelated =
            |class: Sym| !scrutinee.derives_from(class) && !class.is_subclass_of(scrutinee.upper().class_symbol());
        if cx.later
            && members.len() > 1
            && members.iter().any(|own| {
                !own.is(Flags::CASE_METHOD) && own.info().param_types().iter().any(|&ty| scrutinee.conforms(ty))
            })
        {
            members.retain(|own| !own.is(Flags::CASE_METHOD) || !is_unrelated(own.owner().companion_class()));
        }
        let Some(&first) = members.first().filter(|_| !scrutinee.is_erroneous()) else {
            if object.ty != Ty::ERROR && members.is_empty() {
                let subject = object.symbol().existing().map_or("this".into(), |sym| sym.to_string());
                cx.error(name.span, format!("{subject} is not a case class, and has no `unapply` or `unapplySeq`"));
            }
            return self.failed(args);
        };
        let typed = match members.iter().find(|member| member.is(Flags::CASE_METHOD)) {
            Some(own) => self.typed_case(&object, own.owner(), args, scrutinee, span),
            None => self.typed_extractor(object, first, args, scrutinee, span),
        };
        typed.unwrap_or_else(|| self.failed(args))
    }

    /// SLS 8.1.6.
    fn typed_case(
        self,
        object: &Tree,
        companion: Sym,
        args: &'static [ast::Pattern],
        scrutinee: Ty,
        span: Span,
    ) -> Option<(PatternKind, Ty)> {
        let class = companion.companion_class();
        let ty = self.cx.infer_case_type(object.ty.base_type(companion).prefix(), class, scrutinee, span)?;
        let mut fixed: Vec<Ty> = ty.member_info(*class.constructors().first()?).param_types().to_vec();
        let repeated = fixed.pop_if(|last| last.is_repeated()).map(|last| last.as_value().type_args()[0]);
        let parts = self.typed_parts(args, Parts { fixed, repeated }, class, span)?;
        let known = if ty.conforms(scrutinee) || ty.derives_from(scrutinee.class_symbol()) {
            ty
        } else {
            Ty::intersection(&[ty, scrutinee])
        };
        Some((PatternKind::Case(parts), if known.type_symbol() == class { known } else { ty }))
    }

    /// SLS 8.1.8.
    fn typed_extractor(
        self,
        object: Tree,
        first: Sym,
        args: &'static [ast::Pattern],
        scrutinee: Ty,
        span: Span,
    ) -> Option<(PatternKind, Ty)> {
        let cx = self.cx;
        let is_overloaded = object
            .ty
            .member(first.name(), scalade_types::Namespace::Term)
            .iter()
            .any(|&other| other != first && !other.is(Flags::CASE_METHOD));
        let (params, method) = match cx.term_type(object.ty, first) {
            ty if let TyKind::Poly(params, method) = ty.kind() => (params, method),
            ty => (&[][..], ty),
        };
        let tested = match method.param_types() {
            _ if is_overloaded || method.is_erroneous() => scrutinee,
            [formal] => cx.infer_extractor_type(params, formal.as_value(), scrutinee, span)?,
            _ => {
                cx.error(span, format!("`{}` must take exactly one argument", first.name()));
                return None;
            }
        };
        let argument = Sym::new(SymKind::Value, cx.owner, cx.fresh_name("x"), Flags::SYNTHETIC, span).with_info(tested);
        let selected = build::select(cx.splice(object), first.name(), span);
        let call = cx.typed(build::apply(selected, [*cx.splice(build::local(argument, span))], span), Ty::WILDCARD);
        let is_sequence = first.name() == names::UNAPPLY_SEQ;
        let is_plain = match call.ty.base_type(defs().class("scala.Option")).type_args() {
            [content] => !is_sequence || content.as_array().is_none(),
            _ => call.ty.derives_from(defs().class("scala.Option")),
        };
        let call = (!is_plain).then(|| cx.as_option(&call, args.len(), is_sequence, span)).flatten().unwrap_or(call);
        let mut parts = self.extracted(call.ty, is_sequence, span)?;
        // In later versions of Scala, a single pattern takes the whole tuple.
        if cx.later && !is_sequence && args.len() == 1 && parts.fixed.len() > 1 {
            cx.error_unless_later(span, miscount(first.owner(), parts.fixed.len(), 1));
            parts.fixed = call.ty.base_type(defs().class("scala.Option")).skolemize().type_args().to_vec();
        }
        let parts = self.typed_parts(args, parts, first.owner(), span)?;
        Some((PatternKind::Extractor { argument, call, parts }, tested))
    }

    fn extracted(self, result: Ty, is_sequence: bool, span: Span) -> Option<Parts> {
        let argument =
            |ty: Ty, class: Sym| Some(ty.base_type(class).skolemize().type_args()).filter(|args| !args.is_empty());
        if result.is_erroneous() {
            return None;
        }
        if result.primitive() == Some(scalade_types::Primitive::Boolean) && !is_sequence {
            return Some(Parts { fixed: Vec::new(), repeated: None });
        }
        let Some(&[content]) = argument(result, defs().class("scala.Option")) else {
            self.cx.error(span, format!("an extractor must give a `Boolean` or an `Option`, not `{result}`"));
            return None;
        };
        let product = || (2..=22).find_map(|arity| argument(content, defs().product_class(arity))).map(<[Ty]>::to_vec);
        if !is_sequence {
            return Some(Parts { fixed: product().unwrap_or(vec![content]), repeated: None });
        }
        let mut fixed = product().filter(|_| !content.derives_from(defs().seq_class())).unwrap_or(vec![content]);
        let Some(&[element]) = argument(fixed.pop()?, defs().seq_class()) else {
            self.cx.error(span, format!("`unapplySeq` must give an `Option` of a `Seq`, not `{result}`"));
            return None;
        };
        Some(Parts { fixed, repeated: Some(element) })
    }

    fn typed_parts(self, args: &'static [ast::Pattern], parts: Parts, owner: Sym, span: Span) -> Option<Vec<Pattern>> {
        let rest = args.last().filter(|last| is_rest(last));
        let args = &args[..args.len() - usize::from(rest.is_some())];
        if let Some(rest) = rest.filter(|_| parts.repeated.is_none()) {
            self.cx.error(rest.span, "`_*` can only stand for the elements of a sequence");
            return None;
        }
        if args.len() < parts.fixed.len() || args.len() > parts.fixed.len() && parts.repeated.is_none() {
            self.cx.error(span, miscount(owner, parts.fixed.len(), args.len()));
            return None;
        }
        let (leading, elements) = args.split_at(parts.fixed.len());
        let mut typed: Vec<Pattern> =
            leading.iter().zip(parts.fixed).map(|(arg, ty)| self.typed(arg, ty.as_value())).collect();
        if let Some(element) = parts.repeated {
            let ty = defs().seq_class().of(&[element]);
            let elements = elements.iter().map(|arg| self.typed(arg, element)).collect();
            let kind = PatternKind::Sequence(elements, rest.map(|rest| Box::new(self.typed(rest, ty))));
            typed.push(Pattern { kind, ty, span });
        }
        Some(typed)
    }
}
