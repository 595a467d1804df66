//! One class of the IR as a class file (JVMS 4.1).

use crate::attributes::{self, Attributes};
use crate::code::{self, Context};
use crate::hierarchy::{Hierarchy, access};
use crate::pool::{Pool, Put};
use crate::{Error, forwarders, module};
use scalade_classfile::Access;
use scalade_ir::{Class, ClassKind, Field, Flags, Method, Name, Subject, Ty};

/// Java 8, the first with default methods.
const VERSION: u32 = 52;
const MAX_PARAMETER_WIDTH: usize = 255;

pub struct Compiled {
    pub name: Name,
    pub bytes: Vec<u8>,
    pub mentioned: Vec<Name>,
}

/// The class file of a class, and that of its mirror class if it has one.
pub fn compile_with_mirror(class: Class, hierarchy: &Hierarchy) -> Result<Vec<Compiled>, Error> {
    let mirror = forwarders::mirror_class(&class, hierarchy);
    std::iter::once(class).chain(mirror).map(|class| compile(class, hierarchy)).collect()
}

fn compile(mut class: Class, hierarchy: &Hierarchy) -> Result<Compiled, Error> {
    for body in class.methods.iter_mut().filter_map(|method| method.body.as_mut()) {
        module::use_static_fields(body, hierarchy);
    }
    forwarders::add_mixin_forwarders(&mut class, hierarchy);
    match class.kind {
        ClassKind::Module => module::rewrite_module(&mut class),
        _ => forwarders::add_static_forwarders(&mut class, hierarchy),
    }
    let is_interface = class.kind == ClassKind::Interface;
    let superclass = class.superclass.filter(|_| !is_interface).unwrap_or(hierarchy.object);
    let interfaces = class.interfaces.clone();
    let mut context = Context { hierarchy, class: class.name, superclass, interfaces, pool: Pool::default() };
    let too_large =
        |line, what: String, problem| Error::Limit { source: class.source, line, message: format!("{what} {problem}") };

    let mut metadata = attributes::by_subject(&class.metadata);
    let mut members = Vec::new();
    let serial_version = attributes::serial_version(&class, &mut context.pool);
    members.u16((class.fields.len() + serial_version.iter().len()) as u16);
    for field in &class.fields {
        let attributes = Attributes::of(metadata.remove(&Subject::Field(field.name)), &mut context.pool);
        write_field(field, attributes, &mut context.pool, &mut members);
    }
    if let Some((field, attributes)) = serial_version {
        write_field(&field, attributes, &mut context.pool, &mut members);
    }
    members.u16(class.methods.len() as u16);
    for method in &mut class.methods {
        let line = method.body.iter().flat_map(|body| body.insts()).map(|inst| inst.line).find(|&line| line > 0);
        let details = metadata.remove(&Subject::Method(method.signature.clone()));
        let attributes = Attributes::of_method(details, method.signature.params.len(), &mut context.pool);
        write_method(method, attributes, is_interface, &mut context, &mut members).map_err(|problem| {
            let what = match method.signature.name.as_str() {
                "<init>" | "<clinit>" => {
                    format!("the body of `{}`", class.name.trim_end_matches('$').replace('/', "."))
                }
                name => format!("method `{name}`"),
            };
            too_large(line.unwrap_or(0), what, problem)
        })?;
    }

    let Context { mut pool, interfaces, .. } = context;
    let mut rest = Vec::new();
    rest.u16(class_access(&class).bits());
    rest.u16(pool.class(Ty::Class(class.name)));
    rest.u16(pool.class(Ty::Class(superclass)));
    rest.u16(interfaces.len() as u16);
    interfaces.iter().for_each(|&interface| rest.u16(pool.class(Ty::Class(interface))));
    rest.append(&mut members);
    let mut attributes = Attributes::of(metadata.remove(&Subject::Class), &mut pool);
    if !class.source.is_empty() {
        attributes.add("SourceFile", &pool.text(&class.source).to_be_bytes(), &mut pool);
    }
    attributes.add_inner_classes(class.name, hierarchy, &mut pool);
    attributes.write(&mut rest);

    let mut bytes = Vec::new();
    bytes.u32(0xCAFE_BABE);
    bytes.u32(VERSION);
    pool.write(&mut bytes)
        .map_err(|problem| too_large(0, format!("class `{}`", class.name.replace('/', ".")), problem))?;
    bytes.append(&mut rest);
    Ok(Compiled { name: class.name, bytes, mentioned: pool.mentioned.into_iter().collect() })
}

pub fn class_access(class: &Class) -> Access {
    Access::PUBLIC
        | match class.kind {
            ClassKind::Interface => Access::INTERFACE | Access::ABSTRACT,
            _ if class.flags.contains(Flags::ABSTRACT) => Access::SUPER | Access::ABSTRACT,
            _ => Access::SUPER | access(class.flags) & Access::FINAL,
        }
}

fn write_field(field: &Field, attributes: Attributes, pool: &mut Pool, out: &mut Vec<u8>) {
    let excluded = if field.flags.contains(Flags::VOLATILE) { Flags::FINAL } else { Flags::empty() };
    out.u16(access(field.flags - excluded).bits());
    out.u16(pool.text(&field.name));
    out.u16(pool.field_descriptor(field.ty));
    attributes.write(out);
}

fn write_method(
    method: &mut Method,
    mut attributes: Attributes,
    in_interface: bool,
    context: &mut Context,
    out: &mut Vec<u8>,
) -> Result<(), &'static str> {
    let (signature, mut flags) = (&method.signature, method.flags);
    let is_static = flags.contains(Flags::STATIC);
    if signature.params.iter().copied().map(Ty::width).sum::<usize>() + usize::from(!is_static) > MAX_PARAMETER_WIDTH {
        return Err("has more parameters than the JVM allows (255, where a Long or Double counts twice)");
    }
    if in_interface && flags.contains(Flags::NATIVE) {
        flags = (flags - Flags::NATIVE) | Flags::ABSTRACT;
    }
    if in_interface || flags.contains(Flags::ABSTRACT) || signature.is_constructor() {
        flags -= Flags::FINAL;
    }
    out.u16(access(flags).bits());
    out.u16(context.pool.text(&signature.name));
    out.u16(context.pool.method_descriptor(signature));
    if let Some(body) = method.body.take() {
        let code = code::compile(body, signature, is_static, context);
        let code =
            code.ok_or("needs more than the 64 KB of bytecode that the JVM allows: split it into smaller methods")?;
        attributes.add("Code", &code, &mut context.pool);
    }
    attributes.write(out);
    Ok(())
}
