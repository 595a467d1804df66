//! Tokens (SLS 1.1) and their part in the newline rules (SLS 1.2).

use crate::{Constant, Name};

macro_rules! tokens {
    (reserved { $($word:ident $text:literal)* } other { $($other:ident $description:literal)* }) => {
        #[derive(Clone, Copy, PartialEq, Eq, Debug)]
        pub enum Kind { $($word,)* $($other,)* }

        impl Kind {
            pub fn reserved(text: &str) -> Option<Kind> {
                match text {
                    $($text => Some(Kind::$word),)*
                    "⇒" => Some(Kind::Arrow),
                    "←" => Some(Kind::LeftArrow),
                    _ => None,
                }
            }

            /// What a message calls it.
            pub fn describe(self) -> &'static str {
                match self {
                    $(Kind::$word => concat!("`", $text, "`"),)*
                    $(Kind::$other => $description,)*
                }
            }
        }
    };
}

tokens! {
    reserved {
        Abstract "abstract" Case "case" Catch "catch" Class "class" Def "def" Do "do" Else "else" Extends "extends"
        False "false" Final "final" Finally "finally" For "for" ForSome "forSome" If "if" Implicit "implicit"
        Import "import" Lazy "lazy" Match "match" New "new" Null "null" Object "object" Override "override"
        Package "package" Private "private" Protected "protected" Return "return" Sealed "sealed" Super "super"
        This "this" Throw "throw" Trait "trait" Try "try" True "true" Type "type" Val "val" Var "var" While "while"
        With "with" Yield "yield" Underscore "_" Colon ":" Equals "=" Arrow "=>" LeftArrow "<-" UpperBound "<:"
        ViewBound "<%" LowerBound ">:" Hash "#" At "@"
    }
    other {
        Ident "a name" QuotedIdent "a name" Literal "a literal" Symbol "a symbol literal" Xml "an XML literal"
        // The magnitude of the least `Int` or `Long`, which needs a minus sign.
        LeastInteger "a literal"
        // The `case` of a case class or object.
        CaseModifier "`case`"
        OpenParen "`(`" CloseParen "`)`" OpenBracket "`[`" CloseBracket "`]`" OpenBrace "`{`" CloseBrace "`}`"
        Comma "`,`" Dot "`.`" Semicolon "`;`" Newline "the end of the line" BlankLine "the end of the line"
        End "the end of the file"
        // Text that is no token, and has been reported.
        Invalid "invalid text"
        // What the parser sees between an error and the place where it recovers. No rule accepts it.
        Halt "an error"
    }
}

impl Kind {
    pub fn is_name(self) -> bool {
        matches!(self, Kind::Ident | Kind::QuotedIdent)
    }

    pub fn is_number_or_text(self) -> bool {
        matches!(self, Kind::Literal | Kind::LeastInteger)
    }

    pub fn is_literal(self) -> bool {
        self.is_number_or_text() || matches!(self, Kind::Symbol | Kind::True | Kind::False | Kind::Null)
    }

    pub fn is_separator(self) -> bool {
        matches!(self, Kind::Semicolon | Kind::Newline | Kind::BlankLine)
    }

    pub fn starts_simple_type(self) -> bool {
        self.is_name() || matches!(self, Kind::This | Kind::Super | Kind::Underscore | Kind::OpenParen)
    }

    pub fn starts_simple_expr(self) -> bool {
        self.starts_simple_type() || self.is_literal() || matches!(self, Kind::New | Kind::OpenBrace | Kind::Xml)
    }

    pub fn starts_expr(self) -> bool {
        use Kind::*;
        self.starts_simple_expr() || matches!(self, If | For | Try | While | Do | Return | Throw)
    }

    pub fn is_local_modifier(self) -> bool {
        matches!(self, Kind::Abstract | Kind::Final | Kind::Sealed | Kind::Implicit | Kind::Lazy)
    }

    pub fn is_modifier(self) -> bool {
        self.is_local_modifier() || matches!(self, Kind::Private | Kind::Protected | Kind::Override)
    }

    pub fn starts_template(self) -> bool {
        matches!(self, Kind::Class | Kind::Trait | Kind::Object | Kind::CaseModifier)
    }

    pub fn starts_declaration(self) -> bool {
        matches!(self, Kind::Val | Kind::Var | Kind::Def | Kind::Type)
    }

    pub fn starts_definition(self) -> bool {
        self.starts_template() || self.starts_declaration() || self.is_modifier() || self == Kind::At
    }

    pub fn can_start_statement(self) -> bool {
        self.starts_expr() || self.starts_definition() || matches!(self, Kind::Import | Kind::Package | Kind::Invalid)
    }

    pub fn can_end_statement(self) -> bool {
        use Kind::*;
        self.is_name()
            || self.is_literal()
            || matches!(
                self,
                This | Return | Type | Xml | Underscore | CloseParen | CloseBracket | CloseBrace | Invalid
            )
    }
}

/// What lies between a token and the one before it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Gap {
    SameLine,
    Newline,
    BlankLine,
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: Kind,
    pub gap: Gap,
    pub start: u32,
    pub end: u32,
    /// Of a name or a symbol.
    pub name: Name,
    /// Of a literal.
    pub value: Constant,
}
