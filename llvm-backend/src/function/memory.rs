//! Allocation, fields and arrays. All that a collector needs of generated code is in `allocate`, `new_array` and
//! `store_reference`, and in `moving`.

use super::{Operand, Writer};
use crate::Collector;
use crate::plan::{llvm_type, size_of_type};
use crate::prelude::node;
use crate::statics::{self, cached_values};
use crate::unit::Region;
use scalade_abi::{ARRAY_ELEMENTS, ARRAY_LENGTH};
use scalade_ir::{Checks, FieldRef, Name, Prim, Ty, Value};
use scalade_link::{Hook, box_field};
use std::fmt::Write;

/// A field or an element.
struct Place {
    address: Operand,
    ty: Ty,
    region: Region,
    volatile: bool,
}

impl Place {
    fn stored_type(&self) -> &'static str {
        if self.ty == Ty::BOOL { "i8" } else { llvm_type(self.ty) }
    }

    /// What comes before the type and after the address of an access.
    fn ordering(&self) -> (&'static str, &'static str) {
        if self.volatile { ("atomic ", " seq_cst") } else { ("", "") }
    }
}

impl Writer<'_, '_> {
    pub(super) fn alias_tag(&mut self, region: Region) -> String {
        if self.unit.optimise { format!(", !tbaa !{}", self.unit.alias_tag(region)) } else { String::new() }
    }

    fn load(&mut self, place: &Place) -> Operand {
        let ((atomic, order), tag, size) = (place.ordering(), self.alias_tag(place.region), size_of_type(place.ty));
        let value =
            compute!(self, "load {atomic}{}, ptr {}{order}, align {size}{tag}", place.stored_type(), place.address);
        if place.ty == Ty::BOOL { compute!(self, "icmp ne i8 {value}, 0") } else { value }
    }

    fn store(&mut self, place: &Place, value: Operand) {
        let ((atomic, order), tag, size) = (place.ordering(), self.alias_tag(place.region), size_of_type(place.ty));
        let value = if place.ty == Ty::BOOL { compute!(self, "zext i1 {value} to i8") } else { value };
        emit!(self, "store {atomic}{} {value}, ptr {}{order}, align {size}{tag}", place.stored_type(), place.address);
    }

    fn store_reference(&mut self, holder: Value, place: &Place, value: Value) {
        let value = self.operand(value);
        // Constants are null or static, and a store in a new object publishes nothing.
        let is_plain = !matches!(value, Operand::Register(_)) || self.fresh == Some(holder);
        if self.plan.threaded && !is_plain {
            // Another thread that sees the reference must see the object's header and final fields.
            emit!(self, "{}", self.plan.options.machine.store_fence());
        }
        self.store(place, value);
        if !is_plain && self.plan.options.collector == Collector::Generational {
            let (holder, fresh) = (self.typed(holder), self.fresh);
            match place.region {
                Region::Elements(_) => {
                    self.call_infallible("void", "element_barrier", &format!("{holder}, ptr {}", place.address))
                }
                _ => self.call_infallible("void", "field_barrier", &holder),
            };
            self.fresh = fresh;
        }
    }

    fn assign(&mut self, holder: Value, place: &Place, value: Value) -> Option<Operand> {
        if place.ty.is_reference() {
            self.store_reference(holder, place, value);
        } else {
            self.store(place, self.operand(value));
        }
        None
    }

    pub(super) fn allocate(&mut self, class: Name) -> Operand {
        let (classes, ty) = (&self.plan.classes, Ty::Class(class));
        let size = classes.shapes[self.plan.program.class_id(class).index()].size();
        let arguments = format!("ptr {}, i32 {}, i64 {size}", classes.object(ty), classes.header(ty));
        self.call_prelude("ptr", "allocate", &arguments).expect("it gives the object")
    }

    pub(super) fn new_array(&mut self, element: Ty, length: Value, checks: Checks) -> Operand {
        let (classes, ty, length) = (&self.plan.classes, element.array_of(), self.typed(length));
        if checks.contains(Checks::BOUNDS) {
            let natural = compute!(self, "icmp sge {length}, 0");
            self.check(&natural, Hook::NegativeArraySize, &length);
        }
        let (class, header, size) = (classes.object(ty), classes.header(ty), size_of_type(element));
        let arguments = format!("ptr {class}, i32 {header}, {length}, i64 {size}");
        self.call_prelude("ptr", "allocate_array", &arguments).expect("it gives the array")
    }

