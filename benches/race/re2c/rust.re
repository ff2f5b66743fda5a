space = [ \t\r\n\v\f] | "\xC2\x85" | "\xE2\x80" [\x8E\x8F\xA8\xA9];
ident = (xid_start | "_") xid_continue*;
digits = [0-9] [0-9_]*;
exponent = 'e' [+-]? "_"* digits;
suffix = [a-zA-Z_] [a-zA-Z0-9_]*;
escape = "\\" ("x" [0-9a-fA-F]{2} | "u{" [0-9a-fA-F_]* "}" | [^\x00xu]);
non_ascii = [\xC2-\xF4] [\x80-\xBF]+;

space+ { continue; }
"//" [^\x00\n]* { EMIT(LineComment); }
"/*" {
    for (size_t depth = 1; depth > 0;) {
        if (YYCURSOR == YYLIMIT) EMIT(ERROR);
        if (YYCURSOR[0] == '/' && YYCURSOR[1] == '*') YYCURSOR += 2, depth++;
        else if (YYCURSOR[0] == '*' && YYCURSOR[1] == '/') YYCURSOR += 2, depth--;
        else YYCURSOR++;
    }
    EMIT(BlockComment);
}
"r#"? ident { EMIT(Ident); }
['] "r#"? ident { EMIT(Lifetime); }
digits ("." digits | ("." digits)? exponent) suffix? | digits "." { EMIT(Float); }
digits / "." ([._] | xid_start) { EMIT(Int); }
digits suffix? { EMIT(Int); }
"b"? ['] ([^\x00'\\\n\x80-\xFF] | non_ascii | escape) ['] suffix? { EMIT(Char); }
[bc]? ["] ([^\x00"\\] | "\\" [^\x00])* ["] suffix? { EMIT(Str); }
[bc]? "r" "#"* ["] {
    const uint8_t *hashes = token + (token[0] == 'r' ? 1 : 2);
    size_t count = YYCURSOR - 1 - hashes;
    for (const uint8_t *quote; (quote = memchr(YYCURSOR, '"', YYLIMIT - YYCURSOR));) {
        YYCURSOR = quote + 1;
        if (strncmp((const char *)YYCURSOR, (const char *)hashes, count) == 0) {
            YYCURSOR += count;
            EMIT(RawStr);
        }
    }
    YYCURSOR = YYLIMIT;
    EMIT(ERROR);
}
