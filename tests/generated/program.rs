//! The methods and the statements of a generated program.

use crate::types::{INT, Type};
use fastrand::Rng;
use std::fmt::Write;

const METHODS: usize = 24;
const DEPTH: u32 = 4;

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub is_mutable: bool,
}

#[derive(Clone)]
pub struct Method {
    pub name: String,
    pub params: Vec<Type>,
    pub result: Type,
}

pub struct Generator {
    pub random: Rng,
    pub variables: Vec<Variable>,
    pub methods: Vec<Method>,
    /// The result of the method that a `return` would leave.
    result: Option<Type>,
    names: u32,
}

pub fn generate(seed: u64) -> String {
    let mut generator =
        Generator { random: Rng::with_seed(seed), variables: vec![], methods: vec![], result: None, names: 0 };
    let mut out = format!("{}\nobject Main {{\n", include_str!("prelude.scala"));
    for _ in 0..4 {
        let ty = generator.ty();
        let value = generator.literal(&ty);
        _ = writeln!(out, "var {}: {ty} = {value}", generator.declare(ty.clone(), true));
    }
    for _ in 0..METHODS {
        _ = writeln!(out, "{}\n", generator.method(DEPTH));
    }
    out += "def main(args: Array[String]) {\n";
    for Method { name, params, .. } in generator.methods.clone().iter().flat_map(|method| [method; 3]) {
        let arguments: Vec<_> = params.iter().map(|ty| generator.expression(ty, 1)).collect();
        _ = writeln!(out, "report(\"{name}\")({name}({}))", arguments.join(", "));
    }
    out + "println(\"done\")\n}\n}\n"
}

impl Generator {
    pub fn ty(&mut self) -> Type {
        Type::random(&mut self.random, 2)
    }

    fn name(&mut self, stem: &str) -> String {
        self.names += 1;
        format!("{stem}{}", self.names)
    }

    pub fn declare(&mut self, ty: Type, is_mutable: bool) -> String {
        let name = self.name("v");
        self.variables.push(Variable { name: name.clone(), ty, is_mutable });
        name
    }

    /// What `inside` declares is forgotten after it.
    pub fn scoped(&mut self, inside: impl FnOnce(&mut Self) -> String) -> String {
        let (variables, methods) = (self.variables.len(), self.methods.len());
        let text = inside(self);
        self.variables.truncate(variables);
        self.methods.truncate(methods);
        text
    }

    /// For code that may run after its method has ended.
    fn without_return(&mut self, inside: impl FnOnce(&mut Self) -> String) -> String {
        let outer = self.result.take();
        let text = self.scoped(inside);
        self.result = outer;
        text
    }

    fn method(&mut self, depth: u32) -> String {
        let params: Vec<_> = (0..self.random.u32(..4)).map(|_| self.ty()).collect();
        let (name, result) = (self.name("m"), self.ty());
        let text = self.without_return(|this| {
            let list: Vec<_> = params.iter().map(|ty| format!("{}: {ty}", this.declare(ty.clone(), false))).collect();
            this.result = Some(result.clone());
            format!("def {name}({}): {result} = {{ step(); {} }}", list.join(", "), this.block(&result, depth))
        });
        self.methods.push(Method { name, params, result });
        text
    }

    pub fn block(&mut self, ty: &Type, depth: u32) -> String {
        self.scoped(|this| format!("{{\n{}{}\n}}", this.statements(depth), this.expression(ty, depth)))
    }

    fn statements(&mut self, depth: u32) -> String {
        let count = self.random.u32(1..=depth + 1);
        (0..count).map(|_| self.statement(depth.saturating_sub(1)) + ";\n").collect()
    }

    fn body(&mut self, depth: u32) -> String {
        self.scoped(|this| format!("{{ step();\n{}() }}", this.statements(depth)))
    }

    fn statement(&mut self, depth: u32) -> String {
        let (ty, truth) = (self.ty(), Type::Named("Boolean"));
        match self.random.u32(..if depth == 0 { 7 } else { 16 }) {
            0..3 => {
                let (value, is_mutable) = (self.expression(&ty, depth), self.random.bool());
                let word = if is_mutable { "var" } else { "val" };
                format!("{word} {}: {ty} = {value}", self.declare(ty.clone(), is_mutable))
            }
            3..6 if let Some(Variable { name, ty, .. }) = self.variable(|it| it.is_mutable) => {
                format!("{name} = {}", self.expression(&ty, depth))
            }
            6 if let Some(Variable { name, ty: Type::Array(element), .. }) =
                self.variable(|it| matches!(it.ty, Type::Array(_))) =>
            {
                format!("{name}({}) = {}", self.index(depth), self.expression(&element, depth))
            }
            7 => {
                let elements: Vec<_> = (0..4).map(|_| self.expression(&ty, depth - 1)).collect();
                format!(
                    "val {} = Array[{ty}]({})",
                    self.declare(Type::Array(ty.clone().into()), false),
                    elements.join(", ")
                )
            }
            8 => {
                let from = self.ty();
                let value = self.without_return(|this| this.function(&from, &ty, depth));
                let ty = Type::Function(from.into(), ty.into());
                format!("var {}: {ty} = {value}", self.declare(ty.clone(), false))
            }
            9 => {
                let value = self.without_return(|this| this.expression(&ty, depth));
                format!("lazy val {}: {ty} = {value}", self.declare(ty.clone(), false))
            }
            10 => self.method(depth - 1),
            11 => self.scoped(|this| {
                let (end, index) = (this.expression(&INT, depth - 1), this.declare(INT, false));
                format!("for ({index} <- 0 until ({end} & 7)) {}", this.body(depth))
            }),
            12 => {
                let (index, end) = (self.declare(INT, false), self.random.u32(..12));
                format!("var {index} = 0; while ({index} < {end}) {{ {}; {index} += 1 }}", self.body(depth))
            }
            13 => format!("if ({}) {} else {}", self.expression(&truth, depth), self.body(depth), self.body(depth - 1)),
            14 if let Some(result) = self.result.clone() => {
                format!("if ({}) return {}", self.expression(&truth, depth), self.expression(&result, depth))
            }
            15 => format!("try {} catch {{ case _: RuntimeException => {} }}", self.body(depth), self.body(0)),
            _ => format!("trace += (\"\" + {}).hashCode", self.expression(&ty, depth)),
        }
    }

    pub fn variable(&mut self, test: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let fitting: Vec<_> = self.variables.iter().filter(|it| test(it)).collect();
        self.random.choice(fitting).cloned()
    }
}
