hex = [0-9a-fA-F];
exponent = [+-]? [0-9]+;

[ \t\r\n\v\f]+ | "\\" "\r"? "\n" { continue; }
"//" [^\x00\n]* | "/*" [^\x00*]* "*"+ ([^\x00/*] [^\x00*]* "*"+)* "/" { continue; }
[a-zA-Z_$] [a-zA-Z0-9_$]* { EMIT(Ident); }
([0-9]+ | '0x' hex+) [uUlL]* { EMIT(Integer); }
( ([0-9]+ "." [0-9]* | "." [0-9]+) ('e' exponent)?
| [0-9]+ 'e' exponent
| '0x' (hex+ "."? | hex* "." hex+) 'p' exponent
) [fFlL]? { EMIT(Real); }
[LuU]? ['] ([^\x00'\\\n] | "\\" [^\x00])+ ['] { EMIT(Character); }
("u8" | [LuU])? ["] ([^\x00"\\\n] | "\\\r\n" | "\\" [^\x00])* ["] { EMIT(Str); }
