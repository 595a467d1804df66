//! Checks the methods that are C functions, or that C calls, and records for the linker what erasure would lose.
//!
//! ```text
//! @extern @link("z") object Z { @native def f(g: Int => Unit): Int }   =>   extern(symbol "f", libraries, shapes ["IV"])
//! @export def add(a: Int): Long                                        =>   export(symbol "add", "int64_t add(int32_t a)")
//! ```

use crate::erasure::Erasure;
use crate::metadata::parameters;
use crate::program::{Nesting, Program};
use scalade_ir::{self as ir, Detail, Element, Metadata, Subject};
use scalade_syntax::{Constant, Diagnostic};
use scalade_types::{Annotation, AnnotationArg, Sym, Ty, TyKind, defs};

const MOST_CALLBACK_PARAMETERS: usize = 8;
const PASSABLE: &str = "C takes and gives the primitive types, `Ptr` and `String`; it also takes arrays of \
                        primitives, functions of up to eight parameters, and a last parameter `Any*`";

/// Each primitive type's name, its letter in the shape of a callback, and its name in C.
const PRIMITIVES: [(&str, char, &str); 9] = [
    ("scala.Unit", 'V', "void"),
    ("scala.Boolean", 'Z', "bool"),
    ("scala.Byte", 'B', "int8_t"),
    ("scala.Short", 'S', "int16_t"),
    ("scala.Char", 'C', "uint16_t"),
    ("scala.Int", 'I', "int32_t"),
    ("scala.Long", 'J', "int64_t"),
    ("scala.Float", 'F', "float"),
    ("scala.Double", 'D', "double"),
];

/// The words of C and C++ that Scala allows as names.
const RESERVED: &str = "and asm auto bool break char const continue default delete double enum explicit export extern \
                        float friend goto inline int long mutable namespace not operator or public register restrict \
                        short signed sizeof static struct switch template typedef typename union unsigned using \
                        virtual void volatile xor";

type Checked<T> = Result<T, Diagnostic>;

pub fn run(program: &mut Program, erasure: &Erasure) {
    for class in program.classes.iter_mut().filter(|class| class.sym.exists()) {
        let owner = if class.sym.is_module_class() { class.sym.module() } else { class.sym };
        let is_static_object = class.sym.is_module_class() && class.nesting == Nesting::Static;
        let is_extern = owner.annotation("scalade.c.extern").is_some();
        for member in class.sym.decls().all() {
            let is_external = is_extern && member.annotation("scala.native").is_some();
            if !is_external && member.annotation("scalade.c.export").is_none() {
                continue;
            }
            let annotation = if !is_static_object || !member.is_method() {
                Err(Diagnostic::error(member.span(), "a C function must be a method of an object outside any class"))
            } else if is_external {
                external(owner, member)
            } else {
                exported(member)
            };
            match annotation {
                Ok(annotation) => class.header.metadata.push(Metadata {
                    subject: Subject::Method(erasure.signature(member)),
                    detail: Detail::Annotation(annotation),
                }),
                Err(error) => program.diagnostics.push(error),
            }
        }
    }
}

fn text(text: &str) -> Element {
    Element::Const(ir::Ty::class("java/lang/String"), ir::Const::string(text))
}

fn argument(annotated: Sym, annotation: &Annotation) -> Checked<String> {
    match annotation.args.first().map(|arg| arg.1) {
        Some(AnnotationArg::Constant(Constant::String(units))) if !units.is_empty() => {
            Ok(String::from_utf16_lossy(units))
        }
        _ => Err(Diagnostic::error(
            annotated.span(),
            format!("`@{}` needs a name, as a constant", annotation.class.name()),
        )),
    }
}

fn is_c_name(name: &str) -> bool {
    name.starts_with(|c: char| !c.is_ascii_digit())
        && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && !RESERVED.split(' ').any(|word| word == name)
}

fn symbol(method: Sym) -> Checked<String> {
    let given = method.annotation("scalade.c.name").map(|name| argument(method, name)).transpose()?;
    match given.unwrap_or_else(|| method.name().to_string()) {
        name if is_c_name(&name) && name != "main" && !name.starts_with("scalade_") => Ok(name),
        name => Err(Diagnostic::error(method.span(), format!("`{name}` cannot be the name of a C function"))
            .with_note("give it another with `@name(\"...\")`")),
    }
}

