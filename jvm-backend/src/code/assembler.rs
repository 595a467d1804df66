//! Encodes instructions, and follows the types of the operand stack and the local variables.

use super::frames::{Frame, Item, stack_map_table};
use super::opcode::*;
use crate::attributes::Attributes;
use crate::pool::{LIMIT, Pool, Put};
use scalade_ir::{BlockId, Ty};

#[derive(Clone, Copy, PartialEq)]
pub struct Label(usize);

impl From<BlockId> for Label {
    fn from(block: BlockId) -> Label {
        Label(block.index())
    }
}

#[derive(Clone, Default)]
struct Target {
    offset: usize,
    is_used: bool,
}

/// A place in the code that is to hold the distance from an instruction to a label.
struct Fixup {
    instruction: usize,
    at: usize,
    is_wide: bool,
    label: Label,
}

#[derive(Default)]
pub struct Assembler {
    code: Vec<u8>,
    pub frame: Frame,
    /// The frame that the method's descriptor implies.
    pub initial: Frame,
    depth: usize,
    max_depth: usize,
    targets: Vec<Target>,
    bound: Vec<(Label, Frame)>,
    fixups: Vec<Fixup>,
    handlers: Vec<(usize, usize, Label)>,
    lines: Vec<(u16, u16)>,
    /// Whether every jump takes 32 bits, which only methods beyond 32 KB can need.
    far_jumps: bool,
}

impl Assembler {
    /// The first labels are those of the blocks.
    pub fn new(blocks: usize, far_jumps: bool) -> Assembler {
        Assembler { targets: vec![Target::default(); blocks], far_jumps, ..Assembler::default() }
    }

    pub fn offset(&self) -> usize {
        self.code.len()
    }

    pub fn push(&mut self, item: Item) {
        self.depth += item.width();
        self.max_depth = self.max_depth.max(self.depth);
        self.frame.stack.push(item);
    }

    pub fn top(&self) -> Item {
        self.frame.stack.last().copied().unwrap_or(Item::Top)
    }

    /// An instruction that replaces `inputs` values on the stack with one of type `output`, or none for `Void`.
    pub fn op(&mut self, bytes: &[u8], inputs: usize, output: Ty) {
        self.code.extend(bytes);
        let stack = &mut self.frame.stack;
        self.depth -= stack.drain(stack.len() - inputs..).map(Item::width).sum::<usize>();
        if output != Ty::Void {
            self.push(Item::of(output));
        }
    }

    /// [`Assembler::op`] with a 16-bit operand.
    pub fn op_with(&mut self, opcode: u8, operand: u16, inputs: usize, output: Ty) {
        let [high, low] = operand.to_be_bytes();
        self.op(&[opcode, high, low], inputs, output);
    }

    pub fn pop(&mut self) {
        self.op(&[if self.top().width() == 2 { POP2 } else { POP }], 1, Ty::Void);
    }

    fn local_op(&mut self, general: u8, short: u8, ty: Ty, local: usize) {
        match local {
            0..4 => self.code.push(short + variant(ty) * 4 + local as u8),
            4..256 => self.code.extend([general + variant(ty), local as u8]),
            _ => self.code.extend([WIDE, general + variant(ty), (local >> 8) as u8, local as u8]),
        }
    }

    pub fn load(&mut self, local: usize, ty: Ty) {
        self.local_op(ILOAD, ILOAD_0, ty, local);
        self.push(self.frame.locals[local]);
    }

    pub fn store(&mut self, local: usize, ty: Ty) {
        self.local_op(ISTORE, ISTORE_0, ty, local);
        self.op(&[], 1, Ty::Void);
        self.frame.set_local(local, Item::of(ty));
    }

    pub fn increment(&mut self, local: usize, step: i16) {
        match (u8::try_from(local), i8::try_from(step)) {
            (Ok(local), Ok(step)) => self.code.extend([IINC, local, step as u8]),
            _ => self.code.extend([[WIDE, IINC], (local as u16).to_be_bytes(), step.to_be_bytes()].as_flattened()),
        }
    }

    /// Pushes a new object twice: for its constructor, and as the result.
    pub fn allocate(&mut self, class: u16) {
        let object = Item::Uninitialised(self.offset() as u16);
        self.op_with(NEW, class, 0, Ty::Void);
        self.code.push(DUP);
        self.push(object);
        self.push(object);
    }

    /// Records that a constructor has run on this object.
    pub fn initialise(&mut self, object: Item, ty: Ty) {
        let items = self.frame.locals.iter_mut().chain(&mut self.frame.stack);
        items.filter(|item| **item == object).for_each(|item| *item = Item::of(ty));
    }

    pub fn line(&mut self, line: u32) {
        let (offset, Ok(line @ 1..)) = (self.offset() as u16, u16::try_from(line)) else { return };
        self.lines.pop_if(|last| last.0 == offset);
        if self.lines.last().is_none_or(|last| last.1 != line) {
            self.lines.push((offset, line));
        }
    }

    pub fn new_label(&mut self) -> Label {
        self.targets.push(Target::default());
        Label(self.targets.len() - 1)
    }

