//! Reads the text form. Values, blocks and slots may have any names; they are numbered in order of definition.

use super::Keyword;
use super::lex::{Token, tokens};
use crate::{
    BinaryOp, Block, BlockId, Body, Class, CompareOp, Const, Edge, Field, FieldRef, Inst, Method, MethodRef, Name, Op,
    Prim, Signature, Slot, Terminator, Ty, Value,
};
use rustc_hash::FxHashMap;
use std::str::FromStr;

#[derive(Clone, PartialEq, Eq, Debug)]
pub struct ParseError {
    pub line: usize,
    pub message: String,
}

impl std::fmt::Display for ParseError {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for ParseError {}

type Result<T> = std::result::Result<T, ParseError>;

pub fn parse_classes(text: &str) -> Result<Vec<Class>> {
    let mut parser = Parser { tokens: tokens(text)?, next: 0, scope: Scope::default() };
    let mut classes = Vec::new();
    while parser.next < parser.tokens.len() {
        classes.push(parser.class()?);
    }
    Ok(classes)
}

struct Parser<'a> {
    tokens: Vec<(Token<'a>, usize)>,
    next: usize,
    scope: Scope<'a>,
}

/// The body being read. A value that was used but not yet defined has the type `Void`.
#[derive(Default)]
struct Scope<'a> {
    body: Body,
    values: FxHashMap<&'a str, Value>,
    blocks: FxHashMap<&'a str, BlockId>,
    slots: FxHashMap<&'a str, Slot>,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> &Token<'a> {
        self.tokens.get(self.next).map_or(&Token::Break, |(token, _)| token)
    }

    fn error<T>(&self, message: String) -> Result<T> {
        let line = self.tokens.get(self.next).or(self.tokens.last()).map_or(1, |&(_, line)| line);
        Err(ParseError { line, message })
    }

