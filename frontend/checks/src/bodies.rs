//! The one walk over all trees. It finds the classes, and applies the checks that concern expressions.

use crate::forward::Blocks;
use crate::{Report, differences, exhaustivity, reachability, supers, unchecked};
use rustc_hash::FxHashSet;
use scalade_syntax::Severity;
use scalade_types::tree::{self, Case, ClassDef, Kind, Stat, Tree, Unit, Visitor};
use scalade_types::{Flags, Sym, Ty, defs};
use std::rc::Rc;

#[derive(Default)]
pub struct Bodies {
    pub classes: Vec<Rc<ClassDef>>,
    /// The values, methods and types that blocks define.
    pub locals: Vec<Sym>,
    /// The `[this]` members that a member class uses, and through which other objects can therefore reach them.
    pub escaped: FxHashSet<Sym>,
    pub super_uses: Report,
    pub references: Report,
    pub matches: Report,
    /// Whether the program is written for later versions of Scala.
    pub is_later: bool,
    well_typed: bool,
    class: Sym,
    blocks: Blocks,
}

impl Bodies {
    pub fn walk(units: &[Unit], well_typed: bool) -> Bodies {
        let is_later = units.iter().any(|unit| unit.file.uses_later_feature());
        let mut bodies = Bodies { is_later, well_typed, ..Bodies::default() };
        for class in units.iter().flat_map(|unit| &unit.classes) {
            bodies.stat(&Stat::Class(class.clone()));
        }
        bodies
    }

    fn note_escape(&mut self, member: Sym) {
        let owner = member.owner();
        let is_hidden = |between: Sym| between.is_term() || between.is(Flags::LOCAL);
        if self.class != owner && !self.class.owners().take_while(|&outer| outer != owner).any(is_hidden) {
            self.escaped.insert(member);
        }
    }

    fn check_cases(&mut self, scrutinee: Ty, cases: &[Case], severity: Severity) {
        if self.is_later {
            differences::check_cases(scrutinee, cases, &mut self.matches);
        }
        reachability::check(cases, severity, &mut self.matches);
        cases.iter().for_each(|case| unchecked::check(&case.pattern, scrutinee, &mut self.matches));
    }

    fn check_expression(&mut self, tree: &Tree) {
        if self.is_later {
            differences::check(tree, &mut self.references);
        }
        let unreachable = if self.is_later { Severity::Warning } else { Severity::Error };
        match &tree.kind {
            Kind::Ident(sym) => self.blocks.refer(*sym, tree.span),
            Kind::New => self.blocks.refer(tree.ty.type_symbol(), tree.span),
            Kind::Select(qualifier, member) => match qualifier.kind {
                Kind::Super(class, mixin) => supers::check(class, mixin, *member, tree.span, &mut self.super_uses),
                _ if member.is(Flags::LOCAL) => self.note_escape(*member),
                _ => {}
            },
            Kind::Match(scrutinee, cases) => {
                self.check_cases(scrutinee.ty, cases, unreachable);
                exhaustivity::check(scrutinee, cases, &mut self.matches);
            }
            Kind::PartialFunction(param, cases) => self.check_cases(param.info(), cases, unreachable),
            Kind::Try(_, cases, _) => self.check_cases(defs().throwable(), cases, Severity::Warning),
            _ => {}
        }
    }
}

impl Visitor for Bodies {
    fn tree(&mut self, tree: &Tree) {
        scalade_syntax::focus::set(tree.span);
        if self.well_typed {
            self.check_expression(tree);
        }
        match &tree.kind {
            Kind::Block(stats, result) => {
                self.blocks.enter(stats);
                for (index, stat) in stats.iter().enumerate() {
                    if !matches!(stat, Stat::Class(_)) {
                        self.locals.extend(crate::forward::defined(stat));
                    }
                    self.stat(stat);
                    self.blocks.pass(index, stat, &mut self.references);
                }
                self.tree(result);
                self.blocks.leave(stats);
            }
            // The factory of a case class is its constructor, and needs no companion.
            Kind::Select(companion, member)
                if member.is(Flags::CASE_METHOD)
                    && let Kind::Ident(module) = companion.kind
                    && member.owner() == module.module_class()
                    && module.companion_class().is(Flags::CASE) =>
            {
                self.blocks.refer(module.companion_class(), tree.span)
            }
            _ => tree::walk_tree(self, tree),
        }
    }

    fn stat(&mut self, stat: &Stat) {
        if let Stat::Class(class) = stat {
            self.classes.push(class.clone());
        }
        tree::walk_stat(self, stat);
    }

    fn class(&mut self, class: &ClassDef) {
        let outer = std::mem::replace(&mut self.class, class.sym);
        tree::walk_class(self, class);
        self.class = outer;
    }
}
