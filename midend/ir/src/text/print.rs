//! Writes the text form.

use super::{Keyword, lex::is_word_char};
use crate::{
    ArrayBase, BlockId, Body, Class, Const, Edge, FieldRef, Flags, Inst, Method, MethodRef, Name, Op, Prim, Signature,
    Slot, Terminator, Ty, Value,
};
use std::fmt::{Display, Formatter, Result, Write, from_fn};

fn quoted(units: impl Iterator<Item = u16>, f: &mut Formatter) -> Result {
    f.write_char('"')?;
    for unit in units {
        match u8::try_from(unit).map(char::from) {
            Ok(c @ ('"' | '\\')) => write!(f, "\\{c}")?,
            Ok('\n') => f.write_str("\\n")?,
            Ok(c @ ' '..='~') => f.write_char(c)?,
            _ => write!(f, "\\u{unit:04x}")?,
        }
    }
    f.write_char('"')
}

/// Quotes what would not read back as this name.
fn name(name: Name) -> impl Display {
    let is_reserved = Prim::from_word(&name).is_some() || name == "void" || name == "null";
    let starts_well = name.starts_with(|c: char| !c.is_ascii_digit() && c != '-');
    let is_plain = !is_reserved && starts_well && name.chars().all(is_word_char);
    from_fn(move |f| if is_plain { f.write_str(&name) } else { quoted(name.encode_utf16(), f) })
}

fn list<T: Display>(items: impl IntoIterator<Item = T> + Clone) -> impl Display {
    from_fn(move |f| {
        let mut separators = std::iter::once("").chain(std::iter::repeat(", "));
        items.clone().into_iter().zip(&mut separators).try_for_each(|(item, before)| write!(f, "{before}{item}"))
    })
}

fn flag_list<F: bitflags::Flags>(flags: F) -> impl Display {
    let names: Vec<String> = flags.iter_names().map(|(name, _)| name.to_lowercase()).collect();
    list(names)
}

fn flags(flags: Flags) -> impl Display {
    from_fn(move |f| if flags.is_empty() { Ok(()) } else { write!(f, "[{}] ", flag_list(flags)) })
}

impl Display for Value {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "%{}", self.0)
    }
}

impl Display for BlockId {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "b{}", self.0)
    }
}

impl Display for Slot {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "s{}", self.0)
    }
}

impl Display for Ty {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match *self {
            Ty::Void => f.write_str("void"),
            Ty::Null => f.write_str("null"),
            Ty::Prim(prim) => f.write_str(prim.word()),
            Ty::Class(class) => name(class).fmt(f),
            Ty::Array(base, dimensions) => {
                let base = match base {
                    ArrayBase::Prim(prim) => Ty::Prim(prim),
                    ArrayBase::Class(class) => Ty::Class(class),
                };
                write!(f, "{base}{}", "[]".repeat(dimensions.into()))
            }
        }
    }
}

impl Display for Signature {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}({}): {}", name(self.name), list(self.params.iter()), self.result)
    }
}

impl Display for MethodRef {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}.{}", name(self.class), self.signature)
    }
}

impl Display for FieldRef {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{}.{}: {}", name(self.class), name(self.name), self.ty)
    }
}

impl Display for Const {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Const::Null => f.write_str("null"),
            Const::Int(number) => write!(f, "{number}"),
            Const::Long(number) => write!(f, "{number}"),
            Const::Float(bits) if f32::from_bits(*bits).is_nan() => write!(f, "bits {bits}"),
            Const::Float(bits) => write!(f, "{:?}", f32::from_bits(*bits)),
            Const::Double(bits) if f64::from_bits(*bits).is_nan() => write!(f, "bits {bits}"),
            Const::Double(bits) => write!(f, "{:?}", f64::from_bits(*bits)),
            Const::String(units) => quoted(units.iter().copied(), f),
            Const::Class(ty) => write!(f, "class {ty}"),
        }
    }
}

