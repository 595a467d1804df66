//! Types as a debugger sees them. An object is a pointer to a structure. A string or an array is described by where
//! its elements are, so that it prints as a value without any script.

use super::quoted;
use crate::plan::size_of_type;
use crate::unit::Unit;
use scalade_abi::{ARRAY_ELEMENTS, ARRAY_LENGTH, CLASS_SHIFT};
use scalade_ir::{FieldRef, Name, Prim, Ty};
use scalade_link::{ClassId, string_field};

fn simple_name(class: Name) -> String {
    quoted(class.rsplit('/').next().unwrap_or_default())
}

fn primitive(prim: Prim) -> String {
    let (name, encoding) = match prim {
        Prim::Bool => ("Boolean".into(), "boolean"),
        // A debugger knows UTF-16 by this name.
        Prim::Char => ("char16_t".into(), "UTF"),
        Prim::Float | Prim::Double => (format!("{prim:?}"), "float"),
        _ => (format!("{prim:?}"), "signed"),
    };
    format!("!DIBasicType(name: \"{name}\", size: {}, encoding: DW_ATE_{encoding})", size_of_type(Ty::Prim(prim)) * 8)
}

impl Unit<'_> {
    pub(super) fn describe_type(&mut self, ty: Ty) -> usize {
        if let Some(&node) = self.dwarf.types.get(&ty) {
            return node;
        }
        // A class may refer to itself.
        let node = self.reserve_node();
        self.dwarf.types.insert(ty, node);
        let program = self.plan.program;
        let content = match ty {
            Ty::Prim(prim) => primitive(prim),
            _ if let Some(sequence) = self.sequence(ty, "DW_OP_push_object_address, DW_OP_deref") => sequence,
            _ => {
                let class = if let Ty::Class(name) = ty { program.find_class(name) } else { None };
                let structure = self.structure(class.unwrap_or(ClassId::OBJECT));
                format!("!DIDerivedType(tag: DW_TAG_pointer_type, baseType: !{structure}, size: 64)")
            }
        };
        self.define_node(node, format_args!("{content}"));
        node
    }

    /// A string or an array, whose address the operations of `object` give.
    fn sequence(&mut self, ty: Ty, object: &str) -> Option<String> {
        let string = string_field();
        let (element, array) = match ty.element() {
            Some(element) => (element, object.to_owned()),
            None => {
                let chars = self.plan.classes.fields.get(&string).filter(|_| ty == Ty::Class(string.class))?;
                (Ty::Prim(Prim::Char), format!("{object}, DW_OP_plus_uconst, {}, DW_OP_deref", chars.offset))
            }
        };
        // A debugger would take a sequence of sequences for a matrix.
        let element = match self.sequence(element, "DW_OP_push_object_address") {
            Some(inner) => format!("!DIDerivedType(tag: DW_TAG_pointer_type, baseType: {inner}, size: 64)"),
            None => format!("!{}", self.describe_type(element)),
        };
        let length = format!("!DIExpression({array}, DW_OP_plus_uconst, {ARRAY_LENGTH}, DW_OP_deref_size, 4)");
        // Without `associated`, it would print an empty one up to the next zero.
        Some(format!(
            "!DICompositeType(tag: DW_TAG_array_type, baseType: {element}, size: 64, allocated: !DIExpression({object}), \
             associated: {length}, dataLocation: !DIExpression({array}, DW_OP_plus_uconst, {ARRAY_ELEMENTS}), \
             elements: !{{!DISubrange(count: {length})}})"
        ))
    }

    fn structure(&mut self, id: ClassId) -> usize {
        let (program, classes) = (self.plan.program, &self.plan.classes);
        let mut members = vec![format!(
            "!DIDerivedType(tag: DW_TAG_member, name: \"class\", baseType: !{}, size: {}, offset: {CLASS_SHIFT}, \
             flags: DIFlagBitField, extraData: i64 0)",
            self.class_names(),
            u32::BITS - CLASS_SHIFT,
        )];
        for class in std::iter::successors(Some(id), |&id| program[id].superclass).map(|id| &program[id]) {
            for field in &class.fields {
                let Some(place) = classes.fields.get(&FieldRef::new(class.name, field.name, field.ty)) else {
                    continue;
                };
                members.push(format!(
                    "!DIDerivedType(tag: DW_TAG_member, name: {}, baseType: !{}, size: {}, offset: {})",
                    quoted(&field.name),
                    self.describe_type(field.ty),
                    size_of_type(field.ty) * 8,
                    place.offset * 8,
                ));
            }
        }
        self.add_node(format_args!(
            "!DICompositeType(tag: DW_TAG_structure_type, name: {}, size: {}, elements: !{{{}}})",
            simple_name(program[id].name),
            classes.shapes[id.index()].size() * 8,
            members.join(", "),
        ))
    }

    /// An enumeration that names the class in a header.
    fn class_names(&mut self) -> usize {
        if let Some(node) = self.dwarf.class_names {
            return node;
        }
        let names = self.plan.classes.entries.iter().map(|(&ty, entry)| {
            let name = if let Ty::Class(class) = ty { simple_name(class) } else { quoted(&ty.to_string()) };
            format!("!DIEnumerator(name: {name}, value: {}, isUnsigned: true)", entry.place)
        });
        let node = self.add_node(format_args!(
            "!DICompositeType(tag: DW_TAG_enumeration_type, size: 32, elements: !{{{}}}, \
             baseType: !DIBasicType(name: \"place\", size: 32, encoding: DW_ATE_unsigned))",
            names.collect::<Vec<_>>().join(", "),
        ));
        *self.dwarf.class_names.insert(node)
    }
}
