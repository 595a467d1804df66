//! Characters from text, with `\uXXXX` decoded wherever it stands.

/// The character after the last.
const END: u32 = u32::MAX;

/// A place in the text. Looking ahead is done on a copy.
#[derive(Clone, Copy)]
pub struct Reader {
    text: &'static str,
    /// A code point, or the UTF-16 unit of an escape.
    pub code: u32,
    at: usize,
    next: usize,
}

impl Reader {
    pub fn new(text: &'static str, offset: u32) -> Reader {
        let mut reader = Reader { text, code: END, at: 0, next: offset as usize };
        reader.bump();
        reader
    }

    pub fn offset(&self) -> u32 {
        self.at as u32
    }

    pub fn at_end(&self) -> bool {
        self.code == END
    }

    /// The character, with U+FFFD for a surrogate and for the end.
    pub fn char(&self) -> char {
        char::from_u32(self.code).unwrap_or(char::REPLACEMENT_CHARACTER)
    }

    pub fn is(&self, c: char) -> bool {
        self.code == c as u32
    }

    /// An escaped line break does not count, so that a literal may hold one.
    pub fn at_line_end(&self) -> bool {
        matches!(self.text.as_bytes().get(self.at), None | Some(b'\n' | b'\r'))
    }

    #[inline]
    pub fn bump(&mut self) {
        self.at = self.next;
        match self.text.as_bytes().get(self.at) {
            Some(&byte) if byte < 0x80 && byte != b'\\' => (self.code, self.next) = (byte.into(), self.at + 1),
            _ => self.decode(),
        }
    }

    #[cold]
    fn decode(&mut self) {
        let plain = || self.text[self.at..].chars().next().map_or((END, 0), |c| (c.into(), c.len_utf8()));
        let (code, length) = self.escape().unwrap_or_else(plain);
        (self.code, self.next) = (code, self.at + length);
    }

    /// The value and the length of the escape that starts here.
    fn escape(&self) -> Option<(u32, usize)> {
        let (before, rest) = self.text.split_at(self.at);
        let digits = rest.strip_prefix("\\u")?.trim_start_matches('u');
        let code = digits.get(..4)?.chars().try_fold(0, |code, c| Some(code * 16 + c.to_digit(16)?))?;
        let is_quoted = before.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1;
        (!is_quoted).then_some((code, rest.len() - digits.len() + 4))
    }

    pub fn following(mut self) -> Reader {
        self.bump();
        self
    }

    pub fn eat(&mut self, c: char) -> bool {
        let found = self.is(c);
        if found {
            self.bump();
        }
        found
    }

    pub fn sees(mut self, text: &str) -> bool {
        self.eat_text(text)
    }

    pub fn eat_text(&mut self, text: &str) -> bool {
        let mut ahead = *self;
        let found = text.chars().all(|c| ahead.eat(c));
        if found {
            *self = ahead;
        }
        found
    }

    pub fn skip_while(&mut self, test: impl Fn(u32) -> bool) {
        while !self.at_end() && test(self.code) {
            self.bump();
        }
    }

    /// Moves the character to the end of a UTF-16 string.
    pub fn take(&mut self, units: &mut Vec<u16>) {
        match char::from_u32(self.code) {
            Some(c) => units.extend_from_slice(c.encode_utf16(&mut [0; 2])),
            None => units.push(self.code as u16),
        }
        self.bump();
    }

    /// The characters from an earlier place up to this one.
    pub fn text_since(&self, mut start: Reader) -> std::borrow::Cow<'static, str> {
        let raw = &self.text[start.at..self.at];
        if !raw.as_bytes().contains(&b'\\') {
            return raw.into();
        }
        let mut units = vec![];
        while start.at < self.at {
            start.take(&mut units);
        }
        String::from_utf16_lossy(&units).into()
    }
}
