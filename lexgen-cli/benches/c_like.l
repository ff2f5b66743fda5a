/* Tokens of a C-like language. Built by flex, it prints them as `lexgen run` does. */
%option noyywrap
%{
#include <stdio.h>
#include <string.h>
enum { KEYWORD = 1, NAME, NUMBER, OPERATOR, STRING, OTHER };
%}

name    [A-Za-z_][A-Za-z0-9_]*

%%

"as"|"break"|"const"|"continue"|"else"|"enum"|"fn"|"for"|"if"|"impl"|"in"     |
"let"|"loop"|"match"|"mut"|"pub"|"return"|"self"|"struct"|"use"|"while"       return KEYWORD;
{name}                                          return NAME;
[0-9]+("."[0-9]+)?                              return NUMBER;
[-+*/%=!<>&|^]"="?|"::"|"->"|"=>"|"&&"|"||"     |
[(){}\[\],.;:?#]                                return OPERATOR;
\"([^"\\\n]|\\.)*\"                             return STRING;
"//".*
[ \n]+
.                                               return OTHER;

%%

int main(int count, char **arguments) {
    static const char *heads[] = {"", "KEYWORD\t", "NAME\t", "NUMBER\t", "OPERATOR\t", "STRING\t", "OTHER\t"};
    static char buffer[1 << 16];
    int kind, tuned = strcmp(arguments[2], "tuned") == 0;
    yyin = fopen(arguments[1], "rb");
    if (tuned) setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    while ((kind = yylex())) {
        if (!tuned && kind < STRING) {
            printf("%s%s\n", heads[kind], yytext);
            continue;
        }
        for (const char *c = heads[kind]; *c; c++) putchar_unlocked(*c);
        for (const char *c = yytext; *c; c++) {
            if (*c == '\\') putchar_unlocked('\\');
            putchar_unlocked(*c);
        }
        putchar_unlocked('\n');
    }
    return 0;
}
