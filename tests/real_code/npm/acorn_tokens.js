// Prints the tokens and comments that acorn's parser finds in each file that is named on standard input.
//
// A line of output is the path, a tab, and `KIND START END` for each token, in bytes and set apart by tabs.
// A file that is neither a module nor a script ends the run.

const fs = require("fs");
const acorn = require("acorn");

function parse(text, sourceType) {
  const tokens = [];
  acorn.parse(text, {
    sourceType,
    ecmaVersion: "latest",
    onToken: ({ type, start, end }) => type === acorn.tokTypes.eof || tokens.push([type.label, start, end]),
    onComment: (isBlock, _text, start, end) => tokens.push([isBlock ? "/*" : "//", start, end]),
  });
  return tokens;
}

function tokensOf(text) {
  try {
    return parse(text, "module");
  } catch {
    return parse(text, "script");
  }
}

// acorn counts UTF-16 units. Each half of a surrogate pair stands for two bytes.
function byteOffsets(text) {
  const offsets = new Uint32Array(text.length + 1);
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    offsets[at + 1] = offsets[at] + (unit < 0x80 ? 1 : unit < 0x800 || (unit & 0xf800) === 0xd800 ? 2 : 3);
  }
  return offsets;
}

async function main() {
  for (const path of fs.readFileSync(0, "utf8").split("\n")) {
    const text = fs.readFileSync(path, "utf8");
    const offsets = byteOffsets(text);
    const tokens = tokensOf(text).map(([kind, start, end]) => `${kind} ${offsets[start]} ${offsets[end]}`);
    await new Promise((written) => process.stdout.write(`${[path, ...tokens].join("\t")}\n`, written));
  }
}

main();
