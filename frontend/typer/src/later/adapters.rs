//! A collection written for later versions defines other methods than those of Scala 2.8 need. It gets one more
//! parent from the library, which defines the old method by the new.
//!
//! ```text
//! class C extends Growable[A] { def addOne(x: A) = ... }   =>   class C extends Growable[A] with ByAddOne[A] { ... }
//! ```

use scalade_syntax::Name;
use scalade_types::{Flags, Namespace, Sym, Ty, defs};

struct Adapter {
    /// The method of later versions.
    method: &'static str,
    /// The method of one parameter that a class of Scala 2.8 has to define instead.
    old: Option<&'static str>,
    /// The trait for a class in which `old` is abstract. Its last parent is the class that it serves.
    defining: Option<&'static str>,
    /// The trait for a class that overrides `method`, although no parent has it.
    overriding: Option<&'static str>,
}

const fn defines(method: &'static str, old: &'static str, defining: &'static str) -> Adapter {
    Adapter { method, old: Some(old), defining: Some(defining), overriding: None }
}

const fn overrides(method: &'static str, overriding: &'static str) -> Adapter {
    Adapter { method, old: None, defining: None, overriding: Some(overriding) }
}

const ADAPTERS: [Adapter; 10] = [
    Adapter { overriding: Some("scala.later.AroundAddOne"), ..defines("addOne", "+=", "scala.later.ByAddOne") },
    Adapter {
        overriding: Some("scala.later.AroundSubtractOne"),
        ..defines("subtractOne", "-=", "scala.later.BySubtractOne")
    },
    defines("incl", "+", "scala.later.ByIncl"),
    defines("excl", "-", "scala.later.ByExcl"),
    defines("updated", "+", "scala.later.ByUpdated"),
    defines("removed", "-", "scala.later.ByRemoved"),
    defines("iterator", "foreach", "scala.later.ByIterator"),
    overrides("knownSize", "scala.later.WithKnownSize"),
    overrides("className", "scala.later.WithClassName"),
    overrides("parseString", "scala.later.WithParseString"),
];

/// Abstract in later versions, so that they are defined without `override`.
const ONCE_CONCRETE: [&str; 2] = ["updated", "clear"];

fn declared(class: Sym, name: &str) -> impl Iterator<Item = Sym> {
    class.raw_decls().lookup(Name::new(name), Namespace::Term).into_iter()
}

impl Adapter {
    /// The trait that `class` needs. Without it, the class would be in error.
    fn needed(&self, class: Sym, ancestors: &[Sym]) -> Option<&'static str> {
        let all = || std::iter::once(&class).chain(ancestors);
        let is_inherited = || ancestors.iter().any(|&base| declared(base, self.method).count() > 0);
        let overrides_nothing = declared(class, self.method).any(|own| own.is(Flags::OVERRIDE)) && !is_inherited();
        let is_written = all().any(|&base| !base.is_inside(defs().scala) && declared(base, self.method).count() > 0);
        if !is_written || !overrides_nothing && class.is(Flags::ABSTRACT) {
            return None;
        }
        let defines = |sym: Sym| {
            !sym.is(Flags::DEFERRED) && (!sym.is_inside(defs().scala) || sym.outline().param_types().len() == 1)
        };
        if self.old.is_some_and(|old| !all().any(|&base| declared(base, old).any(defines))) {
            return self.defining;
        }
        self.overriding.filter(|_| overrides_nothing)
    }
}

/// The traits to mix into a class with these parents.
pub fn adapters(class: Sym, parents: &[Ty]) -> Vec<Ty> {
    let ancestors: Vec<Sym> = parents.iter().flat_map(|parent| parent.base_classes()).copied().collect();
    let packages = ["scala.collection", "scala.math"].map(|name| defs().module(name));
    let is_served = |base: &Sym| packages.iter().any(|&package| base.is_inside(package));
    if class.is_inside(defs().scala) || !ancestors.iter().any(is_served) {
        return Vec::new();
    }
    let mixin = |adapter: &Adapter| {
        let mixin = defs().class(adapter.needed(class, &ancestors)?).existing()?;
        let served = mixin.parents().iter().map(|parent| parent.type_symbol()).rfind(is_served)?;
        let parent = parents.iter().find(|parent| parent.derives_from(served))?;
        (!ancestors.contains(&mixin)).then(|| mixin.of(parent.base_type(served).type_args()))
    };
    let mixins: Vec<Ty> = ADAPTERS.iter().filter_map(mixin).collect();
    for name in ONCE_CONCRETE.into_iter().filter(|_| !mixins.is_empty()) {
        if let [own] = declared(class, name).collect::<Vec<_>>()[..]
            && ancestors.iter().any(|&base| declared(base, name).count() > 0)
        {
            own.add_flags(Flags::OVERRIDE);
        }
    }
    mixins
}
