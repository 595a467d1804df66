//! Binary names, in scalac's shapes: `p/Outer$Inner`, `Module$`, `Outer$$anon$1`, `$plus`, `p$Trait$$hidden`.

use crate::erasure::{Erasure, is_class_private};
use scalade_ir as ir;
use scalade_syntax::{FileId, Name, OPERATOR_CODES, names};
use scalade_types::{Flags, Sym, defs};
use std::fmt::Write;

pub fn encode(name: Name) -> String {
    let mut encoded = String::new();
    for character in name.as_str().chars() {
        if character.is_alphanumeric() || matches!(character, '_' | '$') {
            encoded.push(character);
        } else if let Some((_, code)) = OPERATOR_CODES.iter().find(|(operator, _)| *operator == character) {
            encoded += code;
        } else {
            for unit in character.encode_utf16(&mut [0; 2]) {
                write!(encoded, "$u{unit:04X}").expect("a string takes any text");
            }
        }
    }
    encoded
}

/// A name that no other class's member has, so that it overrides nothing.
pub fn expanded(class: ir::Name, member: &str) -> ir::Name {
    format!("{}$${member}", class.replace('/', "$")).into()
}

fn package_prefix(package: Sym) -> String {
    if package == Sym::ROOT || package.name() == names::EMPTY_PACKAGE {
        return String::new();
    }
    format!("{}{}/", package_prefix(package.owner()), encode(package.name()))
}

impl Erasure {
    pub fn class_name(&self, class: Sym) -> ir::Name {
        if let Some(&name) = self.class_names.borrow().get(&class) {
            return name;
        }
        let name = self.choose_class_name(class).into();
        self.class_names.borrow_mut().insert(class, name);
        if !(class.is_module_class() && class.is(Flags::JAVA)) {
            self.classes.borrow_mut().entry(name).or_insert(class);
        }
        name
    }

    fn choose_class_name(&self, class: Sym) -> String {
        let (owner, own) = (class.owner(), encode(class.name()));
        let name = if class == defs().nothing_class || class == defs().null_class {
            format!("scala/runtime/{own}$")
        } else if class.is_local() {
            format!("{}${}", self.stem(owner.enclosing_class()), self.numbered(class.span().file, own))
        } else if owner.is_package() {
            package_prefix(owner) + &own
        } else {
            format!("{}${own}", self.stem(owner))
        };
        if class.is_module_class() && !class.is(Flags::JAVA) { name + "$" } else { name }
    }

    /// What the names of the classes nested in this one start with.
    pub fn stem(&self, class: Sym) -> &'static str {
        let name = self.class_name(class).as_str();
        if class.is_module_class() && !class.is(Flags::JAVA) { &name[..name.len() - 1] } else { name }
    }

    /// `base$1`, then `base$2` and so on in each file.
    pub fn numbered(&self, file: FileId, base: String) -> String {
        let mut counters = self.counters.borrow_mut();
        let count = counters.entry((file, base.clone())).or_default();
        *count += 1;
        format!("{base}${count}")
    }

    /// The name of a member's method, and of its field.
    pub fn member_name(&self, member: Sym) -> ir::Name {
        if member.is_constructor() {
            return "<init>".into();
        }
        let own = encode(member.name());
        if member.is(Flags::PRIVATE) && !member.is(Flags::JAVA) && !is_class_private(member) || member.is(Flags::MIXIN)
        {
            expanded(self.class_name(member.owner()), &own)
        } else if self.is_javalib_internal(member) {
            expanded("java".into(), &own)
        } else {
            own.into()
        }
    }

    /// Programs are typed against the JDK, which lacks such a member, and so must not override it by chance.
    fn is_javalib_internal(&self, member: Sym) -> bool {
        member.within().exists()
            && !member.is(Flags::PROTECTED | Flags::JAVA | Flags::NATIVE)
            && !member.owner().is(Flags::FINAL)
            && self.class_name(member.owner()).starts_with("java/")
    }
}