    /// Puts a label here, where the types are those of `frame`.
    pub fn bind(&mut self, label: Label, frame: Frame) {
        self.depth = frame.stack.iter().map(|item| item.width()).sum();
        self.max_depth = self.max_depth.max(self.depth);
        self.frame = frame.clone();
        self.targets[label.0].offset = self.offset();
        self.bound.push((label, frame));
    }

    fn distance(&mut self, instruction: usize, label: Label, is_wide: bool) {
        self.targets[label.0].is_used = true;
        self.fixups.push(Fixup { instruction, at: self.offset(), is_wide, label });
        self.code.extend(&[0; 4][..if is_wide { 4 } else { 2 }]);
    }

    fn near_jump(&mut self, opcode: u8, inputs: usize, label: Label) {
        self.op(&[opcode], inputs, Ty::Void);
        self.distance(self.offset() - 1, label, false);
    }

    pub fn goto(&mut self, label: Label) {
        self.code.push(if self.far_jumps { GOTO_W } else { GOTO });
        self.distance(self.offset() - 1, label, self.far_jumps);
    }

    pub fn jump_if(&mut self, opcode: u8, inputs: usize, label: Label) {
        if !self.far_jumps {
            return self.near_jump(opcode, inputs, label);
        }
        let next = self.new_label();
        self.near_jump(negated(opcode), inputs, next);
        self.goto(label);
        self.bind(next, self.frame.clone());
    }

    /// The keys rise.
    pub fn switch(&mut self, cases: &[(i32, Label)], default: Label) {
        /// A table entry is half the size of a look-up entry, and faster.
        const TABLE_ENTRIES_PER_CASE: i64 = 3;
        let instruction = self.offset();
        let range = cases.first().zip(cases.last()).map(|(low, high)| (low.0, high.0));
        let dense =
            range.filter(|&(low, high)| i64::from(high) - i64::from(low) < cases.len() as i64 * TABLE_ENTRIES_PER_CASE);
        self.op(&[if dense.is_some() { TABLESWITCH } else { LOOKUPSWITCH }], 1, Ty::Void);
        self.code.resize(self.offset().next_multiple_of(4), 0);
        self.distance(instruction, default, true);
        if let Some((low, high)) = dense {
            self.code.u32(low as u32);
            self.code.u32(high as u32);
            let mut cases = cases.iter().peekable();
            for key in low..=high {
                self.distance(instruction, cases.next_if(|case| case.0 == key).map_or(default, |case| case.1), true);
            }
        } else {
            self.code.u32(cases.len() as u32);
            for &(key, label) in cases {
                self.code.u32(key as u32);
                self.distance(instruction, label, true);
            }
        }
    }

    /// Sends all that the code from `start` to here throws to a handler.
    pub fn protect(&mut self, start: usize, handler: Label) {
        self.targets[handler.0].is_used = true;
        let joined = self.handlers.pop_if(|last| last.1 == start && last.2 == handler).map_or(start, |last| last.0);
        if joined < self.offset() {
            self.handlers.push((joined, self.offset(), handler));
        }
    }

    /// The content of the `Code` attribute, or `None` if the code or a jump is too long.
    pub fn finish(mut self, max_locals: usize, pool: &mut Pool) -> Option<Vec<u8>> {
        for Fixup { instruction, at, is_wide, label } in self.fixups {
            let distance = self.targets[label.0].offset as i32 - instruction as i32;
            if is_wide {
                self.code[at..at + 4].copy_from_slice(&distance.to_be_bytes());
            } else {
                self.code[at..at + 2].copy_from_slice(&i16::try_from(distance).ok()?.to_be_bytes());
            }
        }
        let mut out = Vec::new();
        out.u16(self.max_depth.try_into().ok()?);
        out.u16(max_locals.try_into().ok()?);
        out.u32(Some(self.code.len()).filter(|&length| length <= LIMIT)? as u32);
        out.extend(&self.code);
        out.u16(self.handlers.len() as u16);
        for (start, end, handler) in self.handlers {
            [start, end, self.targets[handler.0].offset, 0].into_iter().for_each(|field| out.u16(field as u16));
        }

        // Of the labels at one offset, the last has the frame that the code there relies on.
        let offset = |entry: &(Label, Frame)| self.targets[entry.0.0].offset;
        let groups = self.bound.chunk_by(|a, b| offset(a) == offset(b));
        let used = groups.filter(|group| group.iter().any(|entry| self.targets[entry.0.0].is_used));
        let frames: Vec<_> = used.filter_map(|group| group.last()).map(|entry| (offset(entry), &entry.1)).collect();
        self.lines.retain(|&(offset, _)| usize::from(offset) < self.code.len());
        let mut attributes = Attributes::default();
        if !frames.is_empty() {
            let table = stack_map_table(&self.initial, &frames, pool);
            attributes.add("StackMapTable", &table, pool);
        }
        if !self.lines.is_empty() {
            let entries = self.lines.iter().flat_map(|&(offset, line)| [offset, line]);
            let table: Vec<u8> =
                [self.lines.len() as u16].into_iter().chain(entries).flat_map(u16::to_be_bytes).collect();
            attributes.add("LineNumberTable", &table, pool);
        }
        attributes.write(&mut out);
        Some(out)
    }
}
