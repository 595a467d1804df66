//! The parser, through its one entry point. Sugar is tested against the code that it stands for.

use scalade_syntax::ast::{ExprKind, Mods, Stat};
use scalade_syntax::{Constant, FileId, parse};

fn statements(path: &str, text: &str) -> &'static [Stat] {
    let (unit, errors) = parse(FileId::add(path, text.to_owned()));
    assert_eq!(errors, [], "in {text}");
    unit.stats
}

fn members(body: &str) -> &'static [Stat] {
    let [Stat::Class(object)] = statements("a.scala", &format!("object A {{\n{body}\n}}")) else { panic!("{body}") };
    object.body
}

/// The trees as text, without their places and the marks of what the parser made.
fn shape(stats: &[Stat]) -> String {
    let text = format!("{stats:?}").replace(" | SYNTHETIC", "").replace("SYNTHETIC", "0x0");
    let mut parts = text.split("Span {");
    let first = parts.next().unwrap_or_default();
    parts.fold(first.to_owned(), |shape, part| shape + part.split_once('}').unwrap().1)
}

#[track_caller]
fn same(sugar: &str, plain: &str) {
    let plain = plain.replace("S.", "_root_.scala.");
    assert_eq!(shape(members(sugar)), shape(members(&plain)), "{sugar}");
}

fn literal(text: &str) -> Constant {
    match members(text) {
        [Stat::Expr(expr)] if let ExprKind::Literal(value) = expr.kind => value,
        other => panic!("{text} is {other:?}"),
    }
}

fn errors(path: &str, text: &str) -> Vec<(u32, String)> {
    parse(FileId::add(path, text.to_owned())).1.into_iter().map(|error| (error.span.line(), error.message)).collect()
}

#[test]
fn numbers_have_their_values() {
    assert_eq!(literal("017"), Constant::Int(15));
    assert_eq!(literal("0xFFFFFFFF"), Constant::Int(-1));
    assert_eq!(literal("-2147483648"), Constant::Int(i32::MIN));
    assert_eq!(literal("-9223372036854775808L"), Constant::Long(i64::MIN));
    assert_eq!(literal("1."), Constant::Double(1f64.to_bits()));
    assert_eq!(literal("09.5e1"), Constant::Double(95f64.to_bits()));
    assert_eq!(literal("-0.f"), Constant::Float((-0f32).to_bits()));
    same("1.toString; 1.equals(2); 1.+(2)", "(1).toString; (1).equals(2); 1.0 + 2");
}