    /// Consumes the next token if `read` understands it.
    fn take<T>(&mut self, what: &str, read: impl FnOnce(&Token<'a>) -> Option<T>) -> Result<T> {
        let Some(item) = read(self.peek()) else { return self.error(format!("expected {what}")) };
        self.next += 1;
        Ok(item)
    }

    fn take_word<T>(&mut self, what: &str, read: impl FnOnce(&'a str) -> Option<T>) -> Result<T> {
        self.take(what, |token| if let Token::Word(word) = token { read(word) } else { None })
    }

    fn eat(&mut self, token: Token) -> bool {
        let found = *self.peek() == token;
        self.next += usize::from(found);
        found
    }

    fn mark(&mut self, mark: char) -> Result<()> {
        if self.eat(Token::Mark(mark)) { Ok(()) } else { self.error(format!("expected `{mark}`")) }
    }

    fn end_line(&mut self) -> Result<()> {
        self.take("the end of the line", |token| (*token == Token::Break).then_some(()))
    }

    fn keyword<K: Keyword>(&mut self) -> Result<K> {
        self.take_word(&format!("a word such as `{}`", K::WORDS[0].1), K::from_word)
    }

    fn number<N: FromStr>(&mut self) -> Result<N> {
        self.take_word("a number", |word| word.parse().ok())
    }

    fn name(&mut self) -> Result<Name> {
        self.take("a name", |token| match token {
            Token::Word(word) => Some(Name::from(word)),
            Token::Quoted(units) => Some(Name::from(&String::from_utf16(units).ok()?)),
            _ => None,
        })
    }

    fn separated<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(Token::Mark(',')) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    /// A list in parentheses, which may be left out when it is empty.
    fn list<T>(&mut self, item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        if !self.eat(Token::Mark('(')) || self.eat(Token::Mark(')')) {
            return Ok(Vec::new());
        }
        let items = self.separated(item)?;
        self.mark(')').map(|()| items)
    }

    fn flag<F: bitflags::Flags>(&mut self) -> Result<F> {
        self.take_word("a flag", |word| F::from_name(&word.to_uppercase()))
    }

    fn flags(&mut self) -> Result<crate::Flags> {
        if !self.eat(Token::Mark('[')) {
            return Ok(crate::Flags::empty());
        }
        let flags = self.separated(Self::flag::<crate::Flags>)?;
        self.mark(']').map(|()| flags.into_iter().collect())
    }

    fn ty(&mut self) -> Result<Ty> {
        if self.eat(Token::Word("void")) {
            return Ok(Ty::Void);
        } else if self.eat(Token::Word("null")) {
            return Ok(Ty::Null);
        }
        let mut ty = self.keyword().map(Ty::Prim).or_else(|_| self.name().map(Ty::Class))?;
        while !matches!(ty, Ty::Array(_, u8::MAX)) && self.eat(Token::Mark('[')) {
            self.mark(']')?;
            ty = ty.array_of();
        }
        Ok(ty)
    }

    fn annotation(&mut self) -> Result<Ty> {
        self.mark(':')?;
        self.ty()
    }

    fn signature(&mut self) -> Result<Signature> {
        Ok(Signature { name: self.name()?, params: self.list(Self::ty)?.into(), result: self.annotation()? })
    }

    fn owner(&mut self) -> Result<Name> {
        let class = self.name()?;
        self.mark('.').map(|()| class)
    }

    fn method_ref(&mut self) -> Result<MethodRef> {
        Ok(MethodRef { class: self.owner()?, signature: self.signature()? })
    }

    fn field_ref(&mut self) -> Result<FieldRef> {
        Ok(FieldRef { class: self.owner()?, name: self.name()?, ty: self.annotation()? })
    }

    fn clause(&mut self, keyword: &str) -> Result<Vec<Name>> {
        if self.eat(Token::Word(keyword)) { self.separated(Self::name) } else { Ok(Vec::new()) }
    }

    fn class(&mut self) -> Result<Class> {
        let mut class = Class {
            kind: self.keyword()?,
            flags: self.flags()?,
            name: self.name()?,
            superclass: self.clause("extends")?.pop(),
            interfaces: self.clause("implements")?,
            linearization: self.clause("linearization")?,
            source: self.clause("source")?.pop().unwrap_or_default(),
            metadata: Vec::new(),
            fields: Vec::new(),
            methods: Vec::new(),
        };
        self.mark('{')?;
        self.eat(Token::Break);
        while !self.eat(Token::Mark('}')) {
            if self.eat(Token::Word("field")) {
                class.fields.push(Field { flags: self.flags()?, name: self.name()?, ty: self.annotation()? });
            } else if self.eat(Token::Word("def")) {
                class.methods.push(Method { flags: self.flags()?, signature: self.signature()?, body: self.body()? });
            } else {
                return self.error("expected `field`, `def` or `}`".into());
            }
            self.end_line()?;
        }
        self.end_line().map(|()| class)
    }

    fn body(&mut self) -> Result<Option<Body>> {
        if !self.eat(Token::Mark('{')) {
            return Ok(None);
        }
        self.end_line()?;
        while self.eat(Token::Word("slot")) {
            let (name, ty) = (self.take_word("a slot", Some)?, self.annotation()?);
            self.scope.slots.insert(name, self.scope.body.new_slot(ty));
            self.end_line()?;
        }
        let mut order = Vec::new();
        while order.is_empty() || !self.eat(Token::Mark('}')) {
            let id = self.block_id()?;
            if order.contains(&id) {
                return self.error("this block is defined twice".into());
            }
            order.push(id);
            self.scope.body[id] = self.block()?;
        }
        let Scope { mut body, values, blocks, .. } = std::mem::take(&mut self.scope);
        if let Some((name, _)) = values.iter().find(|&(_, &value)| body.ty(value) == Ty::Void) {
            return self.error(format!("%{name} is never defined"));
        }
        if let Some((name, _)) = blocks.iter().find(|(_, id)| !order.contains(id)) {
            return self.error(format!("block {name} is never defined"));
        }
        body.reorder_blocks(&order);
        body.renumber_values();
        Ok(Some(body))
    }

    fn block_id(&mut self) -> Result<BlockId> {
        let name = self.take_word("a block", Some)?;
        Ok(*self.scope.blocks.entry(name).or_insert_with(|| self.scope.body.add_block(Block::default())))
    }

    fn slot(&mut self) -> Result<Slot> {
        let name = self.take_word("a slot", Some)?;
        self.scope.slots.get(name).copied().map_or_else(|| self.error(format!("slot {name} is not declared")), Ok)
    }

    fn value(&mut self) -> Result<Value> {
        let name = self.take("a value", |token| if let Token::Value(name) = token { Some(*name) } else { None })?;
        Ok(*self.scope.values.entry(name).or_insert_with(|| self.scope.body.new_value(Ty::Void)))
    }

    fn next_value(&mut self) -> Result<Value> {
        self.mark(',')?;
        self.value()
    }

    fn definition(&mut self) -> Result<Value> {
        let (value, ty) = (self.value()?, self.annotation()?);
        match std::mem::replace(&mut self.scope.body.values[value.index()], ty) {
            Ty::Void => Ok(value),
            _ => self.error("this value is defined twice".into()),
        }
    }

    fn line(&mut self) -> Result<u32> {
        if self.eat(Token::Mark('@')) { self.number() } else { Ok(0) }
    }

    fn block(&mut self) -> Result<Block> {
        let params = self.list(Self::definition)?;
        let handler = if self.eat(Token::Word("catch")) { Some(self.block_id()?) } else { None };
        self.mark(':')?;
        let mut insts = Vec::new();
        loop {
            self.end_line()?;
            if let Some(terminator) = self.terminator()? {
                return self.end_line().map(|()| Block { params, insts, terminator, handler });
            }
            insts.push(self.inst()?);
        }
    }

    fn edge(&mut self) -> Result<Edge> {
        Ok(Edge { target: self.block_id()?, args: self.list(Self::value)? })
    }

    fn next_edge(&mut self, mark: char) -> Result<Edge> {
        self.mark(mark)?;
        self.edge()
    }

    fn terminator(&mut self) -> Result<Option<Terminator>> {
        let Token::Word(word) = *self.peek() else { return Ok(None) };
        self.next += 1;
        Ok(Some(match word {
            "jump" => Terminator::Jump(self.edge()?),
            "branch" => Terminator::Branch(self.value()?, self.next_edge(',')?, self.next_edge(',')?),
            "switch" => Terminator::Switch(
                self.value()?,
                self.list(|parser| Ok((parser.number()?, parser.next_edge(':')?)))?,
                self.edge()?,
            ),
            "return" => Terminator::Return(self.value().ok()),
            "throw" => Terminator::Throw(self.value()?, self.line()?),
            "unreachable" => Terminator::Unreachable,
            _ => {
                self.next -= 1;
                return Ok(None);
            }
        }))
    }

    fn inst(&mut self) -> Result<Inst> {
        let mut result = None;
        if matches!(self.peek(), Token::Value(_)) {
            result = Some(self.definition()?);
            self.mark('=')?;
        }
        let op = self.op(result.map_or(Ty::Void, |result| self.scope.body.ty(result)))?;
        let proven = if self.eat(Token::Mark('!')) { self.list(Self::flag::<crate::Checks>)? } else { Vec::new() };
        Ok(Inst { result, op, proven: proven.into_iter().collect(), line: self.line()? })
    }

    fn op(&mut self, result: Ty) -> Result<Op> {
        let word = self.take_word("an instruction", Some)?;
        Ok(match word {
            "const" => Op::Const(self.constant(result)?),
            "neg" => Op::Neg(self.value()?),
            "convert" => Op::Convert(self.keyword()?, self.value()?),
            "box" => Op::Box(self.value()?),
            "unbox" => Op::Unbox(self.keyword()?, self.value()?),
            "isinstance" => Op::IsInstance(self.ty()?, self.value()?),
            "cast" => Op::Cast(self.ty()?, self.value()?),
            "new" => Op::New(self.method_ref()?, self.list(Self::value)?),
            "alloc" => Op::Alloc(self.name()?),
            "module" => Op::Module(self.name()?),
            "call" => Op::Call(self.keyword()?, self.method_ref()?, self.list(Self::value)?),
            "getfield" => Op::GetField(self.field_ref()?, self.value()?),
            "setfield" => Op::SetField(self.field_ref()?, self.value()?, self.next_value()?),
            "getstatic" => Op::GetStatic(self.field_ref()?),
            "setstatic" => Op::SetStatic(self.field_ref()?, self.value()?),
            "newarray" => Op::NewArray(self.ty()?, self.value()?),
            "arraylength" => Op::ArrayLength(self.value()?),
            "arrayget" => Op::ArrayGet(self.value()?, self.next_value()?),
            "arrayset" => Op::ArraySet(self.value()?, self.next_value()?, self.next_value()?),
            "arrayclone" => Op::ArrayClone(self.value()?),
            "concat" => Op::Concat(self.list(Self::value)?),
            "nullcheck" => Op::NullCheck(self.value()?),
            "monitorenter" => Op::MonitorEnter(self.value()?),
            "monitorexit" => Op::MonitorExit(self.value()?),
            "load" => Op::Load(self.slot()?),
            "store" => Op::Store(self.slot()?, self.next_value()?),
            _ => match (BinaryOp::from_word(word), CompareOp::from_word(word)) {
                (Some(op), _) => Op::Binary(op, self.value()?, self.next_value()?),
                (_, Some(op)) => Op::Compare(op, self.value()?, self.next_value()?),
                _ => return self.error(format!("there is no instruction `{word}`")),
            },
        })
    }

    fn constant(&mut self, ty: Ty) -> Result<Const> {
        let as_bits = self.eat(Token::Word("bits"));
        Ok(match ty {
            Ty::Prim(Prim::Long) => Const::Long(self.number()?),
            Ty::Prim(Prim::Float) if as_bits => Const::Float(self.number()?),
            Ty::Prim(Prim::Float) => Const::Float(self.number::<f32>()?.to_bits()),
            Ty::Prim(Prim::Double) if as_bits => Const::Double(self.number()?),
            Ty::Prim(Prim::Double) => Const::Double(self.number::<f64>()?.to_bits()),
            Ty::Prim(_) => Const::Int(self.number()?),
            _ if self.eat(Token::Word("null")) => Const::Null,
            _ if self.eat(Token::Word("class")) => Const::Class(self.ty()?),
            _ => self.take("a constant", |token| match token {
                Token::Quoted(units) => Some(Const::String(units[..].into())),
                _ => None,
            })?,
        })
    }
}
