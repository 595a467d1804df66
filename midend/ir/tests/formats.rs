//! The text form and the archive.

use scalade_ir::archive::{self, Archive, ArchiveError};
use scalade_ir::{parse_classes, verify_class};

const TEXT: &str = include_str!("every-construct.ir");

#[test]
fn text_reads_back_as_it_was_printed() {
    let classes = parse_classes(TEXT).unwrap();
    verify_class(&classes[0], None).unwrap();
    assert_eq!(classes.iter().map(ToString::to_string).collect::<String>(), TEXT);
}

#[test]
fn a_syntax_error_names_its_line() {
    let error = parse_classes("class A {\n def f(): void {\n b0:\n frob\n }\n}").unwrap_err();
    assert_eq!(error.to_string(), "line 4: there is no instruction `frob`");
}

#[test]
fn an_archive_gives_back_headers_bodies_and_classes() {
    let classes = parse_classes(TEXT).unwrap();
    let archive = Archive::new(archive::write(classes.iter().rev())).unwrap();
    assert_eq!(archive.names().unwrap(), ["demo/All", "demo/M$"]);
    assert!(!archive.contains("demo/B".into()));
    for class in &classes {
        assert_eq!(archive.class(class.name).unwrap().as_ref(), Some(class));
    }
    let header = archive.header(classes[0].name).unwrap().unwrap();
    assert_eq!((header.bodies[0], &header.class.methods[1].body), (None, &None));
    assert_eq!(archive.body(header.bodies[1].unwrap()).ok(), classes[0].methods[1].body);
}

#[test]
fn a_damaged_or_newer_archive_is_refused() {
    let mut bytes = archive::write(&parse_classes(TEXT).unwrap());
    for length in 0..bytes.len() {
        assert_eq!(Archive::new(&bytes[..length]).err(), Some(ArchiveError::Damaged));
    }
    bytes[4] = 99;
    assert_eq!(Archive::new(&bytes).err(), Some(ArchiveError::TooNew(99)));
}
