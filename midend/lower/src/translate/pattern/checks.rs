//! Takes a pattern apart into tests and bindings.
//!
//! ```text
//! P(1, y) at x   =>   x is P;  (x as P)._1 in {1};  y = (x as P)._2
//! ```

use super::{Check, Matcher, PlaceId, ROOT, Step, Test, TestKind};
use crate::code::{Expr, Var};
use crate::erasure::has_outer;
use crate::translate::array::RUNTIME;
use crate::translate::call::Call;
use crate::translate::equality::has_identity_equality;
use crate::{known, translate::Translator};
use scalade_ir::{self as ir, CompareOp, Prim};
use scalade_syntax::{Constant, Name};
use scalade_types::tree::{Case, Kind, Pattern, PatternKind, Tree};
use scalade_types::{Flags, Namespace, Primitive, Sym, Ty, TyKind, defs};

type Bindings = Vec<(Var, PlaceId)>;

fn type_argument(ty: Ty, class: Sym, index: usize) -> Ty {
    ty.skolemize().base_type(class).type_args().get(index).copied().unwrap_or(defs().any)
}

fn key_of(value: Constant) -> Option<i32> {
    match value {
        Constant::Byte(number) => Some(number.into()),
        Constant::Short(number) => Some(number.into()),
        Constant::Char(unit) => Some(unit.into()),
        Constant::Int(number) => Some(number),
        _ => None,
    }
}

fn is_keys(pattern: &Pattern) -> bool {
    match &pattern.kind {
        PatternKind::Value(value) => matches!(value.kind, Kind::Literal(constant) if key_of(constant).is_some()),
        PatternKind::Bind(_, inner) => is_keys(inner),
        PatternKind::Alternatives(choices) => choices.iter().all(is_keys),
        _ => false,
    }
}

/// Whether the scrutinee is annotated with `@switch`, but one jump cannot choose among the cases.
pub fn misses_switch(scrutinee: Ty, cases: &[Case]) -> bool {
    let (mut ty, mut is_annotated) = (scrutinee, false);
    while let TyKind::Annotated(inner, annotation) = ty.kind() {
        (ty, is_annotated) = (inner, is_annotated || annotation.has_full_name("scala.annotation.switch"));
    }
    let is_default = |case: &&Case| {
        let pattern = if let PatternKind::Bind(_, inner) = &case.pattern.kind { inner } else { &case.pattern };
        case.guard.is_none() && matches!(pattern.kind, PatternKind::Wildcard)
    };
    is_annotated
        && (ty.numeric().is_none_or(|number| number > Primitive::Int)
            || cases.iter().take_while(|case| !is_default(case)).any(|case| !is_keys(&case.pattern)))
}

/// The dimensions of an array type whose innermost elements may or may not be primitive, and otherwise 0.
fn generic_dimensions(ty: Ty) -> i32 {
    let element = ty.upper().skolemize().as_array();
    match element {
        Some(_) if ty.erased() == defs().any_ref => 1,
        Some(element) => Some(generic_dimensions(element)).filter(|&inner| inner > 0).map_or(0, |inner| inner + 1),
        None => 0,
    }
}

