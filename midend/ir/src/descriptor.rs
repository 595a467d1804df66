//! The JVM's spelling of types (JVMS 4.3).

use crate::{ArrayBase, Prim, Signature, Ty};

/// In the order of `Prim::ALL`.
const LETTERS: &str = "ZBSCIJFD";

impl Ty {
    pub fn descriptor(self) -> String {
        let mut text = String::new();
        self.write_descriptor(&mut text);
        text
    }

    pub fn write_descriptor(self, text: &mut String) {
        match self {
            Ty::Void => text.push('V'),
            Ty::Prim(prim) => text.push(LETTERS.as_bytes()[prim as usize].into()),
            Ty::Null => Ty::object().write_descriptor(text),
            Ty::Class(name) => text.extend(["L", &name, ";"]),
            Ty::Array(base, dimensions) => {
                text.extend(std::iter::repeat_n('[', dimensions.into()));
                match base {
                    ArrayBase::Prim(prim) => Ty::Prim(prim).write_descriptor(text),
                    ArrayBase::Class(name) => Ty::Class(name).write_descriptor(text),
                }
            }
        }
    }

    /// How many of the JVM's local variables, or places on its operand stack, a value takes.
    pub fn width(self) -> usize {
        match self {
            Ty::Void => 0,
            Ty::Prim(Prim::Long | Prim::Double) => 2,
            _ => 1,
        }
    }
}

fn read(text: &mut &str) -> Option<Ty> {
    let letter = text.chars().next()?;
    *text = &text[letter.len_utf8()..];
    match letter {
        'V' => Some(Ty::Void),
        '[' => read(text).filter(|&element| element != Ty::Void).map(Ty::array_of),
        'L' => {
            let name;
            (name, *text) = text.split_once(';')?;
            Some(Ty::class(name))
        }
        _ => LETTERS.find(letter).map(|index| Ty::Prim(Prim::ALL[index])),
    }
}

impl Signature {
    pub fn descriptor(&self) -> String {
        let params: String = self.params.iter().map(|ty| ty.descriptor()).collect();
        format!("({params}){}", self.result.descriptor())
    }

    pub fn from_descriptor(name: &str, descriptor: &str) -> Option<Signature> {
        let (mut text, mut result) = descriptor.strip_prefix('(')?.split_once(')')?;
        let params: Vec<Ty> = std::iter::from_fn(|| read(&mut text)).collect();
        Some(Signature::new(name, &params, read(&mut result)?))
    }
}
