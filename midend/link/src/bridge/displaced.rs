//! The classes of javalib that a program does without, because it passes their objects to Java.

use super::catalog::{Catalog, Side};
use crate::ClassSource;
use scalade_ir::{Body, Class, Name};

/// Each class whose objects can be neither copied nor mirrored, and how the names start of those that go with it. The
/// rest of javalib uses only such members of them as the JDK's have too.
const DISPLACEABLE: [(&str, &str); 6] = [
    ("java/security/MessageDigest", "java/security/MessageDigest"),
    ("java/security/SecureRandom", "java/security/SecureRandom"),
    ("java/time/format/DateTimeFormatter", "java/time/"),
    ("java/time/temporal/WeekFields", "java/time/"),
    ("java/time/zone/ZoneRules", "java/time/"),
    ("java/util/Scanner", "java/util/Scanner"),
];

/// The start of the names to leave out if objects of this class are passed to Java.
pub fn displaced_by(class: Name, catalog: &Catalog) -> Option<&'static str> {
    let (_, start) = DISPLACEABLE.iter().find(|(name, _)| class == *name && catalog.side(class) == Side::Shared)?;
    Some(start)
}

/// A source without some classes, which thus come from the JVM.
pub struct Without<'a> {
    pub source: &'a dyn ClassSource,
    /// How their names start.
    pub classes: &'a [&'static str],
}

impl ClassSource for Without<'_> {
    fn class(&self, name: Name) -> Option<Class> {
        let is_left_out = self.classes.iter().any(|start| name.starts_with(start));
        if is_left_out { None } else { self.source.class(name) }
    }

    fn body(&self, class: Name, method: usize) -> Body {
        self.source.body(class, method)
    }

    fn own_classes(&self) -> Vec<Name> {
        self.source.own_classes()
    }

    fn reflected_classes(&self) -> Vec<Name> {
        self.source.reflected_classes()
    }
}
