[ \t]+ { EMIT(Blank); }
"\r" "\n"? | "\n" { EMIT(Newline); }
[^\x00 \t\r\n#*_`~[\]()<>!|\\-]+ { EMIT(Word); }
"#"+ { EMIT(Hashes); }
"`" [^\x00`\n]+ "`" { EMIT(Code); }
"`"{3,} [a-zA-Z0-9_,]* { EMIT(Fence); }
"<" "/"? [a-zA-Z] [^\x00<>\n]* ">" { EMIT(Tag); }
"\\" [!-/:-@[-`{-~] { EMIT(Escaped); }
"-"{3,} { EMIT(Rule); }
