//! What a program takes from the jars and folders of its class path, and from damaged ones.

use crate::project::*;
use std::io::{Cursor, Read, Write};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = ZipWriter::new(Cursor::new(vec![]));
    for (name, bytes) in files {
        zip.start_file(*name, SimpleFileOptions::default().compression_method(CompressionMethod::Stored)).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn entry(project: &Project, jar: &str, name: &str) -> Option<Vec<u8>> {
    let (mut archive, mut bytes) = (ZipArchive::new(fs::File::open(project.path(jar)).unwrap()).unwrap(), vec![]);
    archive.by_name(name).ok()?.read_to_end(&mut bytes).unwrap();
    Some(bytes)
}

fn replaced(bytes: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    let at = bytes.windows(old.len()).position(|window| window == old).unwrap();
    [&bytes[..at], new, &bytes[at + old.len()..]].concat()
}

fn printing(expression: &str) -> String {
    format!("object A {{ def main(args: Array[String]) {{ println({expression}) }} }}")
}

#[test]
fn resources_are_found_on_both_targets() {
    let program = r#"package app
      object A {
        def text(in: java.io.InputStream) = if (in == null) "none" else io.Source.fromInputStream(in, "UTF-8").mkString
        def main(args: Array[String]) {
          val names = List("near é.txt", "/top", "/in-jar", "/in-folder", "/META-INF/services/s", "/META-INF/A.SF", "top")
          println(names.map(name => text(getClass.getResourceAsStream(name))))
          println(text(getClass.getResource("near é.txt").openStream) + text(getClass.getClassLoader.getResourceAsStream("top")))
          val top = getClass.getResource("/top")
          println(io.Source.fromFile(top.getPath).mkString + io.Source.fromFile(top.toURI).mkString)
        } }"#;
    let files = [("a.scala", program), ("data/app/near é.txt", "né"), ("data/top", "t"), ("more/in-folder", "f")];
    let project = Project::with(&files);
    let service = "META-INF/services/s";
    project
        .write("lib/a.jar", zipped(&[("in-jar", b"j"), ("top", b"hidden"), (service, b"a"), ("META-INF/A.SF", b"!")]));
    project.write("lib/b.jar", zipped(&[(service, b"b"), ("../outside", b"!"), ("/absolute", b"!")]));
    let expected = "List(né, t, j, f, a\nb, none, none)\nnét\ntt\n";
    project.scalade("run -O0 --no-jvm a.scala --resources data -cp lib/*:more").prints(expected);
    project.scalade("build --target jvm a.scala --resources data -cp lib/*:more:.").prints("");
    project.java("a.jar").prints(expected);
    assert!(["../outside", "/absolute", "a.scala"].iter().all(|name| entry(&project, "a.jar", name).is_none()));
    project.scalade("build a.scala --resources gone").fails_in_one_sentence(2, &["resources gone"]);
}

#[test]
fn a_multi_release_jar_is_bundled_or_referred_to() {
    let class = |members: &str| format!("public class Which {{ public static String old() {{ return {members} }}");
    let (old, new) = (class("\"old\"; }"), class("\"new\"; } public static int added() { return 1; }"));
    let program = printing("Which.old + Which.added");
    let project = Project::with(&[("old/Which.java", &old), ("new/Which.java", &new), ("a.scala", &program)]);
    project.shell("javac old/Which.java && javac new/Which.java").prints("");
    let [old, new] = ["old", "new"].map(|folder| fs::read(project.path(folder).join("Which.class")).unwrap());
    let jar = zipped(&[
        ("META-INF/MANIFEST.MF", b"Manifest-Version: 1.0\r\nMulti-Release: true\r\n\r\n"),
        ("Which.class", &old),
        ("META-INF/versions/11/Which.class", &new),
        ("META-INF/versions/999/Which.class", &old),
    ]);
    let name = format!("lib/{}é %.jar", "long".repeat(20));
    project.write(&name, jar);
    project.scalade("run -O0 a.scala -cp lib/*").prints("new1\n");
    project.scalade("run --target jvm a.scala -cp lib/*").prints("new1\n");
    project.scalade("build --target jvm --thin a.scala -cp lib/* -o out/a.jar").prints("");
    assert_eq!(entry(&project, "out/a.jar", "Which.class"), None);
    project.shell("mkdir moved && mv out lib moved").prints("");
    project.java("moved/out/a.jar").prints("new1\n");
}

#[test]
fn a_bad_jar_is_named_with_a_remedy() {
    let java = "public class Child extends Parent { public static int one() { return 1; } }\n\
                class Parent { public int two() { return 2; } }";
    let (one, two) = (printing("Child.one"), printing("new Child().two"));
    let project = Project::with(&[("Child.java", java), ("one.scala", &one), ("two.scala", &two)]);
    project.shell("javac Child.java").prints("");
    let child = fs::read(project.path("Child.class")).unwrap();
    let with = |jar: &[u8], command: &str| {
        project.write("x.jar", jar);
        project.scalade(&format!("{command} -cp x.jar"))
    };

    let whole = zipped(&[("Child.class", &child), ("data", b"contents")]);
    with(&whole[..whole.len() / 2], "check one.scala").fails_in_one_sentence(2, &["x.jar", "again"]);
    let cut = zipped(&[("Child.class", &child[..40])]);
    with(&cut, "check one.scala").fails_in_one_sentence(2, &["Child.class in x.jar is damaged"]);
    let changed = replaced(&whole, b"contents", b"CONTENTS");
    with(&changed, "build --target jvm one.scala").fails_in_one_sentence(2, &["data in x.jar", "again"]);
    with(&whole, "check two.scala").fails(1, &["`Parent`", "add its jar to `-cp`"]);

    // The mark of scalac is an attribute of the class.
    let of_scalac = zipped(&[("Child.class", &replaced(&child, b"\0\x0aSourceFile", b"\0\x08ScalaSig"))]);
    let advice = ["`x.jar` was compiled by scalac", "from source"];
    with(&of_scalac, "check one.scala").fails(0, &advice);
    with(&of_scalac, "build -O0 one.scala").fails(1, &advice);

    project.scalade("build --lib Child.java one.scala -o library.jar").prints("");
    let names = ["META-INF/scalade/signatures", "META-INF/scalade/ir"];
    let [mut signatures, ir] = names.map(|name| entry(&project, "library.jar", name).unwrap());
    signatures[4] = 200;
    let later = zipped(&[(names[0], &signatures), (names[1], &ir)]);
    with(&later, "check one.scala").fails_in_one_sentence(2, &["`x.jar`", "later Scalade", "upgrade"]);
}
