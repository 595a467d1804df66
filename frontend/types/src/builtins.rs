//! The classes that have no source and no class file (SLS 12.1, 12.2).

use crate::table::table;
use crate::{Definitions, Flags, Namespace, Primitive, Sym, SymKind, Ty, defs};
use scalade_syntax::{Constant, Name, Span, names};

pub(crate) fn create() {
    let scala = Sym::ROOT.enter_package(names::SCALA);
    let java_lang = Sym::ROOT.enter_package(names::JAVA).enter_package(names::LANG);
    java_lang.hide_loaded("Object".into());
    let closed = Flags::ABSTRACT | Flags::FINAL;
    let (any_class, any) = class(scala, "Any", Flags::ABSTRACT, &[]);
    let (any_val_class, any_val) = class(scala, "AnyVal", Flags::ABSTRACT, &[any]);
    let (object_class, any_ref) = class(java_lang, "Object", Flags::JAVA, &[any]);
    let (nothing_class, nothing) = class(scala, "Nothing", closed | Flags::TRAIT, &[any]);
    let (null_class, null) = class(scala, "Null", closed | Flags::TRAIT, &[any_ref]);
    let (singleton_class, _) = class(scala, "Singleton", closed | Flags::TRAIT, &[any]);
    let alias = Sym::new(SymKind::Alias, scala, "AnyRef".into(), Flags::empty(), Span::NONE);
    scala.raw_decls().enter(alias.with_info(any_ref));
    let primitives = Primitive::ALL.map(|primitive| class(scala, primitive.name(), closed, &[any_val]));
    let of = |primitive: Primitive| primitives[primitive as usize].1;
    let definitions = Definitions {
        scala,
        java_lang,
        empty_package: Sym::ROOT.enter_package(names::EMPTY_PACKAGE),
        any_class,
        any_val_class,
        object_class,
        nothing_class,
        null_class,
        singleton_class,
        any,
        any_val,
        any_ref,
        nothing,
        null,
        unit: of(Primitive::Unit),
        boolean: of(Primitive::Boolean),
        int: of(Primitive::Int),
        primitives,
        found: Default::default(),
        families: Default::default(),
    };
    table().definitions.get_or_init(|| definitions);
    enter_any_members();
    enter_object_members();
    enter_boolean_members();
    Primitive::ALL.into_iter().filter(|primitive| primitive.is_numeric()).for_each(enter_numeric_members);
}

fn class(package: Sym, name: &str, flags: Flags, parents: &[Ty]) -> (Sym, Ty) {
    let class = Sym::new(SymKind::Class, package, name.into(), flags, Span::NONE);
    class.set_type_params(&[]);
    package.raw_decls().enter(class.with_info(Ty::class_info(parents)));
    (class, class.own_type())
}

/// The type is made on first use, when the library classes that it names can be found.
fn method(owner: Sym, name: &str, flags: Flags, info: impl FnOnce(Sym) -> Ty + 'static) {
    let method = Sym::new(SymKind::Method, owner, Name::new(name), flags, Span::NONE);
    method.set_completer(move |method| method.set_info(info(method)));
    owner.raw_decls().enter(method);
}

fn plain(owner: Sym, name: &str, flags: Flags, params: &[Ty], result: Ty) {
    let params = Ty::list(params);
    method(owner, name, flags, move |method| Ty::anonymous_method(method, params, result));
}

fn generic(method: Sym, result: impl FnOnce(Ty) -> Ty) -> Ty {
    let param = Sym::new(SymKind::AbstractType, method, "T".into(), Flags::PARAM, Span::NONE);
    Ty::poly(&[param.with_info(Ty::no_bounds())], result(param.own_type()))
}

const OPERATOR: Flags = Flags::PRIMITIVE.union(Flags::FINAL);

fn enter_any_members() {
    let d = defs();
    plain(d.any_class, "==", OPERATOR, &[d.any], d.boolean);
    plain(d.any_class, "!=", OPERATOR, &[d.any], d.boolean);
    plain(d.any_class, "##", OPERATOR, &[], d.int);
    enter_overridable_members(d.any_class, Flags::PRIMITIVE);
    method(d.any_class, "isInstanceOf", OPERATOR, |method| generic(method, |_| Ty::nullary(d.boolean)));
    method(d.any_class, "asInstanceOf", OPERATOR, |method| generic(method, Ty::nullary));
}

fn enter_overridable_members(class: Sym, flags: Flags) {
    let d = defs();
    plain(class, "equals", flags, &[d.any], d.boolean);
    plain(class, "hashCode", flags, &[], d.int);
    method(class, "toString", flags, |_| Ty::method(&[], &[], d.string()));
}

