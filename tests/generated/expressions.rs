//! Generated expressions. Each is a simple expression of the grammar, and has exactly the type that was asked for.

use crate::program::{Generator, Variable};
use crate::types::{INT, NUMBERS, Type};

const BOOLEAN: Type = Type::Named("Boolean");

/// In these patterns, `<T>` is an expression of that type and `<>` one of the pattern's own.
const INTEGRAL: &[&str] = &[
    "(<> + <>)",
    "(<> - <>)",
    "(<> * <>)",
    "(<> / (<> | 1))",
    "(<> % <>)",
    "(<> & <>)",
    "(<> ^ <>)",
    "(<> << <Int>)",
    "(<> >> <Int>)",
    "(<> >>> <Int>)",
    "(- <>)",
    "(~ <>)",
    "(<> max <>)",
    "<>.abs",
    "larger(<>, <>)",
    "List(<>, <>, <>).sum",
];
const INT_ONLY: &[&str] =
    &["<String>.length", "<String>.hashCode", "<Shape>.size", "(<Byte> + <Char>)", "(<Short> * <Byte>)"];
const FLOATING: &[&str] = &["(<> + <>)", "(<> - <>)", "(<> * <>)", "(<> / <>)", "(<> % <>)", "(- <>)", "(<> min <>)"];
const BOOLEANS: &[&str] = &[
    "(<> && <>)",
    "(<> || <>)",
    "(<> ^ <>)",
    "(! <>)",
    "(<Int> < <Int>)",
    "(<Int> >= <Long>)",
    "(<Double> <= <Float>)",
    "(<Char> != <Int>)",
    "(<Long> == <Any>)",
    "(<String> == <String>)",
    "(<Shape> == <Shape>)",
    "<Any>.isInstanceOf[Heavy]",
];
const STRINGS: &[&str] =
    &["(<> + <Any>).take(20)", "(<> + <Long> + <Char>).takeRight(9)", "<>.reverse", "<>.substring(<Int> & 1)"];
const SHAPES: &[&str] = &["(Line(<Int>): Shape)", "(Label(<String>, <Double>): Shape)", "small(Both(<>, <>))"];
const ANYS: &[&str] =
    &["(<Int>: Any)", "(<Long>: Any)", "(<Char>: Any)", "(<Double>: Any)", "(<String>: Any)", "(<Shape>: Any)"];
const SEQUENCES: &[&str] = &["(<> ++ <>).take(6)", "<>.reverse", "<>.drop(<Int> & 1)"];
const ALL: &[&str] = &["choose(<Boolean>, <>, <>)", "twice(<>)", "note(<Int>, <>)", "(if (<Boolean>) <> else <>)"];

