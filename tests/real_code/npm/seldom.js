#!/usr/bin/env node
// What the lexer tells alone.
a.return / 2 / b, a?.typeof / 2 / b, a./* c */in / 2 / b, x++ / 2 / b, x-- /2/ b, this / 2 / b, `` / 2 / b;
x /= 2, x = /=/, x = /[/]\/[\]/]*/giu, x = typeof /a/, x = /[[a-z]--[b]]/v, x = /* c */ /a/ / /b/;
a?.5:1, a?.[0], a?.(), a ??= b ?? c, a **= b ** c, a >>>= b >>> c, a &&= b, a ||= b;
0, 0., .0, 1.e3, 1_0.0_1E-1_0, 0xA_f, 0O1_7, 0b1_0, 017, 017.toString(), 019, 08.5, 1..a, 0n, 1_0n, 0xFn, 0b1n;
größe, 名前, 𠮷, ℘, $, _, \u0061b, a\u{62}, a‌b, '𠮷\'', "a\
b";
`$`, `$$${a}$`, `\${a}\``, `a${`b${c}d${{ e: {} }.e}`}f${() => { return /}/ }}${"`}"}`, tag`\u${/`/}\xg`;
class A { #a = 1; static #b() { return #a in this && this.#a / 2 / b } }

// What takes a parser.
x = { if: 1, class() {}, get new() {} };
if (x) /a/.test(y);
while (x) /=/.test(y);
{} /a/.test(y);
function f() {} /'/.test(y);
++/a/.lastIndex, --/a/.lastIndex;
async function* g() { await /a/; yield /a/; }
for (x of /a/.exec(y));
let z
/a/.test(y);
label: for (;;) { break label
/a/.test(y) }
`${() => { if (x) /}/.test(y); {} /`/.test(y) }}`;