#[test]
fn escapes_are_decoded() {
    assert_eq!(literal(r#""\t\101\400\\u0041\u0041""#), Constant::string("\tA 0\\u0041A"));
    assert_eq!(literal(r#""""a\n\u0041"""""#), Constant::string("a\\nA\""));
    assert_eq!(literal(r"'\u000a'"), Constant::Char(10));
    assert_eq!(literal(r#""\ud800""#), Constant::String(&[0xd800]));
    same(r"v\u0061l \uuu0078 \u003d y ⇒ 'z /* a /* b */ */", r#"val x = y => S.Symbol("z")"#);
}

#[test]
fn line_breaks_separate_statements_only_where_they_can() {
    same("a +\n b\n c\n .d\n (e)", "a + b; c.d; e");
    same("a b\n\n c", "a.b; c");
    same("f\n { a }\n g\n\n { b }", "f(a); g; b");
    same("f(a\n + b)", "f(a + b)");
    same("if (a)\n\n b;\n else c", "if (a) b else c");
    same(
        "x match { case a\n if b => c\n d\n case class E()\n case _ => }",
        "x match { case a if b => c; d; case class E(); case _ => () }",
    );
}

#[test]
fn operators_group_by_their_first_and_last_characters() {
    same("a += b || c max d * -e", "a.+=(b.||(c).max(d.*(e.unary_-)))");
    same("a == b < c; a - b - c; a op (b, c); a b", "a.==(b.<(c)); a.-(b).-(c); a.op(b, c); a.b");
    same("a.$amp$amp(b.x_$eq); 1.`a`", "a.&&(b.x_=); (1).a");
    same("a :: b :: c", "{ val x$2 = a; { val x$1 = b; c.::(x$1) }.::(x$2) }");
    same("type T = A op B op C; type U = A :: B :: C", "type T = op[op[A, B], C]; type U = ::[A, ::[B, C]]");
    same("x match { case a :: b :: c | d op (e, f) => }", "x match { case ::(a, ::(b, c)) | op(d, e, f) => }");
}

#[test]
fn the_nearest_larger_expression_binds_a_placeholder() {
    same("g(f(_), _ + (_: T))", "g(x$1 => f(x$1), (x$2, x$3: T) => x$2 + (x$3: T))");
    same("f(_: _*)", "(x$1) => f(x$1: _*)");
    same("f(_ => 1, (_))", "(x$2) => f(x$1 => 1, x$2)");
}

#[test]
fn comprehensions_become_calls() {
    same("for (a <- b if c; d <- e) yield f", "b.withFilter(a => c).flatMap(a => e.map(d => f))");
    same(
        "for (a <- b; c = d) e",
        "b.map(a => { val c = d; (a, c) }).foreach(x$1 => (x$1: @S.unchecked) match { case (a, c) => e })",
    );
    assert!(shape(members("for (Some(a) <- b) c")).contains("Refutable"));
}

#[test]
fn definitions_lose_their_sugar() {
    same("val a, b: T = e; def f(); def g { a }", "val a: T = e; val b: T = e; def f(): S.Unit; def g: S.Unit = a");
    same(
        "lazy val (a, b) = e",
        "private[this] lazy val x$1 = (e: @S.unchecked) match { case (a, b) => (a, b) }
         lazy val a = x$1._1; lazy val b = x$1._2",
    );
    same("def f[T <% U: V](a: T)", "def f[T](a: T)(implicit evidence$1: S.Function1[T, U], evidence$2: V[T])");
    same("new A {}; case class B", "{ final class $anon extends A; new $anon() }; case class B()");
}

#[test]
fn xml_becomes_constructors() {
    same(
        r#"<p:a b="&lt;">{{{c}&d;</p:a>"#,
        r#"new S.xml.Elem("p", "a", new S.xml.UnprefixedAttribute("b", new S.xml.Text("<"), S.xml.Null), $scope, {
             val $buf = new S.xml.NodeBuffer()
             $buf &+ new S.xml.Text("{"); $buf &+ c; $buf &+ new S.xml.EntityRef("d"); $buf
           }: _*)"#,
    );
    same(
        "x match { case <a>t{b @ _*}</a> => }",
        r#"x match { case S.xml.Elem(_, "a", _, _, S.xml.Text("t"), b @ _*) => }"#,
    );
}

#[test]
fn each_broken_statement_is_reported_once() {
    let text = "object A {\n  val a = f(1, 2\n  def b = {\n    x y z )\n  }\n  val c = \"open\n  val d = 1\n  d match { case => 1 }\n}";
    let lines: Vec<_> = errors("a.scala", text).into_iter().map(|(line, _)| line).collect();
    assert_eq!(lines, [3, 4, 6, 8]);
    let text = "object A {\n  def a(x Int) = {\n    x\n  }\n  val = 1\n}";
    let expected = [(2, "expected `:`, found `Int`".into()), (5, "expected a pattern, found `=`".into())];
    assert_eq!(errors("a.scala", text), expected);
}

#[test]
fn indentation_locates_an_unbalanced_brace() {
    let missing = "object A {\n  def f {\n    a\n  private def g {\n    b\n  }\n}\n";
    assert_eq!(errors("a.scala", missing), [(4, "a closing brace is missing: expected `}` here".into())]);
    let surplus = "object A {\n  def f =\n    a\n  }\n  def g = b\n}\n";
    assert_eq!(errors("a.scala", surplus), [(4, "this `}` closes nothing".into())]);
}

#[test]
fn absurd_nesting_is_refused() {
    let check = || {
        for unit in ["(", "{", "a + ", "a.", "if (a) ", "<a>", "a[", "new A {", "a match { case B() => ", "x => "] {
            let found = errors("a.scala", &format!("object A {{ f({}", unit.repeat(11_000)));
            assert!(matches!(&found[..], [(1, message)] if message.contains("levels deep")), "{unit}: {found:?}");
        }
    };
    std::thread::Builder::new().stack_size(1 << 30).spawn(check).unwrap().join().unwrap();
}

#[test]
fn damaged_sources_end_in_errors_within_the_file() {
    let scala = r#"package p; import a.{b => c, _}
        @d(1) sealed class É[+T <: U: V](val x: => T*) extends { val y = 'z } with W { self: X =>
          def this() = this(<a b={1} c="&#65;">{ for ((d, e) <- f if g; h = '\n') yield """i""" }<!-- j --></a>)
          type Y = (A, B) => C[_] forSome { type D } /* é */
          try k match { case l @ M(-1, _*) | <n>{o}</n> => 0x1L } finally do p while (`q`)
        }"#;
    let java = "package p; import a.*; @A(1) class B<T extends C & D> { int[] e = {1}, f; enum G { H('i') } <U> B(U... j) {} }";
    for (path, text) in [("a.scala", scala), ("A.java", java)] {
        for (at, c) in text.char_indices() {
            let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
            for damaged in [before.to_owned(), format!("{before}{after}"), format!("{before}\n}}{after}")] {
                for error in parse(FileId::add(path, damaged.clone())).1 {
                    assert!(damaged.get(error.span.start as usize..error.span.end as usize).is_some(), "{damaged}");
                }
            }
        }
    }
}

#[test]
fn java_statics_move_to_the_companion() {
    let text = "public class A<T> { static final java.util.Map<T, T> a = new M<T, T>(), b[] = {}; int f(int... x) { return '}'; } }";
    let [Stat::Class(companion), Stat::Class(class)] = statements("A.java", text) else { panic!("not a pair") };
    let names = |stats: &[Stat]| -> Vec<_> {
        let name = |stat: &Stat| match stat {
            Stat::Val(def) => Some((def.name.as_str(), def.mods.flags.contains(Mods::STATIC))),
            Stat::Def(def) => Some((def.name.as_str(), def.mods.flags.contains(Mods::STATIC))),
            _ => None,
        };
        stats.iter().filter_map(name).collect()
    };
    assert_eq!(names(companion.body), [("a", true), ("b", true)]);
    assert_eq!(names(class.body), [("f", false), ("<init>", false)]);
    assert_eq!(errors("A.java", "class A {\n int f( }"), [(2, "expected a name, found `}`".into())]);
}
