//! Type tests, casts, unboxing and the check of an array store.

use super::{Operand, Writer};
use crate::classes::TypeTest;
use crate::prelude::node;
use scalade_abi::CLASS_SHIFT;
use scalade_ir::{Checks, Flags, Prim, Ty, Value};
use scalade_link::{Hook, box_field};
use std::fmt::Write;

impl Writer<'_, '_> {
    fn header(&mut self, object: &Operand) -> Operand {
        compute!(self, "load i32, ptr {object}, !tbaa !{}", node::HEADER)
    }

    /// The address of something in the entry of an object's class.
    pub(super) fn class_part(&mut self, object: &Operand, offset: usize) -> Operand {
        let header = self.header(object);
        let place = compute!(self, "lshr i32 {header}, {CLASS_SHIFT}");
        let index = compute!(self, "zext i32 {place} to i64");
        compute!(self, "getelementptr i64, ptr getelementptr (i8, ptr @scalade_classes, i64 {offset}), i64 {index}")
    }

    /// Whether an object that is not null has a type.
    fn has_type(&mut self, object: &Operand, ty: Ty) -> Operand {
        let answer = match self.plan.classes.test(self.plan.program, ty) {
            TypeTest::Never => return Operand::Int(0),
            TypeTest::Always => return Operand::Int(1),
            TypeTest::Range(first, count) => {
                let header = self.header(object);
                let distance = compute!(self, "sub i32 {header}, {}", first << CLASS_SHIFT);
                return compute!(self, "icmp ult i32 {distance}, {}", count << CLASS_SHIFT);
            }
            TypeTest::Bit(bit) => {
                let address = self.class_part(object, size_of::<scalade_abi::Class>() + bit as usize / 8);
                let byte = compute!(self, "load i8, ptr {address}, !invariant.load !{}", node::EMPTY);
                let masked = compute!(self, "and i8 {byte}, {}", (1u8 << (bit % 8)) as i8);
                return compute!(self, "icmp ne i8 {masked}, 0");
            }
            TypeTest::ReferenceArray => self.call_infallible("i1", "is_reference_array", &format!("ptr {object}")),
            TypeTest::Subtype => self.call_infallible(
                "i1",
                "is_instance",
                &format!("ptr {object}, ptr {}", self.plan.classes.object(ty)),
            ),
        };
        answer.expect("a test gives a value")
    }

    /// Gives `if_null` for null, and else what `otherwise` computes from the object.
    fn unless_null(
        &mut self,
        value: Value,
        proven: Checks,
        (ty, if_null): (Ty, Operand),
        otherwise: impl FnOnce(&mut Self, &Operand) -> Operand,
    ) -> Operand {
        let object = self.operand(value);
        if proven.contains(Checks::NULL) || self.is_not_null(value) {
            return otherwise(self, &object);
        }
        let is_null = compute!(self, "icmp eq ptr {object}, null");
        self.choose(&is_null, ty, |_| if_null, |writer| otherwise(writer, &object))
    }

    pub(super) fn is_instance(&mut self, ty: Ty, value: Value, proven: Checks) -> Operand {
        self.unless_null(value, proven, (Ty::BOOL, Operand::Int(0)), |writer, object| writer.has_type(object, ty))
    }

    fn check_cast(&mut self, conforms: &Operand, object: &Operand, ty: Ty) {
        self.check(conforms, Hook::ClassCast, &format!("ptr {object}, ptr {}", self.plan.classes.object(ty)));
    }

    /// Whether the static types show that a value has a type.
    fn conforms(&self, value: Value, ty: Ty) -> bool {
        let program = self.plan.program;
        match (self.body.ty(value), ty) {
            (Ty::Class(own), Ty::Class(wanted)) => program.is_subclass(program.class_id(own), program.class_id(wanted)),
            (own, wanted) => own == wanted || own == Ty::Null || wanted == Ty::object(),
        }
    }

    pub(super) fn cast(&mut self, ty: Ty, value: Value, proven: Checks) -> Operand {
        let object = self.operand(value);
        if !proven.contains(Checks::TYPE) && !self.conforms(value, ty) {
            let fresh = self.fresh;
            let fits = self.unless_null(value, proven, (Ty::BOOL, Operand::Int(1)), |w, object| w.has_type(object, ty));
            self.check_cast(&fits, &object, ty);
            self.fresh = fresh;
        }
        object
    }

    pub(super) fn unbox(&mut self, prim: Prim, value: Value, proven: Checks) -> Operand {
        let (class, zero) = (Ty::Class(prim.box_class()), String::from("zeroinitializer").into());
        self.unless_null(value, proven, (Ty::Prim(prim), zero), |writer, object| {
            if !proven.contains(Checks::TYPE) && !writer.conforms(value, class) {
                let fits = writer.has_type(object, class);
                writer.check_cast(&fits, object, class);
            }
            writer.get_field(box_field(prim), object)
        })
    }

    pub(super) fn check_store(&mut self, array: Value, value: Value) {
        let (program, classes, array_ty) = (self.plan.program, &self.plan.classes, self.body.ty(array));
        let declared = array_ty.element().filter(|&element| self.conforms(value, element));
        let has_no_subtypes = |ty| match ty {
            Ty::Class(name) => program[program.class_id(name)].flags.contains(Flags::FINAL),
            _ => ty.element().is_some_and(|element| !element.is_reference()),
        };
        if self.body.ty(value) == Ty::Null || declared.is_some_and(has_no_subtypes) {
            return;
        }
        let roomy =
            declared.and(classes.entries.get(&array_ty)).map_or(classes.place(Ty::object().array_of()), |e| e.place);
        let value = self.typed(value);
        let arguments = format!("{}, {value}, i32 {roomy}", self.typed(array));
        let fits = self.call_infallible("i1", "can_store", &arguments).expect("a test gives a value");
        self.check(&fits, Hook::ArrayStore, &value);
    }
}
