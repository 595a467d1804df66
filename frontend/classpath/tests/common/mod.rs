use scalade_classpath::{ClassPath, Jdk};
use scalade_syntax::{Span, keep};
use scalade_types::{Flags, Sym, SymKind, Ty, defs};

/// Gives this thread the JDK, these entries, and the one library class that Java's types need.
pub fn install(entries: &[std::path::PathBuf]) -> &'static ClassPath {
    let class_path = keep(ClassPath::new(&Jdk::find().unwrap(), entries).unwrap());
    scalade_classpath::install(class_path);
    let array = Sym::new(SymKind::Class, defs().scala, "Array".into(), Flags::FINAL, Span::NONE);
    let element = Sym::new(SymKind::AbstractType, array, "T".into(), Flags::PARAM, Span::NONE);
    array.set_type_params(Sym::list(&[element.with_info(Ty::no_bounds())]));
    defs().scala.raw_decls().enter(array.with_info(Ty::class_info(&[defs().any_ref])));
    class_path
}
