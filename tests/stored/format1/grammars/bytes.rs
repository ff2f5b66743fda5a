lexgen::lexer! {
    #[derive(Debug, PartialEq)]
    #[lexer(utf8 = false, recovery = "run")]
    pub enum Token<'s>;

    regex(b"[ \n]+") => skip,
    b"get" => Get [ignore(case)],
    b"\xFF\x00" => Mark,
    regex(br"(?m)^%[a-z]+") => Directive,
    regex(b"[a-z]+") => Call [trailing = br" *\("],
    regex(b"[0-9]+") => Size(u32) [followed_by = b"kb"],
    regex(b"[a-zA-Z]+") => Word(&'s [u8]),
    b"(" => Open,
}
