//! Merges rows into a tree of tests.
//!
//! ```text
//! x is A; r1        if (x is A) { r1; r3 }
//! x is B; r2   =>   else if (x is B) r2
//! x is A; r3        r4
//! r4
//! ```
//! The leading rows share a branch as long as each has a test of the same place that equals or excludes the others.

use super::{Check, Matcher, PlaceId, Row, Test, TestKind};
use crate::code::{Expr, Node};
use scalade_ir::Ty;
use scalade_syntax::Constant;
use scalade_types::Flags;
use std::collections::VecDeque;

/// A test, and what is left of the rows that need it to pass.
type Arm = (Test, Vec<Row>);

impl Matcher<'_, '_> {
    /// Appends code that leaves by the first row that applies, and otherwise falls through.
    pub(super) fn merge(&mut self, rows: Vec<Row>, steps: &mut Vec<Expr>) {
        let mut rows = VecDeque::from(rows);
        while let Some(mut row) = rows.pop_front() {
            if row.checks.is_empty() {
                let is_certain = row.guard.is_none();
                steps.push(self.leaf(row));
                if is_certain {
                    return;
                }
                continue;
            }
            match row.checks.remove(0) {
                Check::Alternatives(lists) => steps.push(Expr::when(self.any_passes(lists), self.scoped(vec![row]))),
                Check::Test(test) => {
                    self.compute(test.place, steps);
                    let mut arms = vec![(test, vec![row])];
                    while let Some(row) = rows.pop_front() {
                        if let Some(refused) = self.join(&mut arms, row) {
                            rows.push_front(refused);
                            break;
                        }
                    }
                    steps.push(self.branch(arms));
                }
            }
        }
    }

    pub(super) fn compute(&mut self, place: PlaceId, steps: &mut Vec<Expr>) {
        if !self.computed.contains(&place) {
            if let Some(parent) = self.places[place].parent {
                self.compute(parent, steps);
            }
            steps.push(Expr::bind(self.places[place].var, self.places[place].value.clone()));
            self.computed.push(place);
        }
    }

    pub(super) fn any_passes(&mut self, lists: Vec<Vec<Check>>) -> Expr {
        let label = self.translator.program.new_label();
        let exit = Expr::new(Node::Break(label), vec![Expr::bool(true)], Ty::Void);
        let rows =
            lists.into_iter().map(|checks| Row { checks, bindings: Vec::new(), guard: None, exit: exit.clone() });
        Expr::new(Node::Labeled(label), vec![self.scoped(rows.collect()).then(Expr::bool(false))], Ty::BOOL)
    }

    fn scoped(&mut self, rows: Vec<Row>) -> Expr {
        let (outer, mut steps) = (self.computed.len(), Vec::new());
        self.merge(rows, &mut steps);
        self.computed.truncate(outer);
        Expr::block(steps)
    }

    fn leaf(&mut self, row: Row) -> Expr {
        let (outer, mut steps) = (self.computed.len(), Vec::new());
        for (var, place) in row.bindings {
            self.compute(place, &mut steps);
            steps.push(Expr::bind(
                var,
                self.translator.erasure.adapt(self.read(place), self.translator.program.vars[var].ty),
            ));
        }
        self.computed.truncate(outer);
        steps.push(match row.guard {
            Some(guard) => Expr::when(guard, row.exit),
            None => row.exit,
        });
        Expr::block(steps)
    }

    /// Adds the row to an arm, or gives it back.
    fn join(&self, arms: &mut Vec<Arm>, mut row: Row) -> Option<Row> {
        let place = arms[0].0.place;
        let tests = row
            .checks
            .iter()
            .enumerate()
            .map(|(at, check)| if let Check::Test(test) = check { Some((at, test)) } else { None });
        let Some((at, test)) = tests.flatten().find(|(_, test)| test.place == place) else { return Some(row) };
        let same = arms.iter().position(|arm| arm.0.kind == test.kind && test.kind != TestKind::Other);
        if same.is_none() && !arms.iter().all(|arm| self.exclude(&arm.0.kind, &test.kind)) {
            return Some(row);
        }
        match (same, row.checks.remove(at)) {
            (Some(arm), _) => arms[arm].1.push(row),
            (None, Check::Test(test)) => arms.push((test, vec![row])),
            (None, Check::Alternatives(_)) => unreachable!("a test was found there"),
        }
        None
    }

    /// Whether no value passes both of two different tests.
    fn exclude(&self, first: &TestKind, second: &TestKind) -> bool {
        match (first, second) {
            (TestKind::Keys(first), TestKind::Keys(second)) => !first.iter().any(|key| second.contains(key)),
            (TestKind::Length(_), TestKind::Length(_)) => true,
            (TestKind::Literal(Constant::String(_)), TestKind::Literal(Constant::String(_))) => true,
            (TestKind::Literal(Constant::Boolean(_)), TestKind::Literal(Constant::Boolean(_))) => true,
            (TestKind::Instance(first), TestKind::Instance(second)) => {
                let erasure = self.translator.erasure;
                erasure.symbol(*first).zip(erasure.symbol(*second)).is_some_and(|(a, b)| {
                    let no_common_subclass = !a.is_trait() && !b.is_trait() || a.is(Flags::FINAL) || b.is(Flags::FINAL);
                    no_common_subclass && !a.is_subclass_of(b) && !b.is_subclass_of(a)
                })
            }
            _ => false,
        }
    }

    fn branch(&mut self, arms: Vec<Arm>) -> Expr {
        let subject = self.read(arms[0].0.place);
        let (tests, bodies): (Vec<Test>, Vec<Expr>) =
            arms.into_iter().map(|(test, rows)| (test, self.scoped(rows))).unzip();
        let keys =
            tests.iter().map(|test| if let TestKind::Keys(keys) = &test.kind { Some(keys.clone()) } else { None });
        if let Some(keys) = keys.collect() {
            let parts =
                [self.translator.erasure.adapt(subject, Ty::INT)].into_iter().chain(bodies).chain([Expr::unit()]);
            return Expr::new(Node::Switch(keys), parts.collect(), Ty::Void);
        }
        let arms = tests.into_iter().zip(bodies).rev();
        arms.fold(Expr::unit(), |otherwise, (test, body)| Expr::choose(test.condition, body, otherwise, Ty::Void))
    }
}
