//! The methods that come with case classes, case objects and their companions (SLS 5.3.2).
//!
//! ```text
//! case class P(x: Int, s: String)
//! =>  def hashCode = (2 * 41 + x) * 41 + (if (s eq null) 0 else s.hashCode)
//!     def equals(o) = (this eq o) || o is P && o.x == x && o.s == s && o.canEqual(this)
//! ```

use super::class::method_flags;
use super::{Translator, sequence};
use crate::code::{Expr, Node};
use crate::erasure::{has_outer, storable};
use crate::known;
use crate::program::ClassId;
use scalade_ir::{BinaryOp, CompareOp, Ty};
use scalade_types::tree::ClassDef;
use scalade_types::{Flags, Sym, defs};

fn compared_fields(def: &ClassDef) -> Vec<Sym> {
    if def.sym.is_value_class() { def.params.iter().map(|param| param.1).collect() } else { def.sym.case_fields() }
}

impl Translator<'_> {
    pub(super) fn case_methods(&mut self, id: ClassId, def: &ClassDef) {
        for method in def.sym.decls().all().into_iter().filter(|member| member.is(Flags::CASE_METHOD)) {
            self.define(id, self.erasure.signature(method), method_flags(method), |translator, this, args| {
                translator.case_method(def, method, this, args)
            });
        }
    }

    fn case_method(&mut self, def: &ClassDef, method: Sym, this: Expr, mut args: Vec<Expr>) -> Expr {
        let (class, name) = (def.sym, method.name().as_str());
        let fields = compared_fields(def);
        match name {
            "apply" => self.construct_case(class.companion_class(), method, args),
            "unapply" | "unapplySeq" => self.case_unapply(class.companion_class(), args.remove(0)),
            "copy" => self.construct_case(class, method, args),
            "productPrefix" => Expr::string(class.name().as_str()),
            "productArity" => Expr::int(fields.len() as i32),
            "productElement" => {
                let value = |&field: &Sym| self.erasure.boxed(self.invoke(this.clone(), field, Vec::new()));
                element_at(args.remove(0), fields.iter().map(value).collect(), known::object())
            }
            "productElementName" => {
                let names = fields.iter().map(|field| Expr::string(field.name().as_str()));
                element_at(args.remove(0), names.collect(), known::string())
            }
            "canEqual" => args.remove(0).instance_of(this.ty),
            "equals" => self.case_equals(class, &fields, this, args.remove(0)),
            "toString" if class.is_module_class() => Expr::string(class.name().as_str()),
            "toString" => self.case_text(class, this),
            "hashCode" if class.is_value_class() => self.field_hash(&this, fields[0]),
            "hashCode" => self.case_hash(&fields, this),
            _ => match name.strip_prefix("copy$default$").and_then(|number| number.parse::<usize>().ok()) {
                Some(number) => self.invoke(this, def.params[number - 1].1, Vec::new()),
                None => unreachable!("{name} is not a method of a case class"),
            },
        }
    }

    /// The value of a field, with `()` boxed.
    fn case_field(&mut self, instance: &Expr, field: Sym) -> Expr {
        let value = self.invoke(instance.clone(), field, Vec::new());
        let ty = storable(value.ty);
        self.erasure.adapt(value, ty)
    }

    fn case_unapply(&mut self, class: Sym, instance: Expr) -> Expr {
        let d = defs();
        let mut values: Vec<Expr> =
            class.case_fields().into_iter().map(|field| self.case_field(&instance, field)).collect();
        let result = match values.len() {
            1 => values.remove(0),
            arity if arity == 0 || !d.tuple_class(arity).exists() => return instance.equals_null().negated(),
            arity => self.construct(d.tuple_class(arity), values),
        };
        let (none, some) =
            (self.static_module(d.module("scala.None")), self.construct(d.class("scala.Some"), vec![result]));
        Expr::choose(instance.equals_null(), none, some, self.erasure.class(d.class("scala.Option")))
    }

    fn case_equals(&mut self, class: Sym, fields: &[Sym], this: Expr, other: Expr) -> Expr {
        let mut steps = Vec::new();
        let that = self.share(other.clone().cast(this.ty), &mut steps);
        let mut same = match class.is_value_class() {
            true => that.clone().equals_null().negated(),
            false => self.invoke_named(that.clone(), class, "canEqual", vec![this.clone()]),
        };
        for &field in fields.iter().rev() {
            let operands = [&that, &this].map(|side| (self.case_field(side, field), field.info().as_value()));
            same = self.equality(operands).and(same);
        }
        if has_outer(class) {
            let [ours, theirs] = [&this, &that].map(|side| self.erasure.outer_of(class, side.clone()));
            same = ours.compare(CompareOp::Eq, theirs).and(same);
        }
        let ty = this.ty;
        this.compare(CompareOp::Eq, other.clone()).or(other.instance_of(ty).and(sequence(steps, same)))
    }

    fn case_text(&mut self, class: Sym, this: Expr) -> Expr {
        let mut parts = vec![self.invoke_named(this.clone(), class, "productPrefix", Vec::new()), Expr::string("(")];
        for (index, field) in class.case_fields().into_iter().enumerate() {
            parts.extend((index > 0).then(|| Expr::string(",")));
            parts.push(self.case_field(&this, field));
        }
        parts.push(Expr::string(")"));
        Expr::concat(parts)
    }

    fn case_hash(&mut self, fields: &[Sym], this: Expr) -> Expr {
        fields.iter().fold(Expr::int(fields.len() as i32), |code, &field| {
            code.binary(BinaryOp::Mul, Expr::int(41)).binary(BinaryOp::Add, self.field_hash(&this, field))
        })
    }

    fn field_hash(&mut self, this: &Expr, field: Sym) -> Expr {
        let value = self.case_field(this, field);
        self.with_shared(value, |translator, value| {
            let hash = translator.hash(value.clone(), field.info().as_value());
            if value.ty.is_reference() { Expr::choose(value.equals_null(), Expr::int(0), hash, Ty::INT) } else { hash }
        })
    }
}

fn element_at(index: Expr, elements: Vec<Expr>, ty: Ty) -> Expr {
    let keys = (0..elements.len() as i32).map(|key| vec![key]).collect();
    let constructor = known::constructor(Ty::class("java/lang/IndexOutOfBoundsException"), &[known::string()]);
    let beyond = Expr::new(Node::Throw, vec![Expr::create(constructor, vec![Expr::concat(vec![index.clone()])])], ty);
    Expr::new(Node::Switch(keys), [index].into_iter().chain(elements).chain([beyond]).collect(), ty)
}
