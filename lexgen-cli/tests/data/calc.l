/* A calculator's scanner, with most of what a Lex file can hold. */
%{
#include "calc.tab.h"
%}

%option noyywrap stack
%x COMMENT STRING

digit   [0-9]
name    [[:alpha:]_][[:alnum:]_]*

%%

^"#!".*                 return SHEBANG;
(?i:let)                return LET;
"if"                    return IF;
{name}/[ \t]*"("        return CALL;
{name}                  { yylval.name = strdup(yytext); return NAME; }
{digit}+/".."           |
{digit}+("."{digit}*)?  return NUMBER;
".."                    return RANGE;
"="                     return '=';
"("                     return '(';
")"                     return ')';
\n                      return NEWLINE;
[ \t\r]+                /* nothing */

<INITIAL,COMMENT>"/*"   yy_push_state(COMMENT);
<COMMENT>{
    "*/"                yy_pop_state();
    .|\n
}

\"                      BEGIN(STRING);
<STRING>[^"\n]+         return TEXT;
<STRING>\"              BEGIN(INITIAL);
<STRING><<EOF>>         return UNCLOSED;

<<EOF>>                 return END;

%%

int main(void) { return yyparse(); }
