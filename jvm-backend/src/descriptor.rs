//! The JVM's spelling of types (JVMS 4.3).

use scalade_ir::{ArrayBase, Prim, Signature, Ty};

const LETTERS: [(Prim, char); 8] = [
    (Prim::Bool, 'Z'),
    (Prim::Byte, 'B'),
    (Prim::Short, 'S'),
    (Prim::Char, 'C'),
    (Prim::Int, 'I'),
    (Prim::Long, 'J'),
    (Prim::Float, 'F'),
    (Prim::Double, 'D'),
];

/// The descriptor of a type that is not a reference.
pub fn letter(ty: Ty) -> u8 {
    if let Ty::Prim(prim) = ty { LETTERS[prim as usize].1 as u8 } else { b'V' }
}

pub fn write(ty: Ty, text: &mut String) {
    match ty {
        Ty::Void | Ty::Prim(_) => text.push(letter(ty).into()),
        Ty::Null => write(Ty::object(), text),
        Ty::Class(name) => text.extend(["L", &name, ";"]),
        Ty::Array(base, dimensions) => {
            text.extend(std::iter::repeat_n('[', dimensions.into()));
            match base {
                ArrayBase::Prim(prim) => write(Ty::Prim(prim), text),
                ArrayBase::Class(name) => write(Ty::Class(name), text),
            }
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
        _ => LETTERS.iter().find(|entry| entry.1 == letter).map(|entry| Ty::Prim(entry.0)),
    }
}

pub fn parse_method(name: &str, descriptor: &str) -> Option<Signature> {
    let (mut text, mut result) = descriptor.strip_prefix('(')?.split_once(')')?;
    let params: Vec<Ty> = std::iter::from_fn(|| read(&mut text)).collect();
    Some(Signature::new(name, &params, read(&mut result)?))
}

/// How many locals or places on the operand stack a value takes.
pub fn width(ty: Ty) -> usize {
    match ty {
        Ty::Void => 0,
        Ty::Prim(Prim::Long | Prim::Double) => 2,
        _ => 1,
    }
}
