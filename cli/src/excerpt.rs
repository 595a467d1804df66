//! A diagnostic for a person: its text, and the lines of the source with the places underlined.

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Renderer, Snippet};
use scalade_syntax::{Diagnostic, FileId, Span};
use std::ops::Range;

const DEFINING_WORDS: [&str; 7] = ["def", "val", "var", "class", "trait", "object", "type"];

pub fn render(diagnostic: &Diagnostic) -> String {
    let Diagnostic { span, message, related, notes, .. } = diagnostic;
    let mut files: Vec<FileId> = span.exists().then_some(span.file).into_iter().collect();
    for (place, _) in related {
        files.extend((!files.contains(&place.file)).then_some(place.file));
    }
    let level = if diagnostic.is_error() { Level::ERROR } else { Level::WARNING };
    let mut group = Group::with_title(level.primary_title(message));
    for file in files {
        let labelled = related.iter().map(|(place, label)| (*place, Some(label.as_str())));
        let places: Vec<_> = [(*span, None)].into_iter().chain(labelled).filter(|(it, _)| it.file == file).collect();
        group = group.element(snippet(file, &places));
    }
    let group = group.elements(notes.iter().map(|note| Level::NOTE.message(note)));
    let text = Renderer::styled().render(&[group]);
    if span.exists() { with_column_of_point(&text, *span) + "\n" } else { text }
}

/// The heading names the same column as the other formats do, wherever the underline starts.
fn with_column_of_point(text: &str, span: Span) -> String {
    let place = |span: Span| format!(":{}:{}\n", span.line(), span.column());
    text.replacen(&place(Span { point: underlined(span).start as u32, ..span }), &place(span), 1)
}

/// The place without a label is the diagnostic's own.
fn snippet<'a>(file: FileId, places: &[(Span, Option<&'a str>)]) -> Snippet<'a, Annotation<'a>> {
    let start = places.iter().map(|(span, _)| line_of(*span).start).min().unwrap_or(0);
    let end = places.iter().map(|(span, _)| line_of(*span).end).max().unwrap_or(0);
    let annotation = |&(span, label): &(Span, Option<&'a str>)| {
        let (kind, range) = (label.map_or(AnnotationKind::Primary, |_| AnnotationKind::Context), underlined(span));
        kind.span(range.start - start..range.end - start).label(label)
    };
    let snippet = Snippet::source(&file.text()[start..end]).line_start(file.line_of(start as u32) as usize);
    snippet.path(file.path()).annotations(places.iter().map(annotation))
}

/// The line of the point, without its break.
fn line_of(span: Span) -> Range<usize> {
    let (text, start) = (span.file.text(), span.file.line_start(span.point) as usize);
    start..text[start..].find(['\n', '\r']).map_or(text.len(), |length| start + length)
}

/// As much of a span as lies on the line of its point. Of a definition, that is its name.
fn underlined(span: Span) -> Range<usize> {
    let (text, line) = (span.file.text(), line_of(span));
    let within = |offset: u32| text.floor_char_boundary((offset as usize).clamp(line.start, line.end));
    let (start, point, end) =
        (within(span.start.min(span.point)), within(span.point), within(span.end.max(span.point)));
    if text[start..point].split_whitespace().next_back().is_some_and(|word| DEFINING_WORDS.contains(&word)) {
        let rest = &text[point..end];
        let is_word = rest.starts_with(char::is_alphabetic);
        let length = match rest.strip_prefix('`') {
            Some(quoted) => quoted.find('`').map(|length| length + 2),
            None => rest.find(|c: char| c.is_whitespace() || "([{;,".contains(c) || is_word && c == ':'),
        };
        return point..point + length.unwrap_or(rest.len());
    }
    point - text[start..point].trim_start().len()..end
}
