//! Pattern matching (SLS 8). `checks` turns each case into a row of tests on the parts of the scrutinee, and `tree`
//! merges the rows.
//!
//! ```text
//! x match { case Some(1) => a; case None => b; case Some(n) if g => c }
//! =>  end: { if (x is Some) { v = x.get; if (v == 1) break end a; n = v; if (g) break end c }
//!            else if (x eq None) break end b
//!            throw new MatchError(x) }
//! ```
//! A row that fails falls through to the next, so every test and body appears once.

mod checks;
mod tree;

use super::call::Call;
use super::{Translator, sequence};
use crate::code::{Expr, Label, Node, Var};
use crate::erasure::storable;
use crate::known;
use rustc_hash::FxHashMap;
use scalade_ir as ir;
use scalade_syntax::Constant;
use scalade_syntax::{Diagnostic, Severity};
use scalade_types::tree::{Case, Kind, Tree};
use scalade_types::{Sym, Ty, defs};

/// An index into [`Matcher::places`].
type PlaceId = usize;

/// The scrutinee, or a value derived from it. It is computed where a test or binding first needs it.
struct Place {
    var: Var,
    /// The static type.
    ty: Ty,
    parent: Option<PlaceId>,
    value: Expr,
}

/// How a place derives from its parent.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    Cast(ir::Ty),
    Member(Sym),
    /// An `unapply` method, on the object of this singleton type.
    Extract(Sym, Ty),
    Element(usize),
    Rest(usize),
}

struct Test {
    place: PlaceId,
    kind: TestKind,
    condition: Expr,
}

/// What a test asks. Tests of one place and of equal kinds give the same answer.
#[derive(Clone, PartialEq)]
enum TestKind {
    /// That an integer is one of these.
    Keys(Vec<i32>),
    Instance(ir::Ty),
    Literal(Constant),
    /// That an extractor has succeeded.
    Success,
    Length(usize),
    /// One that is never merged with another.
    Other,
}

enum Check {
    Test(Test),
    /// One of these lists must pass.
    Alternatives(Vec<Vec<Check>>),
}

struct Row {
    checks: Vec<Check>,
    bindings: Vec<(Var, PlaceId)>,
    guard: Option<Expr>,
    /// Leaves the match.
    exit: Expr,
}

struct Matcher<'m, 'a> {
    translator: &'m mut Translator<'a>,
    places: Vec<Place>,
    derived: FxHashMap<(PlaceId, Step), PlaceId>,
    /// The places whose variables are in scope.
    computed: Vec<PlaceId>,
    /// The class of a scrutinee that is written as a tuple, which is made only if it is needed whole.
    tuple: Sym,
    steps: Vec<Expr>,
}

const ROOT: PlaceId = 0;

impl Translator<'_> {
    pub(super) fn match_tree(&mut self, scrutinee: &Tree, cases: &[Case], wanted: ir::Ty) -> Expr {
        if checks::misses_switch(scrutinee.ty, cases) {
            let message = "could not emit a switch for this @switch match: it must test an integer against constants";
            let severity = if self.program.is_later { Severity::Warning } else { Severity::Error };
            self.report(Diagnostic { severity, ..Diagnostic::error(scrutinee.span, message) });
        }
        let call = Call::of(scrutinee);
        let tuple = scrutinee.ty.class_symbol();
        let is_tuple = call.is_case_factory() && call.prelude.is_none() && tuple == defs().tuple_class(call.args.len());
        if !is_tuple || !call.qualifier.is_some_and(|qualifier| self.effects(qualifier).is_pure()) {
            let value = self.natural(scrutinee);
            return self.match_value(value, scrutinee.ty, cases, wanted);
        }
        let mut steps = Vec::new();
        let mut part = |tree| {
            let value = self.natural(tree);
            self.share(value, &mut steps)
        };
        let parts: Vec<Expr> = call.args.iter().map(|arg| part(arg.0)).collect();
        let whole = self.construct(tuple, parts.clone());
        let mut matcher = Matcher::new(self, whole, scrutinee.ty);
        for ((field, part), arg) in tuple.case_fields().into_iter().zip(parts).zip(&call.args) {
            let place = matcher.add_place(None, part, arg.0.ty);
            matcher.derived.insert((ROOT, Step::Member(field)), place);
        }
        (matcher.tuple, matcher.steps) = (tuple, steps);
        matcher.select(cases, wanted, Translator::match_error)
    }

    pub(super) fn match_value(&mut self, value: Expr, ty: Ty, cases: &[Case], wanted: ir::Ty) -> Expr {
        Matcher::evaluated(self, value, ty).select(cases, wanted, Translator::match_error)
    }

    pub(super) fn match_exception(&mut self, exception: Expr, cases: &[Case], wanted: ir::Ty) -> Expr {
        Matcher::evaluated(self, exception, defs().throwable()).select(cases, wanted, |_, exception| exception)
    }

    /// Whether any of the cases applies.
    pub(super) fn match_exists(&mut self, value: Expr, ty: Ty, cases: &[Case]) -> Expr {
        let label = self.program.new_label();
        let mut matcher = Matcher::evaluated(self, value, ty);
        let rows = cases.iter().map(|case| matcher.row(case, label, |_| Expr::bool(true))).collect();
        matcher.finish(rows, label, ir::Ty::BOOL, |_| Expr::bool(false))
    }

    /// `isInstanceOf`, which unlike a pattern does not look at the outer instance.
    pub(super) fn instance_test(&mut self, value: Expr, ty: Ty, tested: Ty) -> Expr {
        let mut matcher = Matcher::evaluated(self, value, ty);
        let mut checks = Vec::new();
        matcher.type_test(ROOT, tested, false, &mut checks);
        let condition = match checks.as_mut_slice() {
            [] => Expr::bool(true),
            [Check::Test(Test { place: ROOT, condition, .. })] => condition.take(),
            _ => matcher.any_passes(vec![checks]),
        };
        sequence(matcher.steps, condition)
    }

    fn match_error(&mut self, value: Expr) -> Expr {
        let constructor = known::constructor(ir::Ty::class("scala/MatchError"), &[known::object()]);
        Expr::create(constructor, vec![self.erasure.boxed(value)])
    }
}