impl<'a> Matcher<'_, 'a> {
    pub(super) fn pattern(
        &mut self,
        place: PlaceId,
        pattern: &Pattern,
        checks: &mut Vec<Check>,
        bindings: &mut Bindings,
    ) {
        match &pattern.kind {
            PatternKind::Wildcard => {}
            PatternKind::Bind(variable, inner) => {
                self.pattern(place, inner, checks, bindings);
                let program = &mut *self.translator.program;
                let held = program.vars[self.places[place].var].ty;
                // What equals an object need not be of its class, so the cast waits for a use that needs it.
                if matches!(inner.kind, PatternKind::Value(_)) && held.is_reference() {
                    program.var_of.entry(*variable).or_insert_with(|| program.vars.temporary(held));
                }
                bindings.push((self.translator.variable(*variable), place));
            }
            PatternKind::Typed(ty) => self.type_test(place, *ty, true, checks),
            PatternKind::Value(value) => checks.push(Check::Test(self.value_test(place, value))),
            PatternKind::Case(parts) => {
                let class = pattern.ty.upper().class_symbol();
                if place != ROOT || class != self.tuple {
                    self.type_test(place, pattern.ty, true, checks);
                }
                let instance = self.narrowed(place, pattern.ty);
                for (field, part) in class.case_fields().into_iter().zip(parts) {
                    let part_place = self.member(instance, field, pattern.ty.member_info(field).as_value());
                    self.pattern(part_place, part, checks, bindings);
                }
            }
            PatternKind::Extractor { argument, call, parts } => {
                let part_places = self.extractor(place, *argument, call, parts.len(), checks);
                for (part_place, part) in part_places.into_iter().zip(parts) {
                    self.pattern(part_place, part, checks, bindings);
                }
            }
            PatternKind::Sequence(elements, rest) => self.sequence(place, elements, rest.as_deref(), checks, bindings),
            PatternKind::Alternatives(choices) => checks.push(self.alternatives(place, choices)),
        }
    }

    /// The place for `step` from `parent`, which `value` computes from the parent's value.
    fn derive(
        &mut self,
        parent: PlaceId,
        step: Step,
        ty: Ty,
        value: impl FnOnce(&mut Translator<'a>, Expr) -> Expr,
    ) -> PlaceId {
        if let Some(&known) = self.derived.get(&(parent, step)) {
            return known;
        }
        let from = self.read(parent);
        let value = value(self.translator, from);
        let place = self.add_place(Some(parent), value, ty);
        self.derived.insert((parent, step), place);
        place
    }

    fn member(&mut self, parent: PlaceId, member: Sym, ty: Ty) -> PlaceId {
        self.derive(parent, Step::Member(member), ty, |translator, instance| {
            translator.invoke(instance, member, Vec::new())
        })
    }

    /// The same value, with a type that it has been tested for.
    fn narrowed(&mut self, place: PlaceId, ty: Ty) -> PlaceId {
        let erasure = self.translator.erasure;
        let erased = erasure.value(ty);
        if erasure.conforms(self.read(place).ty, erased) {
            return place;
        }
        self.derive(place, Step::Cast(erased), ty, |_, value| erasure.adapt(value, erased))
    }

    pub(super) fn type_test(&mut self, place: PlaceId, ty: Ty, checks_outer: bool, checks: &mut Vec<Check>) {
        let (erasure, value) = (self.translator.erasure, self.read(place));
        let mut push = |kind, condition| checks.push(Check::Test(Test { place, kind, condition }));
        let dimensions = generic_dimensions(ty);
        match ty.dealias().kind() {
            TyKind::Refined(parents, _) => {
                return parents.iter().for_each(|&parent| self.type_test(place, parent, checks_outer, checks));
            }
            TyKind::Existential(_, inner) if dimensions == 0 => {
                return self.type_test(place, inner, checks_outer, checks);
            }
            TyKind::This(_) | TyKind::Single(..) => {
                if let Some(only) = self.translator.path(ty) {
                    return push(TestKind::Other, erasure.boxed(value).compare(CompareOp::Eq, erasure.boxed(only)));
                }
            }
            _ if dimensions > 0 => {
                let args = [value].into_iter().chain((dimensions > 1).then(|| Expr::int(dimensions))).collect();
                return push(TestKind::Other, self.translator.runtime(RUNTIME, "isArray", args));
            }
            _ => {}
        }
        let erased = erasure.value(ty);
        let class = if let ir::Ty::Prim(prim) = erased { ir::Ty::Class(prim.box_class()) } else { erased };
        match value.ty {
            ir::Ty::Prim(_) if value.ty == erased || erased == known::object() => {}
            found if erasure.conforms(found, class) => push(TestKind::Instance(class), value.equals_null().negated()),
            _ => push(TestKind::Instance(class), erasure.boxed(value).instance_of(class)),
        }
        if checks_outer {
            checks.extend(self.outer_test(place, ty.dealias()).map(Check::Test));
        }
    }

    fn outer_test(&mut self, place: PlaceId, ty: Ty) -> Option<Test> {
        let TyKind::Ref(prefix, class, _) = ty.kind() else { return None };
        if !class.is_class() || !has_outer(class) || class.is(Flags::JAVA) || !prefix.is_singleton() {
            return None;
        }
        // The scrutinee's type fixes the outer instance of an ancestor, and the class shares it.
        let known = self.places[place].ty.upper();
        if known.prefix() == prefix && ty.base_type(known.class_symbol()).prefix() == prefix {
            return None;
        }
        let (expected, instance, erasure) =
            (self.translator.path(prefix)?, self.narrowed(place, ty), self.translator.erasure);
        let condition = erasure.outer_of(class, self.read(instance)).compare(CompareOp::Eq, erasure.boxed(expected));
        Some(Test { place: instance, kind: TestKind::Other, condition })
    }

    fn value_test(&mut self, place: PlaceId, tree: &Tree) -> Test {
        let (d, erasure, subject, ty) = (defs(), self.translator.erasure, self.read(place), self.places[place].ty);
        let constant = if let Kind::Literal(constant) = tree.kind { Some(constant) } else { None };
        if let (Some(key), ir::Ty::Prim(Prim::Byte | Prim::Short | Prim::Char | Prim::Int)) =
            (constant.and_then(key_of), subject.ty)
        {
            return Test { place, kind: TestKind::Keys(vec![key]), condition: Expr::unit() };
        }
        let (value, class) = (self.translator.natural(tree), tree.ty.class_symbol());
        // `Nil` equals every empty sequence, but it is the only empty list.
        let is_only_equal =
            class.module() == d.module("scala.collection.immutable.Nil") && ty.derives_from(class.superclass());
        if class.is_module_class() && (is_only_equal || has_identity_equality(class)) {
            let kind = if class.is_static() { TestKind::Instance(erasure.class(class)) } else { TestKind::Other };
            return Test {
                place,
                kind,
                condition: erasure.boxed(value).compare(CompareOp::Eq, erasure.boxed(subject)),
            };
        }
        let condition = self.translator.equality([(value, tree.ty), (subject, ty)]);
        Test { place, kind: constant.map_or(TestKind::Other, TestKind::Literal), condition }
    }

    /// Returns the places of the parts.
    fn extractor(
        &mut self,
        place: PlaceId,
        argument: Sym,
        tree: &Tree,
        arity: usize,
        checks: &mut Vec<Check>,
    ) -> Vec<PlaceId> {
        let (d, wanted) = (defs(), argument.info());
        if !self.places[place].ty.conforms(wanted) {
            self.type_test(place, wanted, true, checks);
        }
        let input = self.narrowed(place, wanted);
        self.translator.program.var_of.insert(argument, self.places[input].var);
        let call = Call::of(tree);
        let object = call.qualifier.map(|qualifier| qualifier.ty).filter(|ty| ty.is_stable() && call.args.len() == 1);
        let result = match object {
            Some(object) => {
                self.derive(input, Step::Extract(call.sym, object), tree.ty, |translator, _| translator.value(tree))
            }
            None => {
                let value = self.translator.value(tree);
                self.add_place(Some(input), value, tree.ty)
            }
        };
        let (option, outcome) = (d.class("scala.Option"), self.read(result));
        let condition = match outcome.ty {
            ir::Ty::BOOL => outcome,
            _ => self.translator.invoke_named(outcome, option, "isEmpty", Vec::new()).negated(),
        };
        checks.push(Check::Test(Test { place: result, kind: TestKind::Success, condition }));
        if arity == 0 {
            return Vec::new();
        }
        let content_type = type_argument(tree.ty, option, 0);
        let content = self.member(result, option.first_decl("get".into(), Namespace::Term), content_type);
        if arity == 1 {
            return vec![content];
        }
        let product = d.product_class(arity);
        let part = |index: usize| {
            let getter = product.first_decl(Name::new(&format!("_{}", index + 1)), Namespace::Term);
            self.member(content, getter, type_argument(content_type, product, index))
        };
        (0..arity).map(part).collect()
    }

    fn sequence(
        &mut self,
        place: PlaceId,
        elements: &[Pattern],
        rest: Option<&Pattern>,
        checks: &mut Vec<Check>,
        bindings: &mut Bindings,
    ) {
        let (seq, count, ty) = (defs().seq_class(), elements.len(), self.places[place].ty);
        let call = move |name, argument: usize| {
            move |translator: &mut Translator<'a>, value| {
                translator.invoke_named(value, seq, name, vec![Expr::int(argument as i32)])
            }
        };
        let value = self.read(place);
        let mut condition = value.clone().equals_null().negated();
        if count > 0 || rest.is_none() {
            let op = if rest.is_some() { CompareOp::Ge } else { CompareOp::Eq };
            condition = condition.and(call("lengthCompare", count)(self.translator, value).compare(op, Expr::int(0)));
        }
        let kind = if rest.is_some() { TestKind::Other } else { TestKind::Length(count) };
        checks.push(Check::Test(Test { place, kind, condition }));
        for (index, element) in elements.iter().enumerate() {
            let element_place =
                self.derive(place, Step::Element(index), type_argument(ty, seq, 0), call("apply", index));
            self.pattern(element_place, element, checks, bindings);
        }
        if let Some(rest) = rest {
            let others =
                if count == 0 { place } else { self.derive(place, Step::Rest(count), rest.ty, call("drop", count)) };
            self.pattern(others, rest, checks, bindings);
        }
    }

    fn alternatives(&mut self, place: PlaceId, choices: &[Pattern]) -> Check {
        let mut lists = Vec::new();
        for choice in choices {
            let mut checks = Vec::new();
            self.pattern(place, choice, &mut checks, &mut Vec::new());
            lists.push(checks);
        }
        let keys_of = |checks: &Vec<Check>| match &checks[..] {
            [Check::Test(Test { kind: TestKind::Keys(keys), place: tested, .. })] if *tested == place => {
                Some(keys.clone())
            }
            _ => None,
        };
        let Some(keys) = lists.iter().map(keys_of).collect::<Option<Vec<_>>>() else {
            return Check::Alternatives(lists);
        };
        let mut keys = keys.concat();
        keys.sort_unstable();
        keys.dedup();
        Check::Test(Test { place, kind: TestKind::Keys(keys), condition: Expr::unit() })
    }
}
