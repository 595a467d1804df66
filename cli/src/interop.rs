//! What the command makes of the class path and of C functions, on either target.

use crate::failure::{AboutFile, Failure, Result};
use crate::javac;
use crate::session::Session;
use scalade_classpath::ClassPath;
use scalade_ir::{Class, Detail};
use scalade_syntax::{Diagnostic, Span, keep};
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

/// Those that the user names, and `src/main/resources` for sources in `src/main/scala` or `src/main/java`.
pub fn resource_folders(session: &Session) -> Vec<PathBuf> {
    let beside = |source: &PathBuf| {
        let is_root = |folder: &&Path| folder.ends_with("src/main/scala") || folder.ends_with("src/main/java");
        Some(std::path::absolute(source).ok()?.ancestors().find(is_root)?.with_file_name("resources"))
    };
    let usual: BTreeSet<PathBuf> = session.paths.iter().filter_map(beside).collect();
    let named = &session.options.resources;
    let is_new = |folder: &PathBuf| named.iter().all(|other| other.canonicalize().ok() != folder.canonicalize().ok());
    named.iter().cloned().chain(usual.into_iter().filter(|folder| folder.is_dir() && is_new(folder))).collect()
}

/// The resources, the classes of the Java sources, and if asked for, the user's jars and folders.
pub fn whole_class_path(
    session: &Session,
    java: Option<&javac::Classes>,
    with_users: bool,
) -> Result<&'static ClassPath> {
    let users = if with_users { session.options.classpath() } else { Vec::new() };
    let entries: Vec<PathBuf> = java.map(javac::Classes::folder).into_iter().chain(users).collect();
    let class_path =
        ClassPath::new(&session.jdk, &entries).and_then(|it| it.with_resources(&resource_folders(session)));
    class_path.map(keep).map_err(Failure::usage)
}

/// The class path as a thin jar names it. What the user gave by a relative path can move together with the jar.
pub fn referred(session: &Session, jar: &Path) -> Result<Vec<PathBuf>> {
    let folder = Path::new(".").join(jar.parent().unwrap_or(jar));
    let folder = std::fs::create_dir_all(&folder).and_then(|()| folder.canonicalize()).writing(&folder)?;
    let refer = |entry: PathBuf| {
        let mut path = entry.clone();
        if entry.is_relative() {
            // A link that names the jar is to stay a link, so only its folder is resolved.
            let (parent, name) = entry.parent().zip(entry.file_name()).unwrap_or((&entry, "".as_ref()));
            let whole = Path::new(".").join(parent).canonicalize().reading(&entry)?.join(name);
            let common = whole.components().zip(folder.components()).take_while(|(a, b)| a == b).count();
            path = folder.components().skip(common).map(|_| "..").collect();
            path.extend(whole.components().skip(common));
        }
        Ok(if entry.is_dir() { Path::new(".").join(path).join("") } else { path })
    };
    session.options.classpath().into_iter().map(refer).collect()
}

pub fn about_scalac(jar: &Path) -> String {
    format!("`{}` was compiled by scalac: build it from source with `scalade build --lib`", jar.display())
}

/// What the type checker has found of the class path, and may be the reason for its errors.
pub fn class_path_warnings(class_path: &ClassPath, well_typed: bool) -> Vec<Diagnostic> {
    let of_scalac = |jar: &PathBuf| {
        Diagnostic::warning(Span::NONE, about_scalac(jar)).with_note("until then its classes are read as Java's")
    };
    let mut warnings: Vec<Diagnostic> = class_path.of_scalac().iter().map(of_scalac).collect();
    if !well_typed && warnings.is_empty() && !class_path.entries().is_empty() {
        let absent = |name| format!("the class path mentions the class `{name}`, and lacks it: add its jar to `-cp`");
        warnings.extend(
            scalade_classpath::absent_classes().into_iter().map(|it| Diagnostic::warning(Span::NONE, absent(it))),
        );
    }
    warnings
}

/// A jar cannot call C.
pub fn refuse_c_functions(classes: &[Class]) -> Result<()> {
    let is_external = |detail: &Detail| matches!(detail, Detail::Annotation(it) if it.class == "scalade/c/extern");
    let Some(class) = classes.iter().find(|class| class.metadata.iter().any(|it| is_external(&it.detail))) else {
        return Ok(());
    };
    let object = class.name.trim_end_matches('$').replace(['/', '$'], ".");
    Err(Failure::Program(format!(
        "`{object}` declares C functions, which only a native program can call: leave out `--target jvm`"
    )))
}
