//! The part in which two types differ.

use crate::errors::distinguish;
use scalade_types::{Sym, Ty, Variance};

/// Types whose text is no longer than this are compared at a glance.
const SHORT: usize = 24;

pub fn difference(found: Ty, expected: Ty) -> Option<String> {
    let (mut own, mut wanted, mut class) = differing_argument(found, expected)?;
    while !own.conforms(wanted)
        && let Some(inner) = differing_argument(own, wanted)
    {
        (own, wanted, class) = inner;
    }
    let words = distinguish(own, wanted);
    if own.conforms(wanted) && class.type_params().iter().any(|param| param.variance() == Variance::Invariant) {
        return Some(format!("`{}` is invariant, so `{}` cannot stand for `{}` in it", class.name(), words.0, words.1));
    }
    let is_long = found.to_string().len().max(expected.to_string().len()) > SHORT;
    is_long.then(|| format!("the difference: `{}` stands where `{}` is expected", words.0, words.1))
}

/// The first type argument of `found` that does not suit that of `expected`, that one, and the class that takes them.
fn differing_argument(found: Ty, expected: Ty) -> Option<(Ty, Ty, Sym)> {
    let class = expected.class_symbol().existing()?;
    let pairs = found.base_type(class).type_args().iter().zip(expected.type_args());
    let differs = |((own, wanted), param): &((&Ty, &Ty), &Sym)| match param.variance() {
        Variance::Covariant => !own.conforms(**wanted),
        Variance::Contravariant => !wanted.conforms(**own),
        _ => !own.same(**wanted),
    };
    pairs.zip(class.type_params()).find(differs).map(|((&own, &wanted), _)| (own, wanted, class))
}