impl Generator {
    fn one_of<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.random.usize(..choices.len())]
    }

    pub fn literal(&mut self, ty: &Type) -> String {
        let small = self.random.i32(-9..100);
        match ty {
            Type::Named("Int") if self.random.u8(..4) == 0 => {
                self.one_of(&["Int.MaxValue", "Int.MinValue", "(-1)", "0", "32", "65536"]).into()
            }
            Type::Named("Long") if self.random.bool() => format!("({}L)", self.random.i64(..)),
            Type::Named(name @ ("Float" | "Double")) => {
                let special = self.one_of(&["0.0 / 0", "1.0 / 0", "-0.0", "0.1", "3e9", "-2.5", "7.0", "0.75", "1e3"]);
                format!("({special}).to{name}")
            }
            Type::Named("Int") => format!("({small})"),
            Type::Named("Boolean") => self.random.bool().to_string(),
            Type::Named("String") => self.one_of(&["\"\"", "\"a\"", "\"né\"", "\"日本語\"", "\"some words\""]).into(),
            Type::Named("Shape") => format!("({}: Shape)", self.one_of(&["Dot", "Line(3)", "Label(\"x\", 1)"])),
            Type::Named("Any") => format!("({}: Any)", self.one_of(&["null", "()", "1", "'c'", "Dot"])),
            Type::Named(number) => format!("({small}).to{number}"),
            _ => self.construction(ty, &mut Self::literal),
        }
    }

    fn construction(&mut self, ty: &Type, part: &mut dyn FnMut(&mut Self, &Type) -> String) -> String {
        match ty {
            Type::Of("Option", _) if self.random.u8(..4) == 0 => format!("(None: {ty})"),
            Type::Of("Option", element) => format!("(Some({}): {ty})", part(self, element)),
            Type::Of("Cell", element) => format!("(new {ty}({}))", part(self, element)),
            Type::Of(_, element) => {
                let elements: Vec<_> = (0..self.random.u32(..4)).map(|_| part(self, element)).collect();
                format!("{ty}({})", elements.join(", "))
            }
            Type::Pair(first, second) => format!("Pair({}, {})", part(self, first), part(self, second)),
            _ => unreachable!("{ty} has no parts"),
        }
    }

    /// Into an array of four, and now and then beyond it.
    pub fn index(&mut self, depth: u32) -> String {
        format!("{} & {}", self.expression(&INT, depth.min(1)), self.one_of(&["3", "3", "3", "3", "7"]))
    }

    pub fn function(&mut self, from: &Type, to: &Type, depth: u32) -> String {
        self.scoped(|this| {
            format!("(({}: {from}) => {})", this.declare(from.clone(), false), this.expression(to, depth))
        })
    }

    fn fill(&mut self, patterns: &[&'static str], ty: &Type, depth: u32) -> String {
        let (mut rest, mut out) = (self.one_of(patterns), String::new());
        let hole = |text: &str| {
            text.match_indices('<')
                .map(|(at, _)| at)
                .find(|&at| text[at + 1..].starts_with(|c: char| c == '>' || c.is_ascii_uppercase()))
        };
        while let Some(at) = hole(rest) {
            let (name, after) = rest[at + 1..].split_once('>').expect("a hole ends");
            let wanted = if name.is_empty() { ty.clone() } else { Type::Named(name) };
            out += &rest[..at];
            out += &self.expression(&wanted, depth);
            rest = after;
        }
        out + rest
    }

    pub fn expression(&mut self, ty: &Type, depth: u32) -> String {
        if depth == 0 || self.random.u8(..6) == 0 {
            let variable = self.variable(|it| it.ty == *ty).filter(|_| self.random.u8(..5) > 0);
            return variable.map_or_else(|| self.literal(ty), |it| it.name);
        }
        let (depth, other) = (depth - 1, Type::random(&mut self.random, 1));
        let of = |name, element: &Type| Type::Of(name, element.clone().into());
        let yields =
            |it: &Variable| matches!(&it.ty, Type::Array(result) | Type::Function(_, result) if **result == *ty);
        match self.random.u8(..24) {
            0 | 1 => self.fill(ALL, ty, depth),
            2 => format!("({})", self.block(ty, depth)),
            3 | 4 => self.selection(ty, depth),
            5 => {
                let [body, rescue] = [(); 2].map(|()| self.expression(ty, depth));
                format!("(try {{ {body} }} catch {{ case _: RuntimeException => {rescue} }} finally {{ trace += 1 }})")
            }
            6..9 if let Some(method) = self.methods.iter().rfind(|it| it.result == *ty).cloned() => {
                let arguments: Vec<_> = method.params.iter().map(|ty| self.expression(ty, depth)).collect();
                format!("{}({})", method.name, arguments.join(", "))
            }
            9..12 if let Some(Variable { name, ty, .. }) = self.variable(yields) => match ty {
                Type::Function(from, _) => format!("{name}({})", self.expression(&from, depth)),
                _ => format!("{name}({})", self.index(depth)),
            },
            12 => format!("{}.getOrElse({})", self.expression(&of("Option", ty), depth), self.expression(ty, depth)),
            13 => format!("{}.swap({})", self.expression(&of("Cell", ty), depth), self.expression(ty, depth)),
            14 => format!("{}._2", self.expression(&Type::Pair(other.into(), ty.clone().into()), depth)),
            15 => {
                let (list, start) = (self.expression(&of("List", &other), depth), self.expression(ty, depth));
                self.scoped(|this| {
                    let (sum, next) = (this.declare(ty.clone(), false), this.declare(other, false));
                    format!("{list}.foldLeft[{ty}]({start})(({sum}, {next}) => {})", this.expression(ty, depth))
                })
            }
            _ => self.operation(ty, &other, depth),
        }
    }

    fn operation(&mut self, ty: &Type, other: &Type, depth: u32) -> String {
        let chance = self.random.u8(..5);
        let patterns = match ty {
            Type::Named("Int") if chance == 1 => INT_ONLY,
            Type::Named("Int" | "Long") if chance > 0 => INTEGRAL,
            Type::Named("Float" | "Double") if chance > 0 => FLOATING,
            Type::Named("Boolean") => BOOLEANS,
            Type::Named("String") => STRINGS,
            Type::Named("Shape") => SHAPES,
            Type::Named("Any") => ANYS,
            Type::Named(_) => {
                let from = Type::Named(self.one_of(&NUMBERS));
                return format!("{}.to{ty}", self.expression(&from, depth));
            }
            Type::Of("List" | "Vector", _) if chance == 0 => SEQUENCES,
            Type::Of(name @ ("List" | "Vector" | "Option"), element) if chance == 1 => {
                let source = self.expression(&Type::Of(name, other.clone().into()), depth);
                return format!("{source}.map{}", self.function(other, element, depth));
            }
            Type::Of("List" | "Vector" | "Option", element) if chance == 2 => {
                return format!("{}.filter{}", self.expression(ty, depth), self.function(element, &BOOLEAN, depth));
            }
            _ => return self.construction(ty, &mut |this, part| this.expression(part, depth)),
        };
        self.fill(patterns, ty, depth)
    }

    /// A `match`. In a pattern, `?` stands for a variable, whose type follows.
    fn selection(&mut self, ty: &Type, depth: u32) -> String {
        let (subject, patterns): (_, &[(&str, &str)]) = match self.random.u8(..4) {
            0 => (INT, &[("0", ""), ("1 | 2 | -1", ""), ("? if trace % 2 == 0", "Int")]),
            1 => (Type::Named("Shape"), &[("Line(?)", "Int"), ("Both(?, Dot)", "Shape"), ("Label(?, _)", "String")]),
            2 => {
                (Type::Named("Any"), &[("?: Int", "Int"), ("?: Double", "Double"), ("null", ""), ("?: Shape", "Shape")])
            }
            _ => (Type::Of("List", INT.into()), &[("List(?)", "Int"), ("_ :: ? :: _", "Int")]),
        };
        let mut text = format!("(({} match {{", self.expression(&subject, depth));
        for &(pattern, bound) in patterns.iter().chain(&[("_", "")]) {
            text += &self.scoped(|this| {
                let name = if bound.is_empty() { String::new() } else { this.declare(Type::Named(bound), false) };
                format!("\ncase {} => {}", pattern.replace('?', &name), this.expression(ty, depth))
            });
        }
        format!("{text}\n}}): {ty})")
    }
}
