//! The attributes that Java's compiler and reflection read (JVMS 4.7), from the IR's metadata.

use crate::class::class_access;
use crate::hierarchy::Hierarchy;
use crate::pool::{Pool, Put};
use rustc_hash::{FxHashMap, FxHashSet};
use scalade_classfile::Access;
use scalade_ir::{Annotation, Class, Const, Detail, Element, Field, Flags, Metadata, Name, Subject, Ty};

/// The attributes of a class, field or method.
#[derive(Default)]
pub struct Attributes {
    count: u16,
    bytes: Vec<u8>,
}

pub fn by_subject(metadata: &[Metadata]) -> FxHashMap<&Subject, Vec<&Detail>> {
    let mut details: FxHashMap<&Subject, Vec<&Detail>> = FxHashMap::default();
    metadata.iter().for_each(|item| details.entry(&item.subject).or_default().push(&item.detail));
    details
}

/// The enclosing class, the simple name, and whether the class is static.
pub fn nesting(class: &Class) -> Option<(Name, Name, bool)> {
    class.metadata.iter().find_map(|item| match item.detail {
        Detail::Nested(outer, name, is_static) => Some((outer, name, is_static)),
        _ => None,
    })
}

pub fn serial_version(class: &Class, pool: &mut Pool) -> Option<(Field, Attributes)> {
    let number = class.metadata.iter().find_map(|item| match item.detail {
        Detail::SerialVersion(number) => Some(number),
        _ => None,
    })?;
    let field = Field { name: "serialVersionUID".into(), ty: Ty::LONG, flags: Flags::STATIC | Flags::FINAL };
    let mut attributes = Attributes::default();
    attributes.add("ConstantValue", &pool.long(number).to_be_bytes(), pool);
    class.fields.iter().all(|own| own.name != field.name).then_some((field, attributes))
}

/// The content of an attribute that is a count and then as many entries.
#[derive(Default)]
struct Table(Vec<Vec<u8>>);

impl Table {
    fn bytes(&self) -> Vec<u8> {
        [&(self.0.len() as u16).to_be_bytes(), &self.0.concat()[..]].concat()
    }
}

impl Attributes {
    pub fn of(details: Option<Vec<&Detail>>, pool: &mut Pool) -> Attributes {
        let (mut attributes, mut exceptions, mut annotations) =
            (Attributes::default(), Table::default(), Table::default());
        for detail in details.into_iter().flatten() {
            match detail {
                Detail::GenericSignature(text) => {
                    attributes.add("Signature", &pool.generic_signature(text).to_be_bytes(), pool)
                }
                Detail::Deprecated => attributes.add("Deprecated", &[], pool),
                Detail::Throws(class) => exceptions.0.push(pool.class(Ty::Class(*class)).to_be_bytes().into()),
                Detail::Annotation(annotation) if annotation.of_parameter().is_some() => {}
                // The JVM itself passes over those whose retention is not `RUNTIME`.
                Detail::Annotation(annotation) => {
                    write_annotation(annotation, pool, annotations.0.push_mut(Vec::new()))
                }
                Detail::Nested(..) | Detail::SerialVersion(_) => {}
            }
        }
        attributes.add_table("Exceptions", exceptions, pool);
        attributes.add_table("RuntimeVisibleAnnotations", annotations, pool);
        attributes
    }

    pub fn of_method(details: Option<Vec<&Detail>>, parameters: usize, pool: &mut Pool) -> Attributes {
        let mut tables: Vec<Table> = std::iter::repeat_with(Table::default).take(parameters).collect();
        for detail in details.iter().flatten() {
            if let Detail::Annotation(annotation) = detail
                && let Some((index, annotation)) = annotation.of_parameter()
                && let Some(table) = tables.get_mut(index)
            {
                write_annotation(annotation, pool, table.0.push_mut(Vec::new()));
            }
        }
        let mut attributes = Attributes::of(details, pool);
        if tables.iter().any(|table| !table.0.is_empty()) {
            let content: Vec<u8> = [parameters as u8].into_iter().chain(tables.iter().flat_map(Table::bytes)).collect();
            attributes.add("RuntimeVisibleParameterAnnotations", &content, pool);
        }
        attributes
    }

