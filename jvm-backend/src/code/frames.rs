//! The verifier's types, and the `StackMapTable` attribute (JVMS 4.7.4).

use crate::pool::{Pool, Put};
use scalade_ir::{Prim, Ty};

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Item {
    Top,
    Value(Ty),
    /// `this` before the superclass's constructor has run.
    UninitialisedThis,
    /// The result of the `new` at this offset.
    Uninitialised(u16),
}

impl Item {
    /// The narrow integers are all `int` to the verifier.
    pub fn of(ty: Ty) -> Item {
        Item::Value(if matches!(ty, Ty::Prim(prim) if prim < Prim::Int) { Ty::INT } else { ty })
    }

    pub fn width(self) -> usize {
        if let Item::Value(ty) = self { ty.width() } else { 1 }
    }

    fn write(self, pool: &mut Pool, out: &mut Vec<u8>) {
        let (tag, operand) = match self {
            Item::Top | Item::Value(Ty::Void) => (0, None),
            Item::Value(Ty::Prim(Prim::Float)) => (2, None),
            Item::Value(Ty::Prim(Prim::Double)) => (3, None),
            Item::Value(Ty::Prim(Prim::Long)) => (4, None),
            Item::Value(Ty::Prim(_)) => (1, None),
            Item::Value(Ty::Null) => (5, None),
            Item::UninitialisedThis => (6, None),
            Item::Value(ty) => (7, Some(pool.class(ty))),
            Item::Uninitialised(offset) => (8, Some(offset)),
        };
        out.push(tag);
        operand.into_iter().for_each(|operand| out.u16(operand));
    }
}

#[derive(Clone, Default)]
pub struct Frame {
    /// By variable, so a `long` or `double` is followed by a `Top`.
    pub locals: Vec<Item>,
    pub stack: Vec<Item>,
}

impl Frame {
    pub fn set_local(&mut self, local: usize, item: Item) {
        if self.locals.len() < local + item.width() {
            self.locals.resize(local + item.width(), Item::Top);
        }
        if local > 0 && self.locals[local - 1].width() == 2 {
            self.locals[local - 1] = Item::Top;
        }
        self.locals[local..local + item.width()].fill(Item::Top);
        self.locals[local] = item;
    }

    /// One item for each value, as the attribute lists them.
    fn listed_locals(&self) -> Vec<Item> {
        let (mut items, mut at) = (Vec::new(), 0);
        while let Some(&item) = self.locals.get(at) {
            items.push(item);
            at += item.width();
        }
        while items.pop_if(|item| *item == Item::Top).is_some() {}
        items
    }
}

/// The content of the attribute, for frames at rising offsets.
pub fn stack_map_table(initial: &Frame, frames: &[(usize, &Frame)], pool: &mut Pool) -> Vec<u8> {
    const SHORT: usize = 64;
    const SAME_LOCALS_EXTENDED: u8 = 247;
    const SAME_EXTENDED: usize = 251;
    const FULL: u8 = 255;
    let mut out = Vec::new();
    out.u16(frames.len() as u16);
    let (mut previous, mut next_offset) = (initial.listed_locals(), 0);
    for &(offset, frame) in frames {
        let (locals, delta) = (frame.listed_locals(), offset - next_offset);
        let is_near = locals.len().abs_diff(previous.len()) <= 3 && locals.iter().zip(&previous).all(|(a, b)| a == b);
        let mut items = |items: &[Item], out: &mut Vec<u8>| items.iter().for_each(|item| item.write(pool, out));
        match frame.stack.len() {
            depth @ (0 | 1) if locals == previous && delta < SHORT => out.push((depth * SHORT + delta) as u8),
            1 if locals == previous => {
                out.push(SAME_LOCALS_EXTENDED);
                out.u16(delta as u16);
            }
            0 if is_near => {
                out.push((SAME_EXTENDED + locals.len() - previous.len()) as u8);
                out.u16(delta as u16);
                items(locals.get(previous.len()..).unwrap_or_default(), &mut out);
            }
            depth => {
                out.push(FULL);
                out.u16(delta as u16);
                out.u16(locals.len() as u16);
                items(&locals, &mut out);
                out.u16(depth as u16);
            }
        }
        items(&frame.stack, &mut out);
        (previous, next_offset) = (locals, offset + 1);
    }
    out
}
