//! What only Java's compiler and reflection see of a class. It has no text form.

use crate::{Const, Name, Signature, Ty};

#[derive(Clone, PartialEq, Debug)]
pub struct Metadata {
    pub subject: Subject,
    pub detail: Detail,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Subject {
    Class,
    Field(Name),
    Method(Signature),
}

#[derive(Clone, PartialEq, Debug)]
pub enum Detail {
    /// The enclosing class, the simple name, and whether instances do without an outer instance.
    Nested(Name, Name, bool),
    /// JVMS 4.7.9.1.
    GenericSignature(Name),
    Throws(Name),
    Deprecated,
    SerialVersion(i64),
    Annotation(Annotation),
}

/// An instance of a Java annotation type.
#[derive(Clone, PartialEq, Debug)]
pub struct Annotation {
    pub class: Name,
    pub elements: Vec<(Name, Element)>,
}

/// Wraps the annotation of a parameter, so that it can stand among those of the method.
const ON_PARAMETER: &str = "<parameter>";

impl Annotation {
    /// `index` counts all parameters of the signature.
    pub fn on_parameter(self, index: usize) -> Annotation {
        Annotation { class: ON_PARAMETER.into(), elements: vec![(index.to_string().into(), Element::Annotation(self))] }
    }

    /// Undoes [`Annotation::on_parameter`].
    pub fn of_parameter(&self) -> Option<(usize, &Annotation)> {
        match &self.elements[..] {
            [(index, Element::Annotation(inner))] if self.class == ON_PARAMETER => Some((index.parse().ok()?, inner)),
            _ => None,
        }
    }
}

#[derive(Clone, PartialEq, Debug)]
pub enum Element {
    Const(Ty, Const),
    /// The enumeration and the name of its constant.
    Enum(Name, Name),
    Array(Vec<Element>),
    Annotation(Annotation),
}
