//! The place in the sources that a thread is working on, for the report of a crash.

use crate::Span;
use std::cell::Cell;

thread_local! {
    static FOCUS: Cell<Span> = const { Cell::new(Span::NONE) };
}

#[inline]
pub fn set(span: Span) {
    FOCUS.set(span);
}

pub fn get() -> Span {
    FOCUS.get()
}
