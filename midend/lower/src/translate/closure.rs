//! Function literals, partial functions and by-name arguments become local classes (SLS 6.23, 8.5).
//!
//! ```text
//! (x: Int) => x + n   =>   new C$$anonfun$f$1, which extends AbstractFunction1 with
//!                          def apply(x: int): int = x + n;  def apply(x: Object): Object = box(apply(unbox(x)))
//! ```
//! Without a primitive among the types, the generic `apply` holds the body itself.

use super::Translator;
use crate::code::{Expr, Var};
use crate::program::{Class, ClassId, Method, Nesting, Role};
use crate::{known, names};
use scalade_ir::{self as ir, Dispatch, MethodRef, Signature, Ty};
use scalade_syntax::{Name, Span};
use scalade_types::tree::{Case, Kind, Tree};
use scalade_types::{Namespace, Sym, defs};

impl Translator<'_> {
    pub(super) fn function(&mut self, params: &[Sym], body: &Tree, span: Span) -> Expr {
        if params.is_empty()
            && let Some(function) = self.by_name_function(body)
        {
            return function;
        }
        let id = self.declare_closure(params.len(), Sym::NONE, span);
        let result =
            Some(self.erasure.result(body.ty)).filter(|ty| matches!(ty, Ty::Prim(_))).unwrap_or(known::object());
        self.closure_method(id, "apply", params, result, span, |translator| translator.expr(body, result));
        self.instantiate_closure(id, defs().function_class(params.len()))
    }

    pub(super) fn thunk(&mut self, body: &Tree) -> Expr {
        self.function(&[], body, body.span)
    }

    /// A function without parameters that runs code which has been translated.
    pub(super) fn action(&mut self, body: Expr, span: Span) -> Expr {
        let id = self.declare_closure(0, Sym::NONE, span);
        self.closure_method(id, "apply", &[], known::object(), span, |_| body);
        self.instantiate_closure(id, defs().function_class(0))
    }

    pub(super) fn partial_function(&mut self, param: Sym, cases: &[Case], span: Span) -> Expr {
        let partial = defs().class("scala.PartialFunction");
        let (id, subject) = (self.declare_closure(1, partial, span), self.variable(param));
        self.closure_method(id, "apply", &[param], known::object(), span, |translator| {
            translator.match_value(translator.get(subject), param.info(), cases, known::object())
        });
        self.closure_method(id, "isDefinedAt", &[param], Ty::BOOL, span, |translator| {
            translator.match_exists(translator.get(subject), param.info(), cases)
        });
        self.instantiate_closure(id, partial)
    }

    /// The function behind a tree that only evaluates a by-name parameter.
    fn by_name_function(&mut self, tree: &Tree) -> Option<Expr> {
        match &tree.kind {
            Kind::Ident(sym) if sym.info().is_by_name() => Some(self.local(*sym, Vec::new())),
            Kind::Select(this, member) if member.info().is_by_name() && matches!(this.kind, Kind::This(_)) => {
                Some(self.select(this, *member, Vec::new()))
            }
            _ => None,
        }
    }

    pub(super) fn force(&self, thunk: Expr) -> Expr {
        Expr::call(Dispatch::Virtual, known::method(known::function0(), "apply", &[], known::object()), vec![thunk])
    }

    fn declare_closure(&mut self, arity: usize, interface: Sym, span: Span) -> ClassId {
        let (erasure, host) = (self.erasure, self.host());
        let base = Name::new(&format!("AbstractFunction{arity}"));
        let base = defs().module("scala.runtime").first_decl(base, Namespace::Type);
        let method = self.frames.iter().rev().map(|frame| frame.method).find(|it| it.exists() && !it.is_constructor());
        let label = method.map_or("$anonfun".into(), |method| format!("$anonfun${}", names::encode(method.name())));
        let name = format!("{}${}", erasure.stem(host.class), erasure.numbered(host.class.span().file, label)).into();
        let serializable = known::name_of(known::serializable());
        let ancestors: Vec<Sym> =
            interface.existing().into_iter().chain(base.linearization().iter().copied()).collect();
        let header = ir::Class {
            name,
            kind: ir::ClassKind::Class,
            flags: ir::Flags::FINAL | ir::Flags::CLOSURE | ir::Flags::SYNTHETIC,
            superclass: Some(erasure.class_name(base)),
            interfaces: interface
                .existing()
                .map(|it| erasure.class_name(it))
                .into_iter()
                .chain([serializable])
                .collect(),
            linearization: self.linearization([serializable].into_iter(), &ancestors),
            fields: Vec::new(),
            metadata: Vec::new(),
            methods: Vec::new(),
            source: self.program.classes[host.id].header.source,
        };
        let (host, this) = (host.class, self.program.vars.temporary(Ty::Class(name)));
        let inherited = known::constructor(erasure.class(base), &[]);
        let body = Expr::call(Dispatch::Direct, inherited.clone(), vec![self.get(this)]).at(span.line());
        let constructor = Method::new(inherited.signature, ir::Flags::empty(), vec![this], body);
        let methods = vec![Method { role: Role::PrimaryConstructor, ..constructor }];
        self.program.classes.push(Class { header, sym: Sym::NONE, host, nesting: Nesting::Local, this, methods });
        self.program.classes.len() - 1
    }

    fn closure_method(
        &mut self,
        id: ClassId,
        name: &str,
        params: &[Sym],
        result: Ty,
        span: Span,
        body: impl FnOnce(&mut Self) -> Expr,
    ) {
        let vars: Vec<Var> = params.iter().map(|&param| self.variable(param)).collect();
        let types: Vec<Ty> = vars.iter().map(|&var| self.program.vars[var].ty).collect();
        let body = self.in_frame(id, Sym::NONE, result, body);
        let generic_result = if name == "apply" { known::object() } else { result };
        let generic = Signature::new(name, &vec![known::object(); vars.len()], generic_result);
        if result == generic_result && types.iter().all(|ty| ty.is_reference()) {
            return self.define(id, generic, ir::Flags::FINAL, |translator, _, args| {
                let args = translator.erasure.adapt_all(args, &types);
                let steps = vars.iter().zip(args).map(|(&var, arg)| Expr::bind(var, arg));
                super::sequence(steps.collect(), body).at(span.line())
            });
        }
        let class = &mut self.program.classes[id];
        let typed = MethodRef::new(class.header.name, name, &types, result);
        let params = [class.this].into_iter().chain(vars).collect();
        class.methods.push(Method::new(typed.signature.clone(), ir::Flags::FINAL, params, body.at(span.line())));
        self.define(id, generic, ir::Flags::BRIDGE | ir::Flags::SYNTHETIC, |translator, this, args| {
            let args = [this].into_iter().chain(translator.erasure.adapt_all(args, &types)).collect();
            Expr::call(Dispatch::Virtual, typed, args).at(span.line())
        });
    }

    /// The tree has the type of the trait, since the class has no symbol by which to tell what it conforms to.
    fn instantiate_closure(&self, id: ClassId, implemented: Sym) -> Expr {
        let instance =
            Expr::create(known::constructor(Ty::Class(self.program.classes[id].header.name), &[]), Vec::new());
        Expr { ty: self.erasure.class(implemented), ..instance }
    }
}
