//! What a program's calls may look up by reflection.

use crate::ClassSource;
use rustc_hash::FxHashSet;
use scalade_ir::{Body, Const, Name, Op, Ty, Value};

const STRUCTURAL_CALLS: &str = "scala/runtime/StructuralCalls$";

#[derive(Default)]
pub struct Demand {
    /// The constant names by which members are looked up.
    pub member_names: FxHashSet<Name>,
    /// The classes that are looked up by constant names, asked directly for their members, or listed by the user.
    pub named: Vec<Name>,
    /// The classes that the program's own code mentions in `classOf`.
    pub literals: FxHashSet<Name>,
    /// The classes that the program's own code tests for or casts to.
    pub expected: FxHashSet<Name>,
    /// Whether the program looks up classes by computed names.
    pub finds_any_class: bool,
    /// Whether the program lists members, or looks them up by computed names.
    pub finds_any_member: bool,
    pub finds_constructors: bool,
    pub finds_enum_constants: bool,
    pub serialises: bool,
    pub deserialises: bool,
    /// Library classes that list the members of their subclasses.
    pub introspective: FxHashSet<Name>,
}

pub fn is_library_class(name: Name) -> bool {
    ["java/", "scala/", "scalade/"].iter().any(|package| name.starts_with(package))
}

impl Demand {
    pub fn new(source: &dyn ClassSource) -> Demand {
        Demand { named: source.reflected_classes(), ..Demand::default() }
    }

    /// Notes the look-ups that a body of the class `caller` makes.
    pub fn observe(&mut self, caller: Name, body: &Body) {
        if caller.starts_with("java/lang/Class") || caller == STRUCTURAL_CALLS {
            return;
        }
        self.serialises |= caller == "java/io/ObjectStreamClass";
        self.deserialises |= caller == "java/io/ObjectInputStream";
        let own = !is_library_class(caller);
        for inst in body.insts() {
            match &inst.op {
                Op::Const(Const::Class(Ty::Class(class))) if own => self.literals.extend([*class]),
                Op::Cast(Ty::Class(class), _) | Op::IsInstance(Ty::Class(class), _) if own => {
                    self.expected.extend([*class]);
                }
                Op::Call(_, method, arguments) => {
                    self.observe_call(caller, (method.class.as_str(), method.signature.name.as_str()), arguments, body);
                }
                _ => {}
            }
        }
    }

    fn observe_call(&mut self, caller: Name, method: (&str, &str), arguments: &[Value], body: &Body) {
        let text = || {
            arguments.iter().find_map(|&argument| match constant(body, argument)? {
                Const::String(text) => Some(Name::from(&String::from_utf16_lossy(text))),
                _ => None,
            })
        };
        match method {
            (STRUCTURAL_CALLS, _) => return self.member_names.extend(text()),
            ("java/lang/Class", "forName") | ("java/lang/ClassLoader", "loadClass") => {
                return match text() {
                    Some(name) => self.named.push(name.replace('.', "/").into()),
                    None => self.finds_any_class = true,
                };
            }
            ("java/lang/Class", "getEnumConstants") => return self.finds_enum_constants = true,
            ("java/lang/Class", "getMethod" | "getDeclaredMethod" | "getField" | "getDeclaredField") => match text() {
                Some(name) => self.member_names.extend([name]),
                None => self.lists_members(caller),
            },
            ("java/lang/Class", "getMethods" | "getDeclaredMethods" | "getFields" | "getDeclaredFields") => {
                self.lists_members(caller);
            }
            ("java/lang/Class", name) if name == "newInstance" || name.contains("Constructor") => {
                self.finds_constructors = true;
            }
            _ => return,
        }
        if let Some(Const::Class(Ty::Class(receiver))) = constant(body, arguments[0]) {
            self.named.push(*receiver);
        }
    }

    fn lists_members(&mut self, caller: Name) {
        if is_library_class(caller) {
            self.introspective.extend(caller.split('$').next().map(Name::from));
        } else {
            self.finds_any_member = true;
        }
    }
}

fn constant(body: &Body, value: Value) -> Option<&Const> {
    match &body.insts().find(|inst| inst.result == Some(value))?.op {
        Op::Const(constant) => Some(constant),
        _ => None,
    }
}