    pub fn add(&mut self, name: &str, content: &[u8], pool: &mut Pool) {
        self.count += 1;
        self.bytes.u16(pool.text(name));
        self.bytes.u32(content.len() as u32);
        self.bytes.extend(content);
    }

    fn add_table(&mut self, name: &str, table: Table, pool: &mut Pool) {
        if !table.0.is_empty() {
            self.add(name, &table.bytes(), pool);
        }
    }

    /// Lists the nested classes that a class is, has or mentions, and those around them.
    pub fn add_inner_classes(&mut self, class: Name, hierarchy: &Hierarchy, pool: &mut Pool) {
        let describe = |name: Name| match hierarchy.own(name) {
            Some(own) => nesting(own).map(|(outer, simple_name, is_static)| {
                let access = class_access(own) - Access::SUPER;
                (outer, simple_name, if is_static { access | Access::STATIC } else { access })
            }),
            None => {
                let nested = hierarchy.java_class(name)?.nested(&name)?;
                Some((nested.outer.into(), nested.simple_name.into(), nested.access))
            }
        };
        let mentioned = pool.mentioned.iter().filter(|name| name.contains('$'));
        let mut work: Vec<Name> = mentioned.chain(hierarchy.members(class)).copied().collect();
        work.sort_by_key(|name| std::cmp::Reverse(name.as_str()));
        let (mut seen, mut table) = (FxHashSet::default(), Table::default());
        while let Some(name) = work.pop() {
            if seen.insert(name)
                && let Some((outer, simple_name, access)) = describe(name)
            {
                let classes = [name, outer].map(|class| pool.class(Ty::Class(class)));
                let entry = [classes[0], classes[1], pool.text(&simple_name), access.bits()];
                table.0.push(entry.into_iter().flat_map(u16::to_be_bytes).collect());
                work.push(outer);
            }
        }
        self.add_table("InnerClasses", table, pool);
    }

    pub fn write(self, out: &mut Vec<u8>) {
        out.u16(self.count);
        out.extend(self.bytes);
    }
}

fn write_annotation(annotation: &Annotation, pool: &mut Pool, out: &mut Vec<u8>) {
    out.u16(pool.field_descriptor(Ty::Class(annotation.class)));
    out.u16(annotation.elements.len() as u16);
    for (name, element) in &annotation.elements {
        out.u16(pool.text(name));
        write_element(element, pool, out);
    }
}

fn write_element(element: &Element, pool: &mut Pool, out: &mut Vec<u8>) {
    match element {
        Element::Const(ty, constant) => {
            let mut descriptor = String::new();
            ty.write_descriptor(&mut descriptor);
            let letter = descriptor.as_bytes()[0];
            let (tag, index) = match constant {
                Const::Int(number) => (letter, pool.int(*number)),
                Const::Long(number) => (letter, pool.long(*number)),
                Const::Float(bits) => (letter, pool.float(*bits)),
                Const::Double(bits) => (letter, pool.double(*bits)),
                Const::String(units) => (b's', pool.units(units.iter().copied())),
                Const::Class(class) => (b'c', pool.field_descriptor(*class)),
                Const::Null => unreachable!("an annotation's element is never null"),
            };
            out.push(tag);
            out.u16(index);
        }
        Element::Enum(class, name) => {
            out.push(b'e');
            out.u16(pool.field_descriptor(Ty::Class(*class)));
            out.u16(pool.text(name));
        }
        Element::Array(elements) => {
            out.push(b'[');
            out.u16(elements.len() as u16);
            elements.iter().for_each(|element| write_element(element, pool, out));
        }
        Element::Annotation(annotation) => {
            out.push(b'@');
            write_annotation(annotation, pool, out);
        }
    }
}
