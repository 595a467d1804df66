//! The signatures in a Java source, as the Scala definitions that they look like. `javac` checks the rest.
//!
//! A class gets a companion object for its statics, and imports them. It has no primary constructor: each constructor
//! is a method `<init>` in its body, the default one included.

mod member;
mod tokens;
mod types;

use crate::ast::*;
use crate::{Diagnostic, FileId, Name, Span, keep, keep_all, names};
use tokens::Token;

type Parsed<T> = Result<T, Diagnostic>;

pub fn parse(file: FileId) -> (CompilationUnit, Vec<Diagnostic>) {
    let parse = |tokens| JavaParser { tokens, position: 0, package: None, depth: 0 }.compilation_unit();
    let (stats, errors) = match tokens::tokens(file).and_then(parse) {
        Ok(stats) => (stats, vec![]),
        Err(error) => (&[][..], vec![error]),
    };
    (CompilationUnit { file, stats, is_java: true }, errors)
}

struct JavaParser {
    tokens: Vec<Token>,
    position: usize,
    /// The simple name of the package, to which access is limited by default.
    package: Option<Name>,
    depth: u32,
}

fn import(qualifier: Expr, name: Name, span: Span) -> Stat {
    let selectors = keep_all([Selector { name, rename: name, span }]);
    Stat::Import(keep(Import { qualifier: keep(qualifier), selectors, span }))
}

impl JavaParser {
    fn ahead(&self, distance: usize) -> &Token {
        &self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    fn here(&self) -> Span {
        self.ahead(0).span
    }

    fn at(&self, text: &str) -> bool {
        self.ahead(0).text == text
    }

    fn eat(&mut self, text: &str) -> bool {
        let found = self.at(text);
        self.position += usize::from(found);
        found
    }

    fn expected<T>(&self, what: &str) -> Parsed<T> {
        let found = if self.at("") { "the end of the file".to_owned() } else { format!("`{}`", self.ahead(0).text) };
        Err(Diagnostic::error(self.here(), format!("expected {what}, found {found}")))
    }

    fn expect(&mut self, text: &str) -> Parsed<()> {
        if self.eat(text) { Ok(()) } else { self.expected(&format!("`{text}`")) }
    }

    fn name(&mut self) -> Parsed<Name> {
        if !self.ahead(0).is_word() {
            return self.expected("a name");
        }
        self.position += 1;
        Ok(Name::new(&self.tokens[self.position - 1].text))
    }

    fn separated<T>(&mut self, separator: &str, mut item: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut items = vec![item(self)?];
        while self.eat(separator) {
            items.push(item(self)?);
        }
        Ok(items)
    }

    fn nested<T>(&mut self, rule: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        self.depth += 1;
        let result =
            if self.depth > crate::MAX_NESTING { self.expected("less deeply nested code") } else { rule(self) };
        self.depth -= 1;
        result
    }

    /// Passes over a token, or over all up to the bracket that closes it.
    fn skip(&mut self) -> Parsed<()> {
        let mut depth = 0;
        loop {
            match &*self.ahead(0).text {
                "(" | "[" | "{" => depth += 1,
                ")" | "]" | "}" if depth > 0 => depth -= 1,
                ")" | "]" | "}" | "" => return self.expected(if depth > 0 { "a closing bracket" } else { "`;`" }),
                _ => {}
            }
            self.position += 1;
            if depth == 0 {
                return Ok(());
            }
        }
    }

    fn skip_annotations(&mut self) -> Parsed<()> {
        while self.ahead(1).text != "interface" && self.eat("@") {
            self.separated(".", Self::name)?;
            if self.at("(") {
                self.skip()?;
            }
        }
        Ok(())
    }

    fn compilation_unit(&mut self) -> Parsed<List<Stat>> {
        self.skip_annotations()?;
        let span = self.here();
        let path = if self.eat("package") { self.separated(".", Self::name)? } else { vec![] };
        self.package = path.last().copied();
        let mut stats = vec![];
        while !self.at("") {
            if self.eat("import") {
                stats.push(self.import()?);
            } else if !self.eat(";") {
                let mods = self.modifiers(false)?;
                stats.extend(self.class(mods)?);
            }
        }
        let stats = keep_all(stats);
        let packaging = |path| keep_all([Stat::Package(keep(Packaging { path: keep_all(path), stats, span }))]);
        Ok(if path.is_empty() { stats } else { packaging(path) })
    }

    fn import(&mut self) -> Parsed<Stat> {
        self.eat("static");
        let span = self.here();
        let mut path = self.separated(".", |p| if p.eat("*") { Ok(names::WILDCARD) } else { p.name() })?;
        self.expect(";")?;
        let last = path.pop().unwrap_or(names::ERROR);
        let qualifier = path.into_iter().fold(Expr::ident(names::ROOT, span), |prefix, name| prefix.select(name, span));
        Ok(import(qualifier, last, span))
    }

    fn modifiers(&mut self, in_interface: bool) -> Parsed<Modifiers> {
        let (mut flags, mut is_public) = (Mods::JAVA, in_interface);
        loop {
            self.skip_annotations()?;
            match &*self.ahead(0).text {
                "public" => is_public = true,
                "private" => flags |= Mods::PRIVATE,
                "protected" => flags |= Mods::PROTECTED,
                "abstract" => flags |= Mods::ABSTRACT,
                "final" => flags |= Mods::FINAL,
                "static" => flags |= Mods::STATIC,
                "default" | "native" | "strictfp" | "synchronized" | "transient" | "volatile" | "sealed" => {}
                "non" if self.ahead(1).text == "-" => self.position += 2,
                _ => break,
            }
            self.position += 1;
        }
        let within = self.package.filter(|_| !is_public && !flags.contains(Mods::PRIVATE));
        if within.is_some() && !flags.contains(Mods::PROTECTED) {
            flags |= Mods::PRIVATE;
        }
        Ok(Modifiers { flags, within, annotations: &[] })
    }
}
