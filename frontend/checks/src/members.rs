//! Everything that a class defines or inherits, grouped by name, for the checks that compare members.

use rustc_hash::FxHashMap;
use scalade_syntax::{Name, Span};
use scalade_types::{Flags, Namespace, Sym, Ty};

pub struct Members {
    pub class: Sym,
    pub this: Ty,
    /// In each group a member comes before those that it can override: concrete ones first, then by linearization.
    pub groups: Vec<Vec<Sym>>,
    /// For each base class, a bit for each parent through which it is inherited.
    routes: FxHashMap<Sym, u64>,
}

impl Members {
    pub fn of(class: Sym) -> Members {
        let mut routes: FxHashMap<Sym, u64> = FxHashMap::default();
        for (bit, parent) in (0..u64::BITS).zip(class.parents()) {
            parent.base_classes().iter().for_each(|&base| *routes.entry(base).or_default() |= 1 << bit);
        }
        let mut groups: Vec<Vec<Sym>> = Vec::new();
        let mut numbers: FxHashMap<(Name, Namespace), usize> = FxHashMap::default();
        for &base in class.linearization() {
            for sym in base.decls().all() {
                if base == class || !sym.is(Flags::PRIVATE) && !sym.is_constructor() {
                    let number = *numbers.entry((sym.name(), sym.namespace())).or_insert(groups.len());
                    groups.resize_with(groups.len().max(number + 1), Vec::new);
                    groups[number].push(sym);
                }
            }
        }
        groups.iter_mut().for_each(|group| group.sort_by_key(|sym| sym.is(Flags::DEFERRED)));
        Members { class, this: Ty::this(class), groups, routes }
    }

    /// Whether both come through one parent, which has been checked with the two of them.
    pub fn met_before(&self, first: Sym, second: Sym) -> bool {
        let route = |sym: Sym| self.routes.get(&sym.owner()).copied().unwrap_or(0);
        route(first) & route(second) != 0
    }

    /// Where to report a fault of `member`.
    pub fn span(&self, member: Sym) -> Span {
        if member.owner() == self.class { member.span() } else { self.class.span() }
    }

    /// As in ``method `f` of trait `T` ``.
    pub fn describe(&self, member: Sym) -> String {
        if member.owner() == self.class { member.to_string() } else { format!("{member} of {}", member.owner()) }
    }

    pub fn declaration(&self, member: Sym) -> String {
        member.declaration(self.this.member_info(member))
    }
}

pub fn is_abstract_override(member: Sym) -> bool {
    member.is_term() && member.flags().contains(Flags::ABSTRACT | Flags::OVERRIDE)
}

/// Whether calling `member` on an instance of `class` would end at no definition (SLS 5.2).
pub fn is_incomplete(member: Sym, class: Sym) -> bool {
    if !is_abstract_override(member) {
        return member.is(Flags::DEFERRED);
    }
    let later = class.linearization().iter().skip_while(|&&base| base != member.owner()).skip(1);
    let mut matching = later.filter_map(|&base| member.matching_decl(base, Ty::this(class)).existing());
    matching.find(|next| !next.is(Flags::DEFERRED | Flags::PRIVATE)).is_none_or(|next| is_incomplete(next, class))
}

/// Whether the JVM would take the two for the same method.
pub fn same_erasure(first: Sym, second: Sym) -> bool {
    first.erased_info() == second.erased_info()
}
