//! Lets a method be called under the erased signatures of those that it overrides.
//!
//! ```text
//! class C extends (Int => Int) { def apply(x: Int) = x }   =>   def apply(x: Object): Object = box(apply(unbox(x)))
//! ```
//! A bridge leads only to a concrete member, and stands either beside that member or in the class where the two first
//! meet. So no bridge precedes the member that wins in a linearization with its signature, and bridges cannot loop.

use crate::erasure::{Erasure, mixed_in};
use crate::program::{ClassId, Program};
use crate::translate::Translator;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_ir::{self as ir, Signature};
use scalade_syntax::Name;
use scalade_types::{Flags, Namespace, Sym, Ty, defs};

/// A concrete member, and one that it overrides.
type Pair = (Sym, Sym);

pub fn run(program: &mut Program, erasure: &Erasure) {
    let mut finder = Finder { erasure, members: FxHashMap::default() };
    for id in 0..program.classes.len() {
        let class = program.classes[id].sym;
        if class.exists() {
            let mut pairs = finder.own_pairs(class);
            if !class.is_trait() {
                pairs.extend(finder.inherited_pairs(class));
            }
            add_bridges(Translator::within(program, erasure, id), id, pairs);
        }
    }
}

fn add_bridges(mut translator: Translator, id: ClassId, pairs: Vec<Pair>) {
    if pairs.is_empty() {
        return;
    }
    let methods = &translator.program.classes[id].methods;
    let mut defined: FxHashSet<Signature> = methods.iter().map(|method| method.signature.clone()).collect();
    for (member, overridden) in pairs {
        let signature = translator.erasure.signature(overridden);
        if defined.insert(signature.clone()) {
            translator.define(id, signature, ir::Flags::BRIDGE | ir::Flags::SYNTHETIC, |translator, this, args| {
                let args = translator.forwarded(overridden, member, args);
                translator.invoke(this, member, args)
            });
        }
    }
}

fn takes_part(member: Sym) -> bool {
    let is_java_field = member.is_value() && member.is(Flags::JAVA);
    member.is_term() && !member.is(Flags::PRIVATE | Flags::PRIMITIVE) && !member.is_constructor() && !is_java_field
}

struct Finder<'a> {
    erasure: &'a Erasure,
    members: FxHashMap<Sym, Vec<(Name, Sym)>>,
}

impl Finder<'_> {
    fn members(&mut self, class: Sym) -> &[(Name, Sym)] {
        let named = |member: Sym| takes_part(member).then(|| (member.name(), member));
        self.members.entry(class).or_insert_with(|| class.decls().all().into_iter().filter_map(named).collect())
    }

    /// A static object has no getter of its own.
    fn differ(&self, member: Sym, other: Sym) -> bool {
        member.is_module() && member.is_static() || self.erasure.signature(member) != self.erasure.signature(other)
    }

    fn own_pairs(&mut self, class: Sym) -> Vec<Pair> {
        let (this, mut pairs) = (Ty::this(class), Vec::new());
        let mut own = self.members(class).to_vec();
        own.retain(|(_, member)| !member.is(Flags::DEFERRED));
        for base in &class.linearization()[1..] {
            let decls = base.decls();
            for &(name, member) in &own {
                for other in decls.lookup(name, Namespace::Term) {
                    if takes_part(other) && self.differ(member, other) && this.members_match(member, other) {
                        pairs.push((member, other));
                    }
                }
            }
        }
        pairs
    }

    /// The pairs of inherited members that no ancestor has bridged.
    fn inherited_pairs(&mut self, class: Sym) -> Vec<Pair> {
        let (superclass, mut pairs) = (class.superclass(), Vec::new());
        // Without a new trait, only the superclass's type arguments can make two members match.
        let adds_nothing = mixed_in(class).all(|mixin| self.members(mixin).is_empty());
        if adds_nothing && superclass.type_params().is_empty() || superclass == defs().any_class {
            return pairs;
        }
        let sources: Vec<Sym> =
            if adds_nothing { vec![superclass] } else { mixed_in(class).chain([superclass]).collect() };
        let (mut order, mut groups) = (Vec::new(), FxHashMap::<Name, Vec<Sym>>::default());
        for source in sources {
            for &(name, _) in self.members(source) {
                groups.entry(name).or_insert_with(|| {
                    order.push(name);
                    Vec::new()
                });
            }
        }
        for &base in class.linearization() {
            for (name, member) in self.members(base) {
                groups.get_mut(name).into_iter().for_each(|group| group.push(*member));
            }
        }
        for group in order.iter().map(|name| &groups[name]).filter(|group| group.len() > 1) {
            if group.iter().any(|&other| self.differ(group[0], other)) {
                self.group_pairs(class, group, &mut pairs);
            }
        }
        pairs
    }

    /// `group` holds the members of one name, in the order of the linearization.
    fn group_pairs(&self, class: Sym, group: &[Sym], pairs: &mut Vec<Pair>) {
        let overrides_in = |place: Sym, member: Sym, other: Sym| {
            place.is_subclass_of(member.owner())
                && place.is_subclass_of(other.owner())
                && Ty::this(place).members_match(member, other)
        };
        for &other in group {
            let mut concrete = group.iter().copied().filter(|member| !member.is(Flags::DEFERRED));
            let winner = concrete.find(|&member| {
                member == other || member.owner() != other.owner() && Ty::this(class).members_match(member, other)
            });
            if let Some(member) = winner.filter(|&member| member != other && self.differ(member, other))
                && !overrides_in(member.owner(), member, other)
                && !overrides_in(class.superclass(), member, other)
            {
                pairs.push((member, other));
            }
        }
    }
}
