//! Type erasure (SLS 3.7).

use crate::{Flags, Sym, Ty, TyKind, defs};

/// Java erases an intersection to its first part, and has no arrays of unknown kind.
#[derive(Clone, Copy, PartialEq)]
enum Language {
    Scala,
    Java,
}

impl Ty {
    /// A class without prefix or arguments, or an `Array` of an erased type. Equal erasures are equal types.
    pub fn erased(self) -> Ty {
        erase(self, Language::Scala)
    }
}

impl Sym {
    /// The erased type of a term, always as a `Method` with one list of types and no parameter symbols. A value is
    /// taken for its getter, and the result of a constructor is `Unit`.
    pub fn erased_info(self) -> Ty {
        let language = if self.is(Flags::JAVA) { Language::Java } else { Language::Scala };
        let (mut params, mut rest) = (Vec::new(), self.info());
        loop {
            rest = match rest.kind() {
                TyKind::Method(_, types, result) => {
                    params.extend(types.iter().map(|&ty| erase(ty, language)));
                    result
                }
                TyKind::Poly(_, result) | TyKind::Nullary(result) => result,
                _ => break,
            };
        }
        Ty::method(&[], &params, if self.is_constructor() { defs().unit } else { erase(rest, language) })
    }
}

fn erase(ty: Ty, language: Language) -> Ty {
    let d = defs();
    let plain = |class: Sym| Ty::reference(Ty::NONE, class, &[]);
    match ty.upper().kind() {
        TyKind::ByName(_) => plain(d.function_class(0)),
        TyKind::Repeated(element) if language == Language::Java => erase_array(element, language),
        TyKind::Repeated(_) => plain(d.seq_class()),
        TyKind::Ref(_, class, [element]) if class == d.array_class() => erase_array(*element, language),
        TyKind::Ref(_, class, _) if class.is_refinement() => dominator(class.parents(), language),
        TyKind::Ref(_, class, _) if [d.any_class, d.any_val_class, d.singleton_class].contains(&class) => d.any_ref,
        TyKind::Ref(_, class, _) if class.is_class() && class != d.array_class() => plain(class),
        TyKind::Refined(parents, _) => dominator(parents, language),
        TyKind::Existential(_, inner) | TyKind::Poly(_, inner) | TyKind::Nullary(inner) => erase(inner, language),
        _ => d.any_ref,
    }
}

fn erase_array(element: Ty, language: Language) -> Ty {
    let d = defs();
    if language == Language::Scala && may_be_any_value_class(element) {
        return d.any_ref;
    }
    let element = erase(element, language);
    d.array_class().of(&[if element == d.nothing || element == d.null { d.any_ref } else { element }])
}

/// Whether an array of this type may be one of references or of primitives, depending on an unknown type.
fn may_be_any_value_class(element: Ty) -> bool {
    fn is_abstract(ty: Ty) -> bool {
        match ty.widen_dealias().kind() {
            TyKind::Ref(_, sym, _) => sym.is_abstract_type(),
            TyKind::Existential(_, inner) => is_abstract(inner),
            TyKind::Refined(parents, _) => parents.iter().any(|&parent| is_abstract(parent)),
            _ => false,
        }
    }
    is_abstract(element) && !element.derives_from(defs().object_class)
}

/// Of the parts that no other extends, the first class, or else the first trait.
fn dominator(parents: &[Ty], language: Language) -> Ty {
    let parts: Vec<Ty> = parents.iter().map(|&parent| erase(parent, language)).collect();
    let extends = |sub: Ty, base: Ty| sub != base && (base == defs().any_ref || sub.derives_from(base.class_symbol()));
    let unshadowed = || parts.iter().copied().filter(|&part| !parts.iter().any(|&other| extends(other, part)));
    let best = match language {
        Language::Java => None,
        Language::Scala => unshadowed().find(|part| !part.class_symbol().is_trait()).or_else(|| unshadowed().next()),
    };
    best.or(parts.first().copied()).unwrap_or(defs().any_ref)
}
