//! XML literals and patterns (SLS 10), read by character and turned into uses of `scala.xml`.

use super::Parser;
use crate::ast::*;
use crate::lexer::chars::{is_xml_name_part, starts_xml_name};
use crate::lexer::{Kind, Reader};
use crate::{Constant, Name, Span, keep, keep_all};

/// An error has been reported, and the literal abandoned.
struct Malformed;

type Xml<T> = Result<T, Malformed>;

/// A piece of the content of an element, with `T` for an element or embedded Scala.
enum Node<T> {
    Text(Vec<u16>),
    Entity(String),
    Other(T),
}

/// A name such as `p:item`.
struct Tag {
    text: String,
    span: Span,
}

impl Tag {
    fn prefix(&self) -> Option<&str> {
        self.text.split_once(':').map(|(prefix, _)| prefix)
    }

    fn label(&self) -> &str {
        self.text.split_once(':').map_or(&self.text, |(_, label)| label)
    }
}

enum Attribute {
    Quoted(Vec<Node<Expr>>),
    Scala(Expr),
}

fn string(text: &str, span: Span) -> Expr {
    Expr::literal(Constant::string(text), span)
}

fn string_or_null(text: Option<&str>, span: Span) -> Expr {
    Expr::literal(text.map_or(Constant::Null, Constant::string), span)
}

fn units(text: Vec<u16>, span: Span) -> Expr {
    Expr::literal(Constant::String(keep_all(text)), span)
}

fn construct(class: &str, args: impl IntoIterator<Item = Expr>, span: Span) -> Expr {
    Expr::construct(Type::library(&["xml"], class, span), args, span)
}

fn node_expr(node: Node<Expr>, span: Span) -> Expr {
    match node {
        Node::Text(text) => construct("Text", [units(text, span)], span),
        Node::Entity(name) => construct("EntityRef", [string(&name, span)], span),
        Node::Other(expr) => expr,
    }
}

/// `{ val $buf = new NodeBuffer; $buf &+ node; ...; $buf }`.
fn buffer(nodes: impl IntoIterator<Item = Node<Expr>>, span: Span) -> Expr {
    let (name, add) = (Name::new("$buf"), Name::new("&+"));
    let (buffer, empty) = (Expr::ident(name, span), construct("NodeBuffer", [], span));
    let additions = nodes.into_iter().map(|node| buffer.select(add, span).apply([node_expr(node, span)], span));
    let definition = ValDef::plain(Mods::SYNTHETIC, name, Some(empty), span).stat();
    Expr::block([definition].into_iter().chain(additions.map(|call| Stat::Expr(keep(call)))), buffer, span)
}

fn one_or_buffer(mut nodes: Vec<Node<Expr>>, span: Span) -> Expr {
    if nodes.len() == 1 { node_expr(nodes.remove(0), span) } else { buffer(nodes, span) }
}

/// Programs print attributes, so they take the order that scalac 2.8 gives them: that of a `mutable.HashMap` of their names.
fn in_hash_order<T>(attributes: Vec<(Tag, T)>) -> impl Iterator<Item = (Tag, T)> {
    let bucket = |name: &Tag, buckets: usize| {
        let code = name.text.encode_utf16().fold(0u32, |code, unit| code.wrapping_mul(31).wrapping_add(unit.into()));
        let mixed = !code.wrapping_mul(511);
        let mixed = (mixed ^ (mixed >> 14)).wrapping_mul(17);
        (mixed ^ (mixed >> 10)) as usize % buckets
    };
    // The table is kept backwards: first bucket first, and in a bucket the earliest arrival first.
    let (mut table, mut buckets) = (Vec::new(), 16);
    for attribute in attributes {
        table.push(attribute);
        table.sort_by_key(|(name, _)| bucket(name, buckets));
        if table.len() * 4 > buckets * 3 {
            buckets *= 2;
            table.reverse();
            table.sort_by_key(|(name, _)| bucket(name, buckets));
        }
    }
    table.into_iter().rev()
}

