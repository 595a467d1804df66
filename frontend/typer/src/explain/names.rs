//! Suggestions for a name that is not found: another spelling, or an import.

use crate::context::{Cx, EnvKind};
use crate::infer::with_wildcards;
use scalade_syntax::Name;
use scalade_types::{Flags, Namespace, Sym, Ty, defs};

/// The packages and objects that programs commonly import from, the likelier first.
const LIBRARY: &[&str] = &[
    "scala.collection.mutable",
    "scala.collection.immutable",
    "scala.collection",
    "scala.annotation",
    "scala.util",
    "scala.util.control",
    "scala.util.control.Breaks",
    "scala.util.matching",
    "scala.util.chaining",
    "scala.util.parsing.combinator",
    "scala.io",
    "scala.io.StdIn",
    "scala.math",
    "scala.math.Ordering.Implicits",
    "scala.math.Numeric.Implicits",
    "scala.reflect",
    "scala.concurrent",
    "scala.concurrent.duration",
    "scala.concurrent.ExecutionContext.Implicits",
    "scala.jdk.CollectionConverters",
    "scala.xml",
    "java.util",
    "java.io",
    "java.nio",
    "java.nio.file",
    "java.nio.charset",
    "java.math",
    "java.text",
    "java.time",
    "java.time.format",
    "java.util.regex",
    "java.util.concurrent",
    "java.util.concurrent.atomic",
    "java.util.concurrent.locks",
    "java.net",
];

const IMPORTS_SHOWN: usize = 3;

fn respelling(name: Name, namespace: Namespace, candidates: impl Iterator<Item = Sym>) -> Option<String> {
    let (limit, lower) = (name.as_str().chars().count() / 3, name.as_str().to_lowercase());
    let names = candidates.filter(|sym| sym.namespace() == namespace).map(|sym| sym.name().as_str());
    let scored = names.map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other));
    let best = scored.filter(|&(distance, other)| distance <= limit && other != name.as_str()).min();
    best.map(|(_, other)| format!("did you mean `{other}`?"))
}

fn path_of(owner: Sym) -> Ty {
    Ty::single(Ty::NONE, owner)
}

impl Cx {
    /// The packages and objects of the program, and then those of the library.
    fn import_sources(self) -> Vec<Sym> {
        let mut classes: Vec<Sym> = self.typer.templates.borrow().keys().copied().filter(|it| it.is_static()).collect();
        classes.sort();
        let own = classes.iter().flat_map(|class| [class.enclosing_package(), class.module()]);
        let mut seen = rustc_hash::FxHashSet::from_iter([Sym::NONE, defs().empty_package]);
        own.chain(LIBRARY.iter().map(|path| defs().module(path))).filter(|&owner| seen.insert(owner)).collect()
    }

    pub fn suggest_name(self, name: Name, namespace: Namespace) -> Vec<String> {
        let has = |owner: &Sym| {
            let usable = |sym: &Sym| {
                self.is_accessible(*sym, path_of(*owner), false) && !defs().object_class.is_subclass_of(sym.owner())
            };
            path_of(*owner).member(name, namespace).iter().any(usable)
        };
        let owners = self.import_sources().into_iter().filter(has).take(IMPORTS_SHOWN);
        let imports = owners.map(|owner| format!("`import {}.{name}` would bring it in", owner.full_name()));
        let visible = self.envs().flat_map(|env| match env.kind {
            EnvKind::Local(scope) => scope.all(),
            EnvKind::Class(class) => class.linearization().iter().flat_map(|base| base.raw_decls().all()).collect(),
            EnvKind::Package(package) => package.raw_decls().all(),
            EnvKind::Import(import) => import.declared(),
        });
        respelling(name, namespace, visible).into_iter().chain(imports).collect()
    }

    pub fn suggest_member(self, owner: Ty, name: Name, namespace: Namespace) -> Vec<String> {
        let adds = |view: Ty| {
            let view = with_wildcards(view.apply(&Sym::constructor_types(view.type_params())), view.type_params());
            matches!(view.param_types(), [from] if owner.weakly_conforms(from.as_value()))
                && view.final_result().term_member(name).exists()
        };
        // The members that views in scope add can be misspelt too.
        let views = self.visible_implicits().map(|view| view.outline());
        let added =
            views.filter(|view| view.takes.is_some_and(|class| owner.derives_from(class))).map(|view| view.gives);
        let classes = [owner].into_iter().chain(added).flat_map(|ty| ty.base_classes());
        let members = classes.flat_map(|class| class.decls().all()).filter(|sym| !sym.is(Flags::PRIVATE));
        respelling(name, namespace, members).into_iter().chain(self.suggest_implicit(&adds)).collect()
    }

    /// The imports that would bring in an implicit definition whose type suits.
    pub fn suggest_implicit(self, suits: &dyn Fn(Ty) -> bool) -> Vec<String> {
        let visible: Vec<Sym> = self.visible_implicits().map(|candidate| candidate.sym).collect();
        let import = |owner: Sym| {
            let is_new = |sym: &&Sym| !visible.contains(sym) && self.is_accessible(**sym, path_of(owner), false);
            let mut all = path_of(owner).implicit_members().iter().filter(is_new);
            let found = all.find(|&&sym| !sym.info().is_erroneous() && suits(path_of(owner).member_info(sym)))?;
            Some(format!("`import {}._` would bring in `{}`, which gives it", owner.full_name(), found.name()))
        };
        self.import_sources().into_iter().filter_map(import).take(IMPORTS_SHOWN).collect()
    }
}