impl<'m, 'a> Matcher<'m, 'a> {
    fn new(translator: &'m mut Translator<'a>, value: Expr, ty: Ty) -> Self {
        let (places, derived) = (Vec::new(), FxHashMap::default());
        let mut matcher =
            Matcher { translator, places, derived, computed: Vec::new(), tuple: Sym::NONE, steps: Vec::new() };
        matcher.add_place(None, value, ty);
        matcher
    }

    fn evaluated(translator: &'m mut Translator<'a>, value: Expr, ty: Ty) -> Self {
        let mut matcher = Matcher::new(translator, value, ty);
        matcher.steps.push(Expr::bind(matcher.places[ROOT].var, matcher.places[ROOT].value.take()));
        matcher.computed.push(ROOT);
        matcher
    }

    /// A value is unboxed if its static type allows, but not cast.
    fn add_place(&mut self, parent: Option<PlaceId>, value: Expr, ty: Ty) -> PlaceId {
        let erasure = self.translator.erasure;
        let held = match erasure.result(ty) {
            unboxed @ ir::Ty::Prim(_) => unboxed,
            _ if value.ty == ir::Ty::Null || matches!(value.ty, ir::Ty::Prim(_)) => known::object(),
            _ => storable(value.ty),
        };
        let var = self.translator.program.vars.temporary(held);
        self.places.push(Place { var, ty, parent, value: erasure.adapt(value, held) });
        self.places.len() - 1
    }

    fn read(&self, place: PlaceId) -> Expr {
        self.translator.get(self.places[place].var)
    }

    fn row(&mut self, case: &Case, label: Label, result: impl FnOnce(&mut Translator<'a>) -> Expr) -> Row {
        let (mut checks, mut bindings) = (Vec::new(), Vec::new());
        self.pattern(ROOT, &case.pattern, &mut checks, &mut bindings);
        let is_true = |guard: &&Tree| matches!(guard.kind, Kind::Literal(Constant::Boolean(true)));
        let guard =
            case.guard.as_ref().filter(|guard| !is_true(guard)).map(|guard| self.translator.expr(guard, ir::Ty::BOOL));
        Row {
            checks,
            bindings,
            guard,
            exit: Expr::new(Node::Break(label), vec![result(self.translator)], ir::Ty::Void),
        }
    }

    /// `exception` makes what is thrown when no case applies.
    fn select(mut self, cases: &[Case], wanted: ir::Ty, exception: fn(&mut Translator<'a>, Expr) -> Expr) -> Expr {
        let label = self.translator.program.new_label();
        let rows = cases.iter().map(|case| self.row(case, label, |it| it.expr(&case.body, wanted))).collect();
        self.finish(rows, label, wanted, |matcher| {
            let mut steps = Vec::new();
            matcher.compute(ROOT, &mut steps);
            let exception = exception(matcher.translator, matcher.translator.get(matcher.places[ROOT].var));
            sequence(steps, Expr::new(Node::Throw, vec![exception], wanted))
        })
    }

    fn finish(mut self, rows: Vec<Row>, label: Label, ty: ir::Ty, otherwise: impl FnOnce(&mut Self) -> Expr) -> Expr {
        let mut steps = std::mem::take(&mut self.steps);
        self.merge(rows, &mut steps);
        Expr::new(Node::Labeled(label), vec![sequence(steps, otherwise(&mut self))], ty)
    }
}
