//! Where diagnostics go, and attempts whose diagnostics may be dropped.

use crate::context::{Cx, Typer};
use scalade_syntax::{Diagnostic, Span, keep};
use scalade_types::{Sym, SymKind};
use std::cell::{Cell, RefCell};

type Check = Box<dyn FnOnce()>;

/// A diagnostic, and what works out its notes. Most are dropped with their attempt, so that waits until the end.
struct Entry {
    diagnostic: Diagnostic,
    explain: Option<Box<dyn FnOnce() -> Vec<String>>>,
}

/// Errors beyond this many get no explanation.
const EXPLAINED: usize = 100;

/// A buffer for one attempt. A symbol made during the attempt reports here even if it is completed later, so a kept
/// attempt forwards to its parent from then on.
#[derive(Default)]
pub struct Sink {
    diagnostics: RefCell<Vec<Entry>>,
    /// What cannot be checked until all symbols can be completed without a cycle.
    deferred: RefCell<Vec<Check>>,
    forward: Cell<Option<&'static Sink>>,
}

impl Sink {
    pub fn new() -> &'static Sink {
        keep(Sink::default())
    }

    fn target(&self) -> &Sink {
        self.forward.get().map_or(self, Sink::target)
    }

    pub fn report(&self, diagnostic: Diagnostic) {
        self.target().diagnostics.borrow_mut().push(Entry { diagnostic, explain: None });
    }

    pub fn first_error(&self) -> Option<Diagnostic> {
        self.diagnostics.borrow().iter().map(|entry| &entry.diagnostic).find(|found| found.is_error()).cloned()
    }

    fn has_errors(&self) -> bool {
        self.diagnostics.borrow().iter().any(|entry| entry.diagnostic.is_error())
    }

    fn pour_into(&self, parent: &'static Sink) {
        parent.target().diagnostics.borrow_mut().append(&mut self.diagnostics.take());
        parent.target().deferred.borrow_mut().append(&mut self.deferred.take());
        self.forward.set(Some(parent));
    }
}

/// The outcome of an attempt that reported errors.
pub struct Failed<T> {
    value: T,
    pub sink: &'static Sink,
}

impl<T> Failed<T> {
    /// Reports the errors after all.
    pub fn accept(self, cx: Cx) -> T {
        self.sink.pour_into(cx.sink);
        self.value
    }
}

impl Cx {
    pub fn report(self, diagnostic: Diagnostic) {
        self.sink.report(diagnostic);
    }

    /// Reports an error with the notes that `explain` gives, which is called only if the user is to see it.
    pub fn report_explained(self, diagnostic: Diagnostic, explain: impl FnOnce(Cx) -> Vec<String> + 'static) {
        let explain = Box::new(move || self.quietly(explain));
        self.sink.target().diagnostics.borrow_mut().push(Entry { diagnostic, explain: Some(explain) });
    }

    pub fn error(self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(span, message));
    }

    pub fn warn(self, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::warning(span, message));
    }

    pub fn defer(self, check: impl FnOnce() + 'static) {
        self.sink.target().deferred.borrow_mut().push(Box::new(check));
    }

    /// Runs `action`, and keeps what it reports only if that holds no error.
    pub fn attempt<T>(self, action: impl FnOnce(Cx) -> T) -> Result<T, Failed<T>> {
        let (sink, (span, outer)) = (Sink::new(), self.typer.place.get());
        self.typer.place.set((span, sink));
        let value = action(Cx { sink, ..self });
        self.typer.place.set((span, outer));
        if sink.has_errors() {
            return Err(Failed { value, sink });
        }
        sink.pour_into(self.sink);
        Ok(value)
    }

    /// Runs `action` and drops all that it reports.
    pub fn quietly<T>(self, action: impl FnOnce(Cx) -> T) -> T {
        let outer = self.typer.place.get();
        let sink = Sink::new();
        self.typer.place.set((outer.0, sink));
        let value = action(Cx { sink, ..self });
        self.typer.place.set(outer);
        value
    }
}

impl Typer {
    pub fn report_cycle(&self, sym: Sym) {
        let (span, sink) = self.place.get();
        let overloaded = || !sym.is_local() && sym.owner().raw_decls().lookup(sym.name(), sym.namespace()).len() > 1;
        let message = match sym.kind() {
            _ if !self.untyped.borrow().contains(&sym) => format!("illegal cyclic reference involving {sym}"),
            SymKind::Method if overloaded() => format!("overloaded {sym} needs a result type"),
            SymKind::Method => format!("recursive {sym} needs a result type"),
            _ => format!("recursive {sym} needs a type"),
        };
        sink.report(Diagnostic::error(span, message).with_related(sym.span(), "defined here"));
    }

    pub fn has_errors(&self) -> bool {
        self.sink.has_errors()
    }

    /// Runs the deferred checks, and gives all that has been reported.
    pub fn finish(&self) -> Vec<Diagnostic> {
        loop {
            let checks = self.sink.deferred.take();
            if checks.is_empty() {
                break;
            }
            checks.into_iter().for_each(|check| check());
        }
        let explained = |(index, Entry { mut diagnostic, explain }): (usize, Entry)| {
            diagnostic.notes.extend(explain.filter(|_| index < EXPLAINED).into_iter().flat_map(|explain| explain()));
            diagnostic
        };
        let mut entries = self.sink.diagnostics.take();
        entries.sort_by_key(|entry| !entry.diagnostic.is_error());
        entries.into_iter().enumerate().map(explained).collect()
    }
}