/// The class of a type, and its arguments.
fn parts(ty: Ty) -> Option<(Sym, &'static [Ty])> {
    match ty.widen_dealias().kind() {
        TyKind::Existential(_, inner) => parts(inner),
        TyKind::Ref(_, class, args) => Some((class, args)),
        _ => None,
    }
}

fn primitive(ty: Ty) -> Option<(char, &'static str)> {
    let (class, _) = parts(ty)?;
    PRIMITIVES.iter().find(|(name, ..)| class.has_full_name(name)).map(|&(_, letter, name)| (letter, name))
}

/// The letter of a type that can cross in both directions.
fn letter(ty: Ty) -> Option<char> {
    match parts(ty)?.0 {
        class if class.has_full_name("scalade.c.Ptr") => Some('P'),
        class if class.has_full_name("java.lang.String") => Some('T'),
        _ => primitive(ty).map(|(letter, _)| letter),
    }
}

fn parameter_letter(ty: Ty) -> Option<char> {
    letter(ty).filter(|&letter| letter != 'V')
}

/// A callback gives no string, since nobody would own it.
fn shape(ty: Ty) -> Option<String> {
    let (result, params) = parts(ty)?.1.split_last()?;
    let is_function =
        params.len() <= MOST_CALLBACK_PARAMETERS && parts(defs().function(params, *result))?.0 == parts(ty)?.0;
    let letters =
        params.iter().map(|&ty| parameter_letter(ty)).chain([letter(*result).filter(|&letter| letter != 'T')]);
    letters.collect::<Option<String>>().filter(|_| is_function)
}

fn refusal(place: Sym, ty: Ty) -> Diagnostic {
    Diagnostic::error(place.span(), format!("the type `{ty}` cannot cross between Scala and C here"))
        .with_note(PASSABLE)
}

fn external(object: Sym, method: Sym) -> Checked<ir::Annotation> {
    let (params, mut shapes) = (parameters(method), Vec::new());
    for (index, &(param, ty)) in params.iter().enumerate() {
        let is_array = ty.widen_dealias().as_array().and_then(primitive).is_some_and(|(letter, _)| letter != 'V');
        let is_variadic = matches!(ty.kind(), TyKind::Repeated(..)) && index + 1 == params.len();
        if parameter_letter(ty).is_none() && !is_array && !is_variadic {
            shapes.push(text(&shape(ty).ok_or_else(|| refusal(param, ty))?));
        }
    }
    let result = method.info().final_result();
    letter(result).ok_or_else(|| refusal(method, result))?;
    let links = object.annotations().iter().filter(|it| it.class.has_full_name("scalade.c.link"));
    let libraries = links.map(|link| Ok(text(&argument(object, link)?))).collect::<Checked<_>>()?;
    let elements = vec![
        ("symbol".into(), text(&symbol(method)?)),
        ("libraries".into(), Element::Array(libraries)),
        ("shapes".into(), Element::Array(shapes)),
    ];
    Ok(ir::Annotation { class: "scalade/c/extern".into(), elements })
}

/// What stands before a name in its declaration.
fn c_type(ty: Ty) -> Option<String> {
    Some(match letter(ty)? {
        'T' => "char *".into(),
        'P' => match parts(ty)?.1.first().map(|&target| (letter(target), target)) {
            Some((Some('B'), _)) => "char *".into(),
            Some((Some(letter), target)) if letter != 'T' => c_type(target)? + "*",
            _ => "void *".into(),
        },
        _ => format!("{} ", primitive(ty)?.1),
    })
}

fn exported(method: Sym) -> Checked<ir::Annotation> {
    let declare = |(param, ty): (Sym, Ty)| {
        let ty = parameter_letter(ty).zip(c_type(ty)).ok_or_else(|| refusal(param, ty))?;
        let name = Some(param.name().as_str()).filter(|name| is_c_name(name)).unwrap_or_default();
        Ok(format!("{}{}{name}", if ty.0 == 'T' { "const " } else { "" }, ty.1).trim_end().to_owned())
    };
    let params = parameters(method).into_iter().map(declare).collect::<Checked<Vec<_>>>()?;
    let params = if params.is_empty() { "void".into() } else { params.join(", ") };
    let (symbol, result) = (symbol(method)?, method.info().final_result());
    let prototype = format!("{}{symbol}({params})", c_type(result).ok_or_else(|| refusal(method, result))?);
    let elements = vec![("symbol".into(), text(&symbol)), ("prototype".into(), text(&prototype))];
    Ok(ir::Annotation { class: "scalade/c/export".into(), elements })
}