fn element(tag: &Tag, attributes: Vec<(Tag, Attribute)>, children: Vec<Node<Expr>>, span: Span) -> Expr {
    if tag.text == "xml:group" {
        return construct("Group", [buffer(children, span)], span);
    }
    let scope_name = Name::new("$scope");
    let (bindings, attributes): (Vec<_>, Vec<_>) =
        in_hash_order(attributes).partition(|(name, _)| name.text == "xmlns" || name.prefix() == Some("xmlns"));
    let metadata = attributes.into_iter().rfold(Expr::library(&["xml", "Null"], span), |next, (name, value)| {
        let value = match value {
            Attribute::Quoted(nodes) if nodes.is_empty() => Expr::library(&["collection", "immutable", "Nil"], span),
            Attribute::Quoted(nodes) => one_or_buffer(nodes, name.span),
            Attribute::Scala(expr) => expr,
        };
        let class = if name.prefix().is_some() { "PrefixedAttribute" } else { "UnprefixedAttribute" };
        let key = name.prefix().into_iter().chain([name.label()]).map(|part| string(part, name.span));
        construct(class, key.chain([value, next]), name.span)
    });
    let scope = Expr::ident(scope_name, span);
    let spread = (!children.is_empty()).then(|| Expr { kind: ExprKind::Spread(keep(buffer(children, span))), span });
    let fixed = [string_or_null(tag.prefix(), span), string(tag.label(), span), metadata, scope];
    let element = construct("Elem", fixed.into_iter().chain(spread), span);
    if bindings.is_empty() {
        return element;
    }
    let inner_scope = bindings.into_iter().fold(scope, |outer, (name, value)| {
        let uri = match value {
            Attribute::Quoted(nodes) if nodes.is_empty() => string_or_null(None, span),
            Attribute::Quoted(nodes) => units(nodes.into_iter().flat_map(attribute_text).collect(), span),
            Attribute::Scala(expr) => text_of_node(&expr).unwrap_or(expr),
        };
        construct("NamespaceBinding", [string_or_null(name.prefix().map(|_| name.label()), span), uri, outer], span)
    });
    // The new `$scope` is defined from the old one, so it takes two blocks.
    let define =
        |name, rhs, body| Expr::block([ValDef::plain(Mods::SYNTHETIC, name, Some(rhs), span).stat()], body, span);
    let temporary = Name::new("$tmpscope");
    define(temporary, inner_scope, define(scope_name, Expr::ident(temporary, span), element))
}

/// The literal of `Text("...")`, which may stand for a namespace as it does for any other attribute.
fn text_of_node(expr: &Expr) -> Option<Expr> {
    let ExprKind::Apply(function, &[text]) = expr.kind else { return None };
    let (ExprKind::Ident(name) | ExprKind::Select(_, name)) = function.kind else { return None };
    (name.as_str() == "Text" && matches!(text.kind, ExprKind::Literal(_))).then_some(text)
}

fn attribute_text(node: Node<Expr>) -> Vec<u16> {
    match node {
        Node::Text(text) => text,
        Node::Entity(name) => format!("&{name};").encode_utf16().collect(),
        Node::Other(_) => vec![],
    }
}

fn skip_space(reader: &mut Reader) {
    reader.skip_while(|c| matches!(char::from_u32(c), Some(' ' | '\t' | '\r' | '\n')));
}

impl Parser {
    pub(super) fn xml_literal(&mut self) -> Expr {
        let span = self.here();
        let siblings = |p: &mut Self| {
            let mut nodes = vec![Node::Other(p.xml_markup()?)];
            loop {
                let mut ahead = p.lexer.reader;
                skip_space(&mut ahead);
                if !(ahead.is('<') && starts_xml_name(ahead.following().code)) {
                    return Ok(one_or_buffer(nodes, p.xml_since(span.start)));
                }
                p.lexer.reader = ahead;
                nodes.push(Node::Other(p.xml_markup()?));
            }
        };
        self.in_xml_mode(siblings).unwrap_or(Expr { kind: ExprKind::Error, span })
    }

    pub(super) fn xml_pattern(&mut self) -> Pattern {
        let span = self.here();
        self.in_xml_mode(Self::xml_element_pattern).unwrap_or(Pattern::wildcard(span))
    }

    fn in_xml_mode<T>(&mut self, read: impl FnOnce(&mut Self) -> Xml<T>) -> Xml<T> {
        self.lexer.reader = Reader::new(self.lexer.text, self.start());
        let result = read(self)?;
        self.previous_end = self.lexer.reader.offset();
        self.read_token_after(Kind::Xml);
        Ok(result)
    }

    fn xml_since(&self, start: u32) -> Span {
        Span { file: self.lexer.file, point: start, start, end: self.lexer.reader.offset() }
    }

    /// Nothing tells where a malformed literal ends, so the rest of the file is skipped.
    fn xml_error<T>(&mut self, span: Span, message: &str) -> Xml<T> {
        self.give_up(span, format!("in XML: {message}"));
        Err(Malformed)
    }

