//! The missing names that show a program to need a feature that Scalade does not have.

use scalade_syntax::{Feature, Name};
use scalade_types::{Namespace, Ty, defs};

pub fn of_name(name: Name, namespace: Namespace) -> Option<Feature> {
    Some(match (name.as_str(), namespace) {
        ("macro", Namespace::Term) => Feature::Macros,
        ("TypeTag" | "WeakTypeTag", _) | ("typeOf" | "typeTag", Namespace::Term) => Feature::TypeTags,
        ("summon", Namespace::Term) | ("main", Namespace::Type) => Feature::Scala3,
        _ => return None,
    })
}

pub fn of_member(owner: Ty, name: Name) -> Option<Feature> {
    let is_collection =
        || owner.derives_from(defs().class("scala.collection.TraversableOnce")) || owner.as_array().is_some();
    let class = owner.type_symbol();
    let is_static = class.is_package() || class.is_module_class();
    Some(match (class.full_name().as_str(), name.as_str()) {
        ("scala.reflect" | "scala.language.experimental", "macros") | ("scala.language", "experimental") => {
            Feature::Macros
        }
        ("scala.reflect", "runtime" | "api") => Feature::TypeTags,
        ("scala.collection", "parallel") => Feature::ParallelCollections,
        (_, "par") if is_collection() => Feature::ParallelCollections,
        (_, "*" | "given") if is_static => Feature::Scala3,
        _ => return None,
    })
}
