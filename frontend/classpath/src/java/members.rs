//! The fields, methods and member classes of a Java class.

use super::types::TypeReader;
use super::{JavaClass, deprecate, enter_class, is_exported, set_access};
use scalade_classfile::{Access, Literal, Member, Origin};
use scalade_syntax::{Constant, Name, Span};
use scalade_types::{Flags, Sym, SymKind, Ty};

/// Methods of later JDKs that would hide what the 2.8 library adds by a view, clash with what it inherits, or
/// be ambiguous with the method that they override.
const LATER_THAN_THE_LIBRARY: [(&str, &str); 4] = [
    ("java/lang/String", "lines"),
    ("java/lang/String", "formatted"),
    ("java/lang/CharSequence", "isEmpty"),
    ("java/util/Properties", "putAll"),
];

type Field = &'static Member<'static>;
type Method = &'static Member<'static>;

fn is_constructor(method: Method) -> bool {
    method.name == "<init>"
}

fn parameters(method: Method) -> &'static str {
    method.descriptor.split(')').next().unwrap_or("")
}

impl JavaClass {
    /// Enters the static members if `owner` is the companion's class, and otherwise the others.
    pub(super) fn enter_members(self, owner: Sym) {
        let belongs = |access: Access| access.contains(Access::STATIC) == owner.is_module_class();
        for nested in self.file.nested.iter().filter(|nested| nested.outer == self.file.name && belongs(nested.access))
        {
            enter_class(self.class_path, owner, nested.simple_name.into(), nested.name, nested.access, self.origin);
        }
        let has_constructor = self.file.methods.iter().any(|method| is_constructor(method) && self.is_usable(method));
        let mut entered: Vec<Method> = Vec::new();
        for java in std::iter::successors(Some(self), |java| java.hidden_superclass()) {
            let (is_own, nearer) = (std::ptr::eq(java.file, self.file), entered.len());
            for field in java.file.fields.iter().filter(|field| belongs(field.access) && self.is_usable(field)) {
                java.enter_field(owner, field);
            }
            for method in java.file.methods.iter().filter(|method| belongs(method.access)) {
                let overrides = |other: &Method| other.name == method.name && parameters(other) == parameters(method);
                let wanted = if is_constructor(method) {
                    // An inaccessible constructor makes for a better message than none.
                    is_own && (self.is_usable(method) || !has_constructor && !method.access.contains(Access::SYNTHETIC))
                } else {
                    self.is_usable(method)
                        && !method.access.contains(Access::BRIDGE)
                        && !LATER_THAN_THE_LIBRARY.contains(&(self.file.name, method.name))
                        && !entered[..nearer].iter().any(overrides)
                };
                if wanted {
                    java.enter_method(owner, method);
                    entered.push(method);
                }
            }
        }
    }

    fn is_usable(self, member: &Member) -> bool {
        !member.access.intersects(Access::PRIVATE | Access::SYNTHETIC)
            && (self.origin == Origin::User || is_exported(member.access))
            && member.name != "<clinit>"
    }

    fn enter_field(self, owner: Sym, field: Field) {
        let mut flags = if field.access.contains(Access::FINAL) { Flags::FINAL } else { Flags::MUTABLE };
        flags.set(Flags::ENUM, field.access.contains(Access::ENUM));
        enter(SymKind::Value, owner, field, flags).set_completer(move |sym| {
            let read = |text| TypeReader::new(self, sym, text).ty();
            let declared = || field.signature.and_then(read).or_else(|| read(field.descriptor));
            sym.set_info(constant(field).map(Ty::constant).or_else(declared).unwrap_or(Ty::ERROR));
        });
    }

    fn enter_method(self, owner: Sym, method: Method) {
        let mut flags = Flags::empty();
        flags.set(Flags::FINAL, method.access.contains(Access::FINAL));
        flags.set(Flags::DEFERRED, method.access.contains(Access::ABSTRACT) && !method.has_default);
        enter(SymKind::Method, owner, method, flags).set_completer(move |sym| {
            let is_varargs = method.access.contains(Access::VARARGS);
            let read = |text, skipped| TypeReader::new(self, sym, text).method(skipped, is_varargs);
            // Only the descriptor lists the outer instance.
            let outer = usize::from(is_constructor(method) && self.is_inner());
            let generic = method.signature.and_then(|signature| read(signature, 0));
            sym.set_info(generic.or_else(|| read(method.descriptor, outer)).unwrap_or(Ty::ERROR));
        });
    }

    fn is_inner(self) -> bool {
        self.file.nested(self.file.name).is_some_and(|nested| !nested.access.contains(Access::STATIC))
    }
}

fn enter(kind: SymKind, owner: Sym, member: &Member, flags: Flags) -> Sym {
    let sym = Sym::new(kind, owner, Name::new(member.name), flags | Flags::JAVA, Span::NONE);
    set_access(sym, member.access);
    if member.deprecated {
        deprecate(sym);
    }
    owner.raw_decls().enter(sym);
    sym
}

fn constant(field: Field) -> Option<Constant> {
    Some(match (field.constant.filter(|_| field.access.contains(Access::FINAL))?, field.descriptor) {
        (Literal::Word(word), "Z") => Constant::Boolean(word != 0),
        (Literal::Word(word), "B") => Constant::Byte(word as i8),
        (Literal::Word(word), "S") => Constant::Short(word as i16),
        (Literal::Word(word), "C") => Constant::Char(word as u16),
        (Literal::Word(bits), "F") => Constant::Float(bits),
        (Literal::Word(word), _) => Constant::Int(word as i32),
        (Literal::Wide(bits), "D") => Constant::Double(bits),
        (Literal::Wide(wide), _) => Constant::Long(wide as i64),
        (Literal::Text(bytes), _) => Constant::String(Literal::utf16(bytes).leak()),
    })
}