    fn field(&mut self, field: FieldRef, object: &Operand) -> Place {
        let place = self.plan.classes.fields[&field];
        let address = compute!(self, "getelementptr inbounds i8, ptr {object}, i64 {}", place.offset);
        Place { address, ty: field.ty, region: Region::Field(field), volatile: place.volatile && self.plan.threaded }
    }

    pub(super) fn get_field(&mut self, field: FieldRef, object: &Operand) -> Operand {
        let place = self.field(field, object);
        self.load(&place)
    }

    pub(super) fn set_field(&mut self, field: FieldRef, object: Value, value: Value) -> Option<Operand> {
        let place = self.field(field, &self.operand(object));
        self.assign(object, &place, value)
    }

    pub(super) fn array_length(&mut self, array: Value) -> Operand {
        let array = self.typed(array);
        let field = compute!(self, "getelementptr inbounds i8, {array}, i64 {ARRAY_LENGTH}");
        compute!(self, "load i32, ptr {field}, !tbaa !{}, !range !{}", node::LENGTH, node::NATURAL)
    }

    fn element(&mut self, array: Value, index: Value, checks: Checks) -> Place {
        let index = self.operand(index);
        if checks.contains(Checks::BOUNDS) {
            let length = self.array_length(array);
            let within = compute!(self, "icmp ult i32 {index}, {length}");
            self.check(&within, Hook::IndexOutOfBounds, &format!("i32 {index}, i32 {length}"));
        }
        let ty = self.body.ty(array).element().unwrap_or(Ty::Null);
        let region = Region::Elements(if let Ty::Prim(prim) = ty { Some(prim) } else { None });
        let ((array, wide), size) = (self.guard_element(array, index), size_of_type(ty));
        let elements = compute!(self, "getelementptr inbounds i8, ptr {array}, i64 {ARRAY_ELEMENTS}");
        let address = compute!(self, "getelementptr inbounds i{}, ptr {elements}, i64 {wide}", size * 8);
        Place { address, ty, region, volatile: false }
    }

    pub(super) fn array_get(&mut self, array: Value, index: Value, checks: Checks) -> Operand {
        let place = self.element(array, index, checks);
        self.load(&place)
    }

    pub(super) fn array_set(&mut self, array: Value, index: Value, value: Value, checks: Checks) -> Option<Operand> {
        let place = self.element(array, index, checks);
        if checks.contains(Checks::TYPE) {
            self.check_store(array, value);
        }
        self.assign(array, &place, value)
    }

    pub(super) fn box_value(&mut self, value: Value) -> Operand {
        let (ty, operand) = (self.body.ty(value), self.operand(value));
        let Ty::Prim(prim) = ty else { return operand };
        let new_box = |writer: &mut Self| {
            let object = writer.allocate(prim.box_class());
            let place = writer.field(box_field(prim), &object);
            writer.store(&place, writer.operand(value));
            object
        };
        let Some(cached) = cached_values(prim) else { return new_box(self) };
        let (first, count) = (*cached.start(), cached.end() - cached.start() + 1);
        let cache = self.plan.statics.box_caches[&prim];
        let size = self.plan.classes.shapes[self.plan.program.class_id(prim.box_class()).index()].size() as usize;
        if let Operand::Int(number) = operand {
            let known = cached.contains(&number).then(|| statics::address(cache + (number - first) as usize * size));
            return known.map_or_else(|| new_box(self), Operand::from);
        }
        let wide = self.convert_operand(ty, Ty::LONG, operand);
        let index = compute!(self, "sub i64 {wide}, {first}");
        let cached_box = |writer: &mut Self| {
            compute!(writer, "getelementptr inbounds [{size} x i8], ptr {}, i64 {index}", statics::address(cache))
        };
        if matches!(prim, Prim::Bool | Prim::Byte) {
            return cached_box(self);
        }
        let is_small = compute!(self, "icmp ult i64 {index}, {count}");
        self.choose(&is_small, Ty::Null, cached_box, new_box)
    }
}
