//! What `@deprecated` and its kin say about a symbol.

use crate::{AnnotationArg, Sym};
use scalade_syntax::Constant;

impl Sym {
    /// The words "deprecated since 1.0: reason", if the symbol has the annotation of this full name. There are none
    /// for a `user` that is itself deprecated, or lies in something that is.
    pub fn deprecation(self, class: &str, user: Sym) -> Option<String> {
        let annotation = self.annotation(class)?;
        let is_deprecated = |sym: Sym| sym.annotation("scala.deprecated").is_some();
        if user.owners().any(|owner| is_deprecated(owner) || owner.is_class() && is_deprecated(owner.linked_class())) {
            return None;
        }
        let part = |lead: &str, index: usize| match annotation.args.get(index) {
            Some((_, AnnotationArg::Constant(Constant::String(text @ [_, ..])))) => {
                format!("{lead}{}", String::from_utf16_lossy(text).split_whitespace().collect::<Vec<_>>().join(" "))
            }
            _ => String::new(),
        };
        Some(format!("deprecated{}{}", part(" since ", 1), part(": ", 0)))
    }
}