    fn xml_expected<T>(&mut self, what: &str) -> Xml<T> {
        let reader = self.lexer.reader;
        (self.token.start, self.token.end) = (reader.offset(), reader.following().offset());
        let found =
            if reader.at_end() { Kind::End.describe().into() } else { format!("`{}`", reader.char().escape_debug()) };
        self.xml_error(self.here(), &format!("expected {what}, found {found}"))
    }

    fn xml_expect(&mut self, text: &str) -> Xml<()> {
        if self.lexer.reader.eat_text(text) { Ok(()) } else { self.xml_expected(&format!("`{text}`")) }
    }

    /// A name, and the space after it.
    fn xml_name(&mut self) -> Xml<Tag> {
        let start = self.lexer.reader;
        if !starts_xml_name(start.code) {
            return self.xml_expected("a name");
        }
        self.lexer.reader.skip_while(is_xml_name_part);
        let tag = Tag { text: self.lexer.reader.text_since(start).into(), span: self.xml_since(start.offset()) };
        if tag.text.ends_with(':') {
            self.error(tag.span, "in XML: a name cannot end in `:`");
        }
        skip_space(&mut self.lexer.reader);
        Ok(tag)
    }

    fn xml_text_until(&mut self, end: &str, start: u32) -> Xml<Expr> {
        let mut text = vec![];
        while !self.lexer.reader.eat_text(end) {
            if self.lexer.reader.at_end() {
                return self.xml_error(self.xml_since(start), &format!("this is never closed: expected `{end}`"));
            }
            self.lexer.reader.take(&mut text);
        }
        Ok(units(text, self.xml_since(start)))
    }

    /// Whatever starts with `<`.
    fn xml_markup(&mut self) -> Xml<Expr> {
        let start = self.lexer.reader.offset();
        let (class, args) = if self.lexer.reader.eat_text("<![CDATA[") {
            ("Text", vec![self.xml_text_until("]]>", start)?])
        } else if self.lexer.reader.eat_text("<!--") {
            let text = self.xml_text_until("--", start)?;
            self.xml_expect(">")?;
            ("Comment", vec![text])
        } else if self.lexer.reader.eat_text("<?") {
            let target = self.xml_name()?;
            ("ProcInstr", vec![string(&target.text, target.span), self.xml_text_until("?>", start)?])
        } else {
            return self.nested(|p| if p.gave_up { Err(Malformed) } else { p.xml_element() });
        };
        Ok(construct(class, args, self.xml_since(start)))
    }

    fn xml_element(&mut self) -> Xml<Expr> {
        let start = self.lexer.reader.offset();
        self.lexer.reader.bump();
        let tag = self.xml_name()?;
        let mut attributes: Vec<(Tag, Attribute)> = vec![];
        while starts_xml_name(self.lexer.reader.code) {
            let name = self.xml_name()?;
            if attributes.iter().any(|(earlier, _)| earlier.text == name.text) {
                self.error(name.span, format!("in XML: the attribute `{}` is given twice", name.text));
            }
            self.xml_expect("=")?;
            skip_space(&mut self.lexer.reader);
            attributes.push((name, self.xml_attribute()?));
            skip_space(&mut self.lexer.reader);
            self.deepen();
        }
        if tag.text == "xml:unparsed" && self.lexer.reader.eat('>') {
            let text = self.xml_text_until("</xml:unparsed>", start)?;
            return Ok(construct("Unparsed", [text], text.span));
        }
        let children = self.xml_children(&tag, Self::xml_markup, |p| Ok(vec![p.xml_scala(Self::cases_or_block)?]))?;
        Ok(element(&tag, attributes, children, self.xml_since(start)))
    }

    fn xml_attribute(&mut self) -> Xml<Attribute> {
        let (quote, start) = (self.lexer.reader.char(), self.lexer.reader.offset());
        match quote {
            '{' => return Ok(Attribute::Scala(self.xml_scala(Self::cases_or_block)?)),
            '"' | '\'' => self.lexer.reader.bump(),
            _ => return self.xml_expected("a value in quotes or braces"),
        }
        let (mut nodes, mut text) = (vec![], vec![]);
        while !self.lexer.reader.eat(quote) {
            match self.lexer.reader.char() {
                '<' => return self.xml_expected("`&lt;` or the closing quote"),
                '&' => match self.xml_reference()? {
                    Node::Text(character) => text.extend(character),
                    Node::Entity(name) if let Some(c) = predefined_entity(&name) => text.push(c as u16),
                    entity => nodes.extend(take_text(&mut text).into_iter().chain([entity])),
                },
                _ if self.lexer.reader.at_end() => {
                    return self.xml_error(self.xml_since(start), "this value has no closing quote");
                }
                _ => self.lexer.reader.take(&mut text),
            }
        }
        nodes.extend(take_text(&mut text));
        Ok(Attribute::Quoted(nodes))
    }

