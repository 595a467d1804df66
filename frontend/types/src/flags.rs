//! The properties of a symbol.

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
    pub struct Flags: u64 {
        /// Not set for `private[C]`, which sets only `Sym::within`.
        const PRIVATE = 1;
        const PROTECTED = 1 << 1;
        /// `[this]`.
        const LOCAL = 1 << 2;
        const OVERRIDE = 1 << 3;
        /// An abstract class or a trait, or with `OVERRIDE` an `abstract override` member.
        const ABSTRACT = 1 << 4;
        const FINAL = 1 << 5;
        const SEALED = 1 << 6;
        const IMPLICIT = 1 << 7;
        const LAZY = 1 << 8;
        /// A case class, or a case object and its class.
        const CASE = 1 << 9;
        const MUTABLE = 1 << 10;
        const COVARIANT = 1 << 11;
        const CONTRAVARIANT = 1 << 12;
        const SYNTHETIC = 1 << 13;
        /// `var x: T = _`.
        const DEFAULT_INIT = 1 << 14;
        /// Defined in Java. A Java value is a field, and the members of a Java object are its class's statics.
        const JAVA = 1 << 15;
        /// Written with annotations, which may not have been typed yet.
        const ANNOTATED = 1 << 16;
        /// An abstract member.
        const DEFERRED = 1 << 17;
        /// A trait or a Java interface.
        const TRAIT = 1 << 18;
        /// The class of an object.
        const MODULE = 1 << 19;
        /// A value or type parameter.
        const PARAM = 1 << 20;
        /// A class parameter, as a member of its class.
        const PARAM_ACCESSOR = 1 << 21;
        /// A member that stands for a parameter in the first list of a case class.
        const CASE_ACCESSOR = 1 << 22;
        /// A parameter with a default, own or inherited.
        const HAS_DEFAULT = 1 << 23;
        /// The method `x_=` of a variable. It has no tree.
        const SETTER = 1 << 24;
        /// A method that comes with a case class or object, or with its companion. It has no tree.
        const CASE_METHOD = 1 << 25;
        /// A method of `Any`, `AnyRef`, a value class or `String` that no class file has.
        const PRIMITIVE = 1 << 26;
        const NATIVE = 1 << 27;
        /// Bound by an existential type.
        const EXISTENTIAL = 1 << 28;
        /// An unknown but fixed type, from opening an existential or from a type pattern.
        const SKOLEM = 1 << 29;
        /// A value that is defined before the superclass's constructor runs.
        const EARLY = 1 << 30;
        /// A Java enumeration or one of its constants.
        const ENUM = 1 << 31;
        /// The name that a template gives to `this`.
        const SELF = 1 << 32;
        /// A part of the library that Scala 2.8 lacks, and that counts only where the rules of 2.8 find nothing.
        const LATER = 1 << 33;
        /// Set by lowering. On a trait: it has code to run at construction. On a private member of a trait: it stands
        /// for a call that each class implements when it mixes the trait in.
        const MIXIN = 1 << 48;
    }
}
