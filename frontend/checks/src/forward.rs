//! In a block, a reference may not reach forward over the definition of a value (SLS 4).

use crate::Report;
use rustc_hash::FxHashMap;
use scalade_syntax::{Diagnostic, Span};
use scalade_types::tree::Stat;
use scalade_types::{Flags, Sym};

#[derive(Clone, Copy)]
struct Reference {
    /// Of the statement that defines `target`.
    index: usize,
    target: Sym,
    span: Span,
}

/// The blocks around the tree that is being visited.
#[derive(Default)]
pub struct Blocks {
    /// For each, the reference so far that reaches furthest.
    furthest: Vec<Option<Reference>>,
    /// The depth of the block, and the index of the statement, that define a symbol.
    places: FxHashMap<Sym, (usize, usize)>,
}

pub fn defined(stat: &Stat) -> Option<Sym> {
    match stat {
        Stat::Val(sym, _) | Stat::Type(sym) => Some(*sym),
        Stat::Def(def) => Some(def.sym),
        Stat::Class(class) => Some(class.sym.module().existing().unwrap_or(class.sym)),
        Stat::Expr(_) => None,
    }
}

impl Blocks {
    pub fn enter(&mut self, stats: &[Stat]) {
        let depth = self.furthest.len();
        self.furthest.push(None);
        for (index, stat) in stats.iter().enumerate() {
            let Some(sym) = defined(stat) else { continue };
            // A companion that the compiler made stands where its class does.
            let class = (sym.is_module() && sym.is(Flags::SYNTHETIC)).then(|| sym.companion_class());
            let place = class.and_then(|class| self.places.get(&class).copied());
            self.places.insert(sym, place.unwrap_or((depth, index)));
        }
    }

    pub fn leave(&mut self, stats: &[Stat]) {
        self.furthest.pop();
        for sym in stats.iter().filter_map(defined) {
            self.places.remove(&sym);
        }
    }

    pub fn refer(&mut self, target: Sym, span: Span) {
        if let Some(&(depth, index)) = self.places.get(&target)
            && self.furthest[depth].is_none_or(|known| known.index < index)
        {
            self.furthest[depth] = Some(Reference { index, target, span });
        }
    }

    /// After the statement at `index` of the innermost block has been visited.
    pub fn pass(&mut self, index: usize, stat: &Stat, report: &mut Report) {
        let (Stat::Val(value, _), Some(furthest)) = (stat, self.furthest.last_mut()) else { return };
        if let Some(reference) = furthest.take_if(|reference| reference.index >= index && !value.is(Flags::LAZY)) {
            let message = match reference.target == *value {
                true => format!("{value} is used before its definition is complete"),
                false => {
                    format!("the forward reference to {} extends over the definition of {value}", reference.target)
                }
            };
            report.add(Diagnostic::error(reference.span, message).with_related(value.span(), "defined here"));
        }
    }
}