    /// `&name;`, `&#65;` or `&#x41;`.
    fn xml_reference<T>(&mut self) -> Xml<Node<T>> {
        let start = self.lexer.reader.offset();
        self.lexer.reader.bump();
        let node = if self.lexer.reader.eat('#') {
            let radix = if self.lexer.reader.eat('x') { 16 } else { 10 };
            let first_digit = self.lexer.reader;
            self.lexer.reader.skip_while(is_xml_name_part);
            let code = u32::from_str_radix(&self.lexer.reader.text_since(first_digit), radix);
            let Some(c) = code.ok().and_then(char::from_u32) else {
                return self.xml_error(self.xml_since(start), "expected the number of a character");
            };
            Node::Text(c.encode_utf16(&mut [0; 2]).to_vec())
        } else {
            Node::Entity(self.xml_name()?.text)
        };
        self.xml_expect(";")?;
        Ok(node)
    }

    /// The rest of an element, from the end of its start tag.
    fn xml_children<T>(
        &mut self,
        tag: &Tag,
        markup: fn(&mut Self) -> Xml<T>,
        scala: fn(&mut Self) -> Xml<Vec<T>>,
    ) -> Xml<Vec<Node<T>>> {
        let (mut nodes, mut text) = (vec![], vec![]);
        if self.lexer.reader.eat_text("/>") {
            return Ok(nodes);
        }
        self.xml_expect(">")?;
        let end_tag = format!("`</{}>`", tag.text);
        while !self.lexer.reader.sees("</") {
            let reader = &mut self.lexer.reader;
            match reader.char() {
                '{' | '}' if reader.following().code == reader.code => {
                    reader.bump();
                    reader.take(&mut text);
                }
                '}' => return self.xml_expected(&format!("{end_tag}, or `}}}}` for a brace")),
                special @ ('<' | '{' | '&') => {
                    nodes.extend(take_text(&mut text));
                    match special {
                        '<' => nodes.push(Node::Other(markup(self)?)),
                        '{' => nodes.extend(scala(self)?.into_iter().map(Node::Other)),
                        _ => nodes.push(self.xml_reference()?),
                    }
                }
                _ if reader.at_end() => {
                    return self.xml_error(tag.span, &format!("this element is never closed: expected {end_tag}"));
                }
                _ => reader.take(&mut text),
            }
        }
        nodes.extend(take_text(&mut text));
        self.xml_expect("</")?;
        let closing = self.xml_name()?;
        if closing.text != tag.text {
            return self.xml_error(closing.span, &format!("expected {end_tag}, found `</{}>`", closing.text));
        }
        self.xml_expect(">")?;
        Ok(nodes)
    }

    fn xml_scala<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> Xml<T> {
        self.scala_in_text(inside).ok_or(Malformed)
    }

    fn xml_element_pattern(&mut self) -> Xml<Pattern> {
        let start = self.lexer.reader.offset();
        self.lexer.reader.bump();
        let tag = self.xml_name()?;
        let embedded = |p: &mut Self| p.xml_scala(|p| p.separated(Kind::Comma, Self::pattern));
        let children = self.nested(|p| p.xml_children(&tag, Self::xml_element_pattern, embedded))?;
        let span = self.xml_since(start);
        let (any, equal_to) = (Pattern::wildcard(span), |text| Pattern::value(string(text, span)));
        let mut args = vec![tag.prefix().map_or(any, equal_to), equal_to(tag.label()), any, any];
        for child in children {
            let (class, text) = match child {
                Node::Text(text) => ("Text", units(text, span)),
                Node::Entity(name) => ("EntityRef", string(&name, span)),
                Node::Other(pattern) => {
                    args.push(pattern);
                    continue;
                }
            };
            args.push(self.apply_pattern(Expr::library(&["xml", class], span), keep_all([Pattern::value(text)]), span));
        }
        Ok(self.apply_pattern(Expr::library(&["xml", "Elem"], span), keep_all(args), span))
    }
}

fn take_text<T>(text: &mut Vec<u16>) -> Option<Node<T>> {
    (!text.is_empty()).then(|| Node::Text(std::mem::take(text)))
}

fn predefined_entity(name: &str) -> Option<char> {
    let entities = [("lt", '<'), ("gt", '>'), ("amp", '&'), ("quot", '"'), ("apos", '\'')];
    entities.into_iter().find(|&(entity, _)| entity == name).map(|(_, c)| c)
}
