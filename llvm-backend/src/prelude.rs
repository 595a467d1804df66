//! The items of `prelude.ll`, and the metadata that every unit starts with.

use rustc_hash::FxHashMap;
use scalade_abi::{self as abi, Class, ThreadHead, flag, module};
use std::mem::offset_of;
use std::sync::LazyLock;

/// The numbers of the nodes in [`METADATA`].
pub mod node {
    pub const UNIT: usize = 0;
    pub const FILE: usize = 1;
    pub const PROTOTYPE: usize = 2;
    pub const EMPTY: usize = 3;
    pub const RARELY: usize = 4;
    pub const MOSTLY: usize = 5;
    pub const NATURAL: usize = 6;
    /// The root of the types for alias analysis.
    pub const MEMORY: usize = 7;
    pub const FRESH: usize = 14;
    pub const LENGTH: usize = 15;
    pub const HEAP: usize = 16;
    pub const HEADER: usize = 17;
    pub const THREAD: usize = 18;
    pub const CARD_MARK: usize = 19;
    pub const FIRST_FREE: usize = 22;
}

/// gdb finds the end of a prologue only if the name of the producer starts as this one does.
pub const METADATA: &str = r#"
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!20, !21}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, producer: "clang LLVM (Scalade)", emissionKind: $DETAIL, nameTableKind: None)
!1 = !DIFile(filename: "scalade", directory: "")
!2 = !DISubroutineType(types: !3)
!3 = !{}
!4 = !{!"branch_weights", i32 1, i32 2000}
!5 = !{!"branch_weights", i32 2000, i32 1}
!6 = !{i32 0, i32 -2147483648}
!7 = !{!"memory"}
!8 = !{!"fresh", !7, i64 0}
!9 = !{!"length", !8, i64 0}
!10 = !{!"heap", !8, i64 0}
!11 = !{!"header", !10, i64 0}
!12 = !{!"thread", !10, i64 0}
!13 = !{!"card", !10, i64 0}
!14 = !{!8, !8, i64 0}
!15 = !{!9, !9, i64 0}
!16 = !{!10, !10, i64 0}
!17 = !{!11, !11, i64 0}
!18 = !{!12, !12, i64 0}
!19 = !{!13, !13, i64 0}
!20 = !{i32 2, !"Debug Info Version", i32 3}
!21 = !{i32 7, !"Dwarf Version", i32 4}
"#;

/// The native methods that are another function under a new name.
pub fn renamed(symbol: &str) -> Option<&'static str> {
    Some(match symbol.strip_prefix("scalade_")? {
        "sqrt" => "llvm.sqrt.f64",
        "floor" => "llvm.floor.f64",
        "ceil" => "llvm.ceil.f64",
        "rint" => "llvm.rint.f64",
        "fma" => "llvm.fma.f64",
        "sin" => "llvm.sin.f64",
        "cos" => "llvm.cos.f64",
        "exp" => "llvm.exp.f64",
        "log" => "llvm.log.f64",
        "log10" => "llvm.log10.f64",
        "pow" => "pow",
        "remainder" => "remainder",
        "tan" => "tan",
        _ => return None,
    })
}

fn constant(name: &str) -> Option<usize> {
    Some(match name {
        "LIMIT" => offset_of!(ThreadHead, limit),
        "STACK_LIMIT" => offset_of!(ThreadHead, stack_limit),
        "KIND" => offset_of!(Class, kind),
        "REFERENCE_ARRAY" => abi::Kind::ReferenceArray as usize,
        "CLASS_SHIFT" => abi::CLASS_SHIFT as usize,
        "CARD_SHIFT" => abi::CARD_SHIFT as usize,
        "BLOCK" => abi::BLOCK,
        "ARRAY_LENGTH" => abi::ARRAY_LENGTH,
        "ARRAY_ELEMENTS" => abi::ARRAY_ELEMENTS,
        "WATCHED" => flag::WATCHED.into(),
        "CARDED" => flag::CARDED.into(),
        "UNINITIALISED" => module::UNINITIALISED as usize,
        "READY" => module::READY as usize,
        "FAILED" => module::FAILED as usize,
        "EMPTY" => node::EMPTY,
        "RARELY" => node::RARELY,
        "MOSTLY" => node::MOSTLY,
        "NATURAL" => node::NATURAL,
        "FRESH" => node::FRESH,
        "LENGTH" => node::LENGTH,
        "HEAP" => node::HEAP,
        "HEADER" => node::HEADER,
        "THREAD" => node::THREAD,
        "CARD_MARK" => node::CARD_MARK,
        _ => return None,
    })
}

fn leading_name(text: &str) -> &str {
    &text[..text.find(|c: char| !c.is_ascii_alphanumeric() && c != '_').unwrap_or(text.len())]
}

pub struct Item {
    /// Still has `$LITERALS` and `$THREAD_STORAGE`, which depend on the program.
    pub text: String,
    /// The globals that it mentions.
    pub needs: Vec<&'static str>,
}

pub fn item(name: &str) -> Option<(&'static str, &'static Item)> {
    static ITEMS: LazyLock<FxHashMap<&str, Item>> = LazyLock::new(|| {
        let items = include_str!("prelude.ll").split("\n\n").filter_map(|source| {
            let mut globals = source.split('@').skip(1).map(leading_name);
            let name = globals.next()?;
            let mut parts = source.split('$');
            let text = parts.next()?.to_owned();
            let text = parts.fold(text, |text, part| match constant(leading_name(part)) {
                Some(number) => format!("{text}{number}{}", &part[leading_name(part).len()..]),
                None => format!("{text}${part}"),
            });
            Some((name, Item { text, needs: globals.collect() }))
        });
        items.collect()
    });
    ITEMS.get_key_value(name).map(|(name, item)| (*name, item))
}