impl Display for Op {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Op::Const(constant) => write!(f, "const {constant}"),
            Op::Neg(a) => write!(f, "neg {a}"),
            Op::Binary(op, a, b) => write!(f, "{} {a}, {b}", op.word()),
            Op::Compare(op, a, b) => write!(f, "{} {a}, {b}", op.word()),
            Op::Convert(prim, a) => write!(f, "convert {} {a}", prim.word()),
            Op::Box(a) => write!(f, "box {a}"),
            Op::Unbox(prim, a) => write!(f, "unbox {} {a}", prim.word()),
            Op::IsInstance(ty, a) => write!(f, "isinstance {ty} {a}"),
            Op::Cast(ty, a) => write!(f, "cast {ty} {a}"),
            Op::New(constructor, args) => write!(f, "new {constructor} ({})", list(args)),
            Op::Alloc(class) => write!(f, "alloc {}", name(*class)),
            Op::Module(class) => write!(f, "module {}", name(*class)),
            Op::Call(dispatch, method, args) => write!(f, "call {} {method} ({})", dispatch.word(), list(args)),
            Op::GetField(field, a) => write!(f, "getfield {field} {a}"),
            Op::SetField(field, a, b) => write!(f, "setfield {field} {a}, {b}"),
            Op::GetStatic(field) => write!(f, "getstatic {field}"),
            Op::SetStatic(field, a) => write!(f, "setstatic {field} {a}"),
            Op::NewArray(element, a) => write!(f, "newarray {element} {a}"),
            Op::ArrayLength(a) => write!(f, "arraylength {a}"),
            Op::ArrayGet(a, b) => write!(f, "arrayget {a}, {b}"),
            Op::ArraySet(a, b, c) => write!(f, "arrayset {a}, {b}, {c}"),
            Op::ArrayClone(a) => write!(f, "arrayclone {a}"),
            Op::Concat(parts) => write!(f, "concat ({})", list(parts)),
            Op::NullCheck(a) => write!(f, "nullcheck {a}"),
            Op::MonitorEnter(a) => write!(f, "monitorenter {a}"),
            Op::MonitorExit(a) => write!(f, "monitorexit {a}"),
            Op::Load(slot) => write!(f, "load {slot}"),
            Op::Store(slot, a) => write!(f, "store {slot}, {a}"),
        }
    }
}

impl Display for Edge {
    fn fmt(&self, f: &mut Formatter) -> Result {
        if self.args.is_empty() { self.target.fmt(f) } else { write!(f, "{}({})", self.target, list(&self.args)) }
    }
}

fn line(line: u32) -> impl Display {
    from_fn(move |f| if line == 0 { Ok(()) } else { write!(f, " @{line}") })
}

impl Display for Terminator {
    fn fmt(&self, f: &mut Formatter) -> Result {
        match self {
            Terminator::Jump(edge) => write!(f, "jump {edge}"),
            Terminator::Branch(condition, yes, no) => write!(f, "branch {condition}, {yes}, {no}"),
            Terminator::Switch(subject, cases, default) => {
                let cases = cases.iter().map(|(key, edge)| format!("{key}: {edge}"));
                write!(f, "switch {subject} ({}) {default}", list(cases))
            }
            Terminator::Return(None) => f.write_str("return"),
            Terminator::Return(Some(value)) => write!(f, "return {value}"),
            Terminator::Throw(exception, at) => write!(f, "throw {exception}{}", line(*at)),
            Terminator::Unreachable => f.write_str("unreachable"),
        }
    }
}

impl Body {
    /// Copes with an unknown value, since broken bodies are printed too.
    fn definition(&self, value: Value) -> String {
        format!("{value}: {}", self.values.get(value.index()).unwrap_or(&Ty::Void))
    }

    fn write_inst(&self, inst: &Inst, f: &mut Formatter) -> Result {
        f.write_str("    ")?;
        if let Some(result) = inst.result {
            write!(f, "{} = ", self.definition(result))?;
        }
        inst.op.fmt(f)?;
        if !inst.proven.is_empty() {
            write!(f, " !({})", flag_list(inst.proven))?;
        }
        writeln!(f, "{}", line(inst.line))
    }
}

impl Display for Body {
    fn fmt(&self, f: &mut Formatter) -> Result {
        for (slot, ty) in (0..).map(Slot).zip(&self.slots) {
            writeln!(f, "    slot {slot}: {ty}")?;
        }
        for (id, block) in self.block_ids().zip(&self.blocks) {
            write!(f, "  {id}")?;
            if !block.params.is_empty() {
                write!(f, "({})", list(block.params.iter().map(|&param| self.definition(param))))?;
            }
            if let Some(handler) = block.handler {
                write!(f, " catch {handler}")?;
            }
            f.write_str(":\n")?;
            block.insts.iter().try_for_each(|inst| self.write_inst(inst, f))?;
            writeln!(f, "    {}", block.terminator)?;
        }
        Ok(())
    }
}

impl Display for Method {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "  def {}{}", flags(self.flags), self.signature)?;
        match &self.body {
            Some(body) => writeln!(f, " {{\n{body}  }}"),
            None => writeln!(f),
        }
    }
}

impl Display for Class {
    fn fmt(&self, f: &mut Formatter) -> Result {
        write!(f, "{} {}{}", self.kind.word(), flags(self.flags), name(self.name))?;
        let source = (!self.source.is_empty()).then_some(self.source);
        let clauses = [
            ("extends", self.superclass.as_slice()),
            ("implements", &self.interfaces),
            ("linearization", &self.linearization),
            ("source", source.as_slice()),
        ];
        for (keyword, names) in clauses.into_iter().filter(|(_, names)| !names.is_empty()) {
            write!(f, " {keyword} {}", list(names.iter().copied().map(name)))?;
        }
        f.write_str(" {\n")?;
        for field in &self.fields {
            writeln!(f, "  field {}{}: {}", flags(field.flags), name(field.name), field.ty)?;
        }
        self.methods.iter().try_for_each(|method| method.fmt(f))?;
        f.write_str("}\n")
    }
}
