digits = [0-9] ("_"? [0-9])*;
exponent = 'e' [+-]? digits;
prefix = 'r' [bBfF]? | [bBfF] 'r'? | 'u';
escape = "\\" ("\r\n" | [^\x00]);

[ \t\f]+ | "\\" "\r"? "\n" { continue; }
"\r"? "\n" { EMIT(Newline); }
"#" [^\x00\r\n]* { EMIT(Comment); }
(xid_start | "_") xid_continue* { EMIT(Name); }
( "0" ("_"? "0")* | [1-9] ("_"? [0-9])*
| '0x' ("_"? [0-9a-fA-F])+ | '0o' ("_"? [0-7])+ | '0b' ("_"? [01])+
| (digits "." digits? | "." digits) exponent? 'j'?
| digits (exponent 'j'? | 'j')
) { EMIT(Number); }
prefix?
( ['] ([^\x00'\\\n] | escape)* [']
| ["] ([^\x00"\\\n] | escape)* ["]
| [']{3} ([']{0,2} ([^\x00'\\] | escape))* [']{3}
| ["]{3} (["]{0,2} ([^\x00"\\] | escape))* ["]{3}
) { EMIT(Str); }
