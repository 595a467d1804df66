//! One share of a large program. Each is compiled on a thread of its own, which sees all sources through its own
//! symbol table but types only the bodies of its share.

use crate::context::Typer;
use crate::namer::{Entered, Template};
use crate::statements::typed_class;
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_syntax::ast::CompilationUnit;
use scalade_syntax::{FileId, Span};
use scalade_types::tree::ClassDef;
use scalade_types::{Flags, Sym};
use std::rc::Rc;

/// A file is divided only if it is larger than this. Its anonymous classes are then numbered share by share.
const LARGE_FILE: usize = 100_000;

/// The sources are cut into `count` runs of about the same size. That depends on the sources alone, never on the
/// machine, so that the output does not either.
#[derive(Clone, Copy)]
pub struct Share {
    index: usize,
    count: usize,
}

impl Share {
    pub const WHOLE: Share = Share { index: 0, count: 1 };

    /// Every share works out the signatures that it needs again, so they are few and large.
    pub fn all_of(sources: &[CompilationUnit]) -> Vec<Share> {
        let count = match size(sources) {
            // Their classes could not be found when the shares' signatures are joined.
            _ if sources.iter().any(|source| source.is_java) => 1,
            ..150_000 => 1,
            150_000..1_200_000 => 2,
            1_200_000..5_000_000 => 4,
            _ => 8,
        };
        (0..count).map(|index| Share { index, count }).collect()
    }

    pub fn is_whole(self) -> bool {
        self.count == 1
    }

    /// Tells whether a place in the sources falls to this share.
    pub(crate) fn test(self, sources: &[CompilationUnit]) -> impl Fn(Span) -> bool + use<> {
        let mut total = 0;
        let mut place = |file: FileId| {
            let (start, length) = (total, file.text().len());
            total += length;
            (file, (start, length))
        };
        let files: FxHashMap<FileId, (usize, usize)> = sources.iter().map(|source| place(source.file)).collect();
        move |span| {
            let (start, length) = files.get(&span.file).copied().unwrap_or_default();
            let offset = if length > LARGE_FILE { span.start as usize } else { length / 2 };
            (start + offset) * self.count / (total + 1) == self.index
        }
    }
}

fn size(sources: &[CompilationUnit]) -> usize {
    sources.iter().map(|source| source.file.text().len()).sum()
}

/// The place that decides the share of a top-level class. Companions use each other's private members, so they have one.
pub fn place_of(class: Sym) -> Span {
    let companion = class.linked_class().span();
    if class.is_module_class() && companion.file == class.span().file { companion } else { class.span() }
}

fn top_level_of(class: Sym) -> Sym {
    class.owners().find(|own| own.owner().is_package()).unwrap_or(class)
}

impl Typer {
    /// In order of definition.
    fn templates_where(&self, test: impl Fn(Sym) -> bool) -> Vec<&'static Template> {
        let mut all: Vec<&Template> = self.templates.borrow().values().copied().collect();
        all.sort_by_key(|template| template.class);
        all.retain(|template| test(template.class));
        all
    }

    /// Types the classes of other shares that hold a trait which this one mixes in: its body says what that takes.
    pub(crate) fn borrow_traits(&self, own: &FxHashSet<Sym>) -> Vec<Rc<ClassDef>> {
        let classes = self.templates_where(|class| class.is_complete() && own.contains(&top_level_of(class)));
        let ancestors = classes.iter().flat_map(|template| template.class.linearization());
        let holders: FxHashSet<Sym> =
            ancestors.filter(|base| base.is_trait()).map(|&base| top_level_of(base)).collect();
        self.templates_where(|class| holders.contains(&class) && !own.contains(&class))
            .into_iter()
            .map(typed_class)
            .collect()
    }

    /// Finds what is otherwise learnt only by typing a class: its annotations and, if it is sealed, its subclasses.
    pub(crate) fn describe_others(&self, typed: &FxHashSet<Sym>) {
        let mut done: FxHashSet<Sym> = FxHashSet::default();
        loop {
            let in_use = self.templates_where(Sym::is_complete).into_iter().map(|template| template.class);
            let sealed: FxHashSet<FileId> = in_use.filter(|it| it.is(Flags::SEALED)).map(|it| it.span().file).collect();
            let is_wanted = |class: Sym| {
                !done.contains(&class)
                    && (class.is_complete() || sealed.contains(&class.span().file))
                    && class.owners().all(|owner| owner.is_class() || owner.is_package())
                    && !typed.contains(&top_level_of(class))
            };
            let wanted = self.templates_where(is_wanted);
            if wanted.is_empty() {
                return;
            }
            done.extend(wanted.iter().map(|template| template.class));
            wanted.into_iter().for_each(annotate);
        }
    }
}

fn annotate(template: &'static Template) {
    template.class.info();
    template.outer.annotate_class(template);
    for member in template.body.get().into_iter().flatten() {
        match *member {
            Entered::Val(cx, sym, def) => cx.annotate(sym, &def.mods),
            Entered::Def(cx, sym, def) => cx.annotate(sym, &def.mods),
            Entered::Type(cx, sym, def) => cx.annotate(sym, &def.mods),
            _ => {}
        }
    }
}
