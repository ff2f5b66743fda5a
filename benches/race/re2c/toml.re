digits = [0-9] ("_"? [0-9])*;
exponent = 'e' [+-]? digits;
day = [0-9]{4} "-" [0-9]{2} "-" [0-9]{2};
clock = [0-9]{2} ":" [0-9]{2} ":" [0-9]{2} ("." [0-9]+)?;

[ \t]+ { EMIT(Blank); }
("\r"? "\n")+ { EMIT(Newlines); }
"#" [^\x00\r\n]* { EMIT(Comment); }
[+-]? digits | "0x" [0-9a-fA-F_]+ | "0o" [0-7_]+ | "0b" [01_]+ { EMIT(Integer); }
[+-]? (digits ("." digits exponent? | exponent) | "inf" | "nan") { EMIT(Float); }
day ([Tt ] clock ('z' | [+-] [0-9]{2} ":" [0-9]{2})?)? { EMIT(Date); }
clock { EMIT(Time); }
[a-zA-Z0-9_-]+ { EMIT(Key); }
["] ([^\x00"\\\n] | "\\" [^\x00\n])* ["] { EMIT(Str); }
['] [^\x00'\n]* ['] { EMIT(RawStr); }
["]{3} (["]{0,2} ([^\x00"\\] | "\\" [^\x00]))* ["]{3,5} { EMIT(LongStr); }
[']{3} ([']{0,2} [^\x00'])* [']{3,5} { EMIT(LongRawStr); }
