//! Compiles many classes, in batches that threads share out. No class depends on which batch it is in.

use crate::Error;
use crate::class::{Compiled, compile_with_mirror};
use crate::hierarchy::{Hierarchy, Lookup, Origins};
use crate::inline::{self, ClosureUses, Targets};
use rayon::prelude::*;
use scalade_ir::Class;

/// Each batch reads the library's classes anew, which takes as long as compiling a few dozen.
const BATCH: usize = 400;

/// The class files of these classes and of their mirror classes, sorted by name. Given the `code` of the libraries, it
/// inlines function literals, and leaves out the classes of those that are then unused.
pub fn compile_all<'a>(
    classes: impl Iterator<Item = &'a Class>,
    origins: &Origins,
    code: Option<Lookup>,
) -> Result<Vec<Compiled>, Error> {
    let (mut closures, mut needed): (Vec<&Class>, Vec<&Class>) =
        classes.partition(|class| code.is_some() && inline::is_closure(class));
    let (mut all, mut uses) = (Vec::new(), ClosureUses::default());
    while !needed.is_empty() {
        let batches: Vec<_> = needed.par_chunks(BATCH).map(|batch| compile_batch(batch, origins, code)).collect();
        for batch in batches {
            let (compiled, more) = batch?;
            all.extend(compiled);
            uses.extend(more);
        }
        needed = closures.extract_if(.., |class| uses.needs(class.name)).collect();
    }
    all.sort_by_key(|class| class.name.as_str());
    Ok(all)
}

fn compile_batch(
    classes: &[&Class],
    origins: &Origins,
    code: Option<Lookup>,
) -> Result<(Vec<Compiled>, ClosureUses), Error> {
    let hierarchy = Hierarchy::new(origins);
    let targets = code.map(|code| Targets::new(code, &hierarchy));
    let mut compiled = Vec::new();
    for mut class in classes.iter().copied().cloned() {
        targets.iter().for_each(|targets| inline::inline_closures(&mut class, targets));
        compiled.extend(compile_with_mirror(class, &hierarchy)?);
    }
    Ok((compiled, targets.map(|targets| targets.uses.into_inner()).unwrap_or_default()))
}
