//! The character classes of SLS 1. A character is a `u32`, since an escape may give a lone surrogate.

use unicode_general_category::{GeneralCategory as Category, get_general_category};

fn category(c: u32) -> Category {
    char::from_u32(c).map_or(Category::Surrogate, get_general_category)
}

pub fn is_letter(c: u32) -> bool {
    use Category::*;
    match c {
        ..0x80 => (c as u8).is_ascii_alphabetic() || matches!(c as u8, b'$' | b'_'),
        _ => matches!(
            category(c),
            LowercaseLetter | UppercaseLetter | TitlecaseLetter | OtherLetter | ModifierLetter | LetterNumber
        ),
    }
}

pub fn is_name_part(c: u32) -> bool {
    use Category::*;
    is_letter(c)
        || match c {
            ..0x80 => (c as u8).is_ascii_digit(),
            _ => matches!(category(c), DecimalNumber | NonspacingMark | SpacingMark | ConnectorPunctuation),
        }
}

pub fn is_operator_part(c: u32) -> bool {
    match c {
        ..0x80 => b"!#%&*+-/:<=>?@\\^|~".contains(&(c as u8)),
        _ => matches!(category(c), Category::MathSymbol | Category::OtherSymbol),
    }
}

pub fn starts_xml_name(c: u32) -> bool {
    is_letter(c) && c != '$' as u32
}

pub fn is_xml_name_part(c: u32) -> bool {
    is_name_part(c) && c != '$' as u32 || matches!(char::from_u32(c), Some('.' | '-' | ':' | '·'))
}
