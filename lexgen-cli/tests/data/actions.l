/* A scanner whose actions do more than return a token. */
%{
#define TOKEN(t) do { yylval.kind = t; return t; } while (0)
#define KEYWORD(k) \
    TOKEN(k##WORD)
int caller, kind;
%}

%option noyywrap
%x COMMENT QUOTE DIGITS

%%

"if"                    KEYWORD(IF);
<QUOTE>"/"              yymore();
[a-z]+"!"               { yyless(yyleng - 1); return CALL; }
[a-z]+                  TOKEN(NAME);
"=-"                    { yyless(1); return ASSIGN; }
"-"|"!"                 { kind = sign(*yytext); return kind; }
[=()]                   return yytext[0];
"__"                    REJECT;
"_"                     return BLANK;

[0-9]                   { yyless(0); BEGIN(DIGITS); }
<DIGITS>[0-9]+          return NUMBER;
<DIGITS>.|\n            { yyless(0); BEGIN(INITIAL); return UNIT; }

<INITIAL,QUOTE>"/*"     { caller = YY_START; BEGIN(COMMENT); }
<COMMENT>"*/"           BEGIN(caller);
<COMMENT>.|\n
<COMMENT><<EOF>>        { yyerror("unclosed comment"); yyterminate(); }

"'"                     yybegin(QUOTE);
<QUOTE>[^'/]+           return TEXT;
<QUOTE>"'"              BEGIN(INITIAL);

[ \n]
"??"                    { yyless(1); exit(1); }
.                       fprintf(stderr, "stray %s\n", yytext);