fn enter_object_members() {
    let d = defs();
    let (object, fixed, protected) = (d.object_class, Flags::JAVA | Flags::FINAL, Flags::JAVA | Flags::PROTECTED);
    plain(object, "<init>", Flags::JAVA, &[], d.any_ref);
    enter_overridable_members(object, Flags::JAVA);
    plain(object, "eq", OPERATOR, &[d.any_ref], d.boolean);
    plain(object, "ne", OPERATOR, &[d.any_ref], d.boolean);
    method(object, "synchronized", OPERATOR, |method| generic(method, |t| Ty::anonymous_method(method, &[t], t)));
    plain(object, "clone", protected, &[], d.any_ref);
    plain(object, "finalize", protected, &[], d.unit);
    for name in ["notify", "notifyAll", "wait"] {
        plain(object, name, fixed, &[], d.unit);
    }
    plain(object, "wait", fixed, &[Primitive::Long.ty()], d.unit);
    plain(object, "wait", fixed, &[Primitive::Long.ty(), d.int], d.unit);
    method(object, "getClass", fixed, |method| {
        let unknown = Sym::new(SymKind::AbstractType, method, names::WILDCARD, Flags::EXISTENTIAL, Span::NONE);
        let class = d.class("java.lang.Class").of(&[unknown.with_info(Ty::no_bounds()).own_type()]);
        Ty::method(&[], &[], Ty::existential(&[unknown], class))
    });
}

fn enter_boolean_members() {
    let (class, boolean) = (Primitive::Boolean.class(), defs().boolean);
    method(class, "unary_!", OPERATOR, move |_| Ty::nullary(boolean));
    for name in ["==", "!=", "||", "&&", "|", "&", "^"] {
        plain(class, name, OPERATOR, &[boolean], boolean);
    }
}

fn enter_numeric_members(own: Primitive) {
    let (class, promoted) = (own.class(), own.operation_type(own).ty());
    let nullary = |name: &str, result: Ty| method(class, name, OPERATOR, move |_| Ty::nullary(result));
    let integral = |primitive: Primitive| primitive <= Primitive::Long;
    nullary("unary_+", promoted);
    nullary("unary_-", promoted);
    method(class, "+", OPERATOR, |method| Ty::anonymous_method(method, &[defs().string()], defs().string()));
    for other in Primitive::ALL.into_iter().filter(|primitive| primitive.is_numeric()) {
        nullary(&format!("to{}", other.name()), other.ty());
        for name in ["==", "!=", "<", "<=", ">", ">="] {
            plain(class, name, OPERATOR, &[other.ty()], defs().boolean);
        }
        let bitwise: &[&str] = if integral(own) && integral(other) { &["|", "&", "^"] } else { &[] };
        for name in ["+", "-", "*", "/", "%"].iter().chain(bitwise) {
            plain(class, name, OPERATOR, &[other.ty()], own.operation_type(other).ty());
        }
    }
    if integral(own) {
        nullary("unary_~", promoted);
        for name in ["<<", ">>", ">>>"] {
            plain(class, name, OPERATOR, &[defs().int], promoted);
            plain(class, name, OPERATOR, &[Primitive::Long.ty()], promoted);
        }
    }
}

fn enter_companion_members(companion: Sym, primitive: Primitive) {
    plain(companion, "box", Flags::FINAL, &[primitive.ty()], defs().any_ref);
    plain(companion, "unbox", Flags::FINAL, &[defs().any_ref], primitive.ty());
    let (float, double) = (|x: f32| Constant::Float(x.to_bits()), |x: f64| Constant::Double(x.to_bits()));
    let values = match primitive {
        Primitive::Unit | Primitive::Boolean => vec![],
        Primitive::Byte => [i8::MIN, i8::MAX].map(Constant::Byte).into(),
        Primitive::Short => [i16::MIN, i16::MAX].map(Constant::Short).into(),
        Primitive::Char => [u16::MIN, u16::MAX].map(Constant::Char).into(),
        Primitive::Int => [i32::MIN, i32::MAX].map(Constant::Int).into(),
        Primitive::Long => [i64::MIN, i64::MAX].map(Constant::Long).into(),
        Primitive::Float => {
            [f32::MIN, f32::MAX, f32::from_bits(1), f32::NAN, f32::INFINITY, f32::NEG_INFINITY].map(float).into()
        }
        Primitive::Double => {
            [f64::MIN, f64::MAX, f64::from_bits(1), f64::NAN, f64::INFINITY, f64::NEG_INFINITY].map(double).into()
        }
    };
    for (name, value) in
        ["MinValue", "MaxValue", "Epsilon", "NaN", "PositiveInfinity", "NegativeInfinity"].into_iter().zip(values)
    {
        let limit = Sym::new(SymKind::Value, companion, name.into(), Flags::FINAL, Span::NONE);
        companion.raw_decls().enter(limit.with_info(Ty::constant(value)));
    }
}

impl Definitions {
    /// Adds what depends on which classes the sources define: the `+` of `String`, and the companions of the value
    /// classes for a library that keeps them in `scala.runtime`.
    pub fn finish_builtins(&'static self) {
        let runtime = self.scala.raw_decls().first("runtime".into(), Namespace::Term);
        for primitive in Primitive::ALL {
            let name = Name::new(primitive.name());
            if let Some(companion) = runtime.raw_decls().first(name, Namespace::Term).existing()
                && self.scala.decl(name, Namespace::Term).is_empty()
            {
                self.scala.raw_decls().enter(companion);
                enter_companion_members(companion.module_class(), primitive);
            }
        }
        if let Some(string) = self.class("java.lang.String").existing() {
            plain(string, "+", OPERATOR, &[self.any], self.string());
        }
    }
}
