escape = "\\" ("z" [ \t\r\n]* | "\r\n" | [^\x00z]);

[ \t\r\n]+ { EMIT(Blank); }
"--" ([^\x00[\n] [^\x00\n]* | "[" "="* ([^\x00=[\n] [^\x00\n]*)?)? { EMIT(Comment); }
[a-zA-Z_] [a-zA-Z0-9_]* { EMIT(Name); }
( ([0-9]+ ("." [0-9]*)? | "." [0-9]+) ('e' [+-]? [0-9]+)?
| '0x' [0-9a-fA-F]+ ("." [0-9a-fA-F]*)? ('p' [+-]? [0-9]+)?
) { EMIT(Number); }
["] ([^\x00"\\\n] | escape)* ["] | ['] ([^\x00'\\\n] | escape)* ['] { EMIT(Str); }
"--"? "[" "="* "[" {
    int is_comment = token[0] == '-';
    size_t level = YYCURSOR - token - (is_comment ? 4 : 2);
    for (const uint8_t *bracket; (bracket = memchr(YYCURSOR, ']', YYLIMIT - YYCURSOR));) {
        YYCURSOR = bracket + 1;
        if (strspn((const char *)YYCURSOR, "=") == level && YYCURSOR[level] == ']') {
            YYCURSOR += level + 1;
            EMIT(is_comment ? Comment : Str);
        }
    }
    YYCURSOR = YYLIMIT;
    EMIT(ERROR);
}
