//! Scripts. Their statements are the members of a class, so that they can refer to each other in any order:
//!
//! `object ScriptMain { def main(args: Array[String]): Unit = { final class Script { statements }; new Script; () } }`

use super::{Parser, parse_by};
use crate::ast::*;
use crate::lexer::{Kind, Lexer};
use crate::{Constant, Diagnostic, FileId, Name, Span, keep, keep_all, names};

pub const SCRIPT_OBJECT: &str = "ScriptMain";

/// None if the file starts with a package, or holds only what any source may hold.
pub fn parse_script(file: FileId) -> Option<(CompilationUnit, Vec<Diagnostic>)> {
    if Lexer::new(file).next_token().kind == Kind::Package {
        return None;
    }
    let (unit, diagnostics) = parse_by(file, |parser| keep_all(parser.statements(Kind::End, Parser::member)));
    let is_script = unit.stats.iter().any(|stat| !matches!(stat, Stat::Class(_) | Stat::Import(_)));
    let wrapped = || keep_all([wrap(unit.stats, Span::at(file, 1, 1))]);
    is_script.then(|| (CompilationUnit { stats: wrapped(), ..unit }, diagnostics))
}

fn wrap(body: List<Stat>, span: Span) -> Stat {
    let (name, mods) = (Name::new("Script"), Modifiers::default());
    let class = ClassDef::empty(Modifiers { flags: Mods::FINAL, ..mods }, ClassKind::Class, name, span);
    let run = Expr::construct(Type::ident(name, span), [], span);
    let stats = [Stat::Class(keep(ClassDef { body, ..class })), Stat::Expr(keep(run))];
    let strings = Type::library(&[], "Array", span).apply([Type::library(&["Predef"], "String", span)], span);
    let args = ValDef { ty: Some(keep(strings)), ..ValDef::plain(Mods::empty(), Name::new("args"), None, span) };
    let main = DefDef {
        mods,
        name: names::MAIN,
        type_params: &[],
        params: keep_all([keep_all([args])]),
        result: Some(keep(Type::library(&[], "Unit", span))),
        rhs: Some(keep(Expr::block(stats, Expr::literal(Constant::Unit, span), span))),
        span,
    };
    let object = ClassDef::empty(mods, ClassKind::Object, Name::new(SCRIPT_OBJECT), span);
    Stat::Class(keep(ClassDef { body: keep_all([Stat::Def(keep(main))]), ..object }))
}
