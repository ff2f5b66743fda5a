// The text box: colours its tokens, and steps through them. Users' text goes in as text nodes only.
const element = (id) => document.getElementById(id);
const grammar = JSON.parse(element("data").textContent);
const names = [...new Set(grammar.rules.filter((rule) => !rule.skip).map((rule) => rule.name))];
// Steps of the golden angle keep neighbouring hues far apart.
const colour = (rule) => (rule.skip ? "#f0f1f4" : `hsl(${(names.indexOf(rule.name) * 137.5 + 205) % 360} 75% 85%)`);

let scanner, pieces, spans;
// The current piece and its steps. One past the last step is the verdict.
let [current, steps, step] = [0, [], 0];

function encode(text) {
  return grammar.utf8 ? Array.from(text, (character) => character.codePointAt(0)) : [...new TextEncoder().encode(text)];
}

function decode(start, end) {
  const symbols = scanner.symbols.slice(start, end);
  if (grammar.utf8) return symbols.map((symbol) => String.fromCodePoint(symbol)).join("");
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(symbols));
  } catch {
    return symbols.map((byte) => (byte < 0x80 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`)).join("");
  }
}

const quoted = (start, end) => JSON.stringify(decode(start, Math.min(end, start + 40)) + (end > start + 40 ? "…" : ""));

function scan(symbols) {
  scanner = new Scanner(grammar, symbols);
  pieces = scanner.pieces();
  spans = pieces.map((piece, index) => {
    const span = document.createElement("span");
    span.textContent = decode(piece.start, piece.end);
    span.title = piece.error ?? piece.rule.name;
    if (piece.error) span.className = "error";
    else span.style.background = colour(piece.rule);
    span.onclick = () => select(index, 0);
    return span;
  });
  const scanned = pieces.at(-1)?.end ?? 0;
  element("tokens").replaceChildren();
  for (const node of [...spans, decode(scanned, symbols.length)]) element("tokens").append(node);
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const tokens = counted(pieces.filter((piece) => !piece.error && !piece.rule.skip).length, "token");
  const errors = counted(pieces.filter((piece) => piece.error).length, "error");
  element("count").textContent = `${tokens}, ${errors}${scanned < symbols.length ? "; the rest takes too long here" : ""}`;
  select(0, 0);
}

function select(index, wanted) {
  const old = pieces[current];
  if (old) {
    spans[current].classList.remove("current");
    spans[current].textContent = decode(old.start, old.end);
  }
  current = index;
  const piece = pieces[current];
  steps = piece && piece.start < piece.end ? scanner.attempt(piece.start, piece.mode).steps : [];
  step = Math.min(wanted, steps.length);
  show(piece);
}

function describeStep(piece) {
  const { state, at, best } = steps[step];
  if (step === 0) return `Start in state ${state}${grammar.modes.length > 1 ? `, mode ${grammar.modes[piece.mode]}` : ""}.`;
  const accepting = best ? `Last accepting state: ${best.state} (${best.rule.name}).` : "No state has accepted yet.";
  return `Read ${quoted(at - 1, at)}: state ${steps[step - 1].state} → ${state}. ${accepting}`;
}

function describeVerdict(piece) {
  const lexeme = quoted(piece.start, piece.end);
  const result = piece.error ? `Error ${lexeme}: ${piece.error}.` : `${piece.rule.skip ? "Skip" : `Token ${piece.rule.name}`} ${lexeme}.`;
  if (steps.length === 0) return result;
  const { state, at, best } = steps.at(-1);
  const stop = at < scanner.symbols.length ? `State ${state} has no edge on ${quoted(at, at + 1)}.` : "The input ends.";
  const fallBack = best && best.end < at ? ` Fall back to state ${best.state}, giving back ${quoted(best.end, at)}.` : "";
  return `${stop}${fallBack} ${result}`;
}

// Scrolls the box around `node`, and never the page.
function reveal(node, box) {
  const [inner, outer] = [node.getBoundingClientRect(), box.getBoundingClientRect()];
  if (inner.top < outer.top + 24 || inner.bottom > outer.bottom) box.scrollTop += inner.top - outer.top - outer.height / 2;
  if (inner.left < outer.left || inner.left > outer.right - 40) box.scrollLeft += inner.left - outer.left - outer.width / 2;
}

function light(state, from) {
  const stepped = element("stepped");
  for (const lit of stepped.querySelectorAll(".lit")) lit.classList.remove("lit");
  const node = stepped.querySelector(`[data-state="${state}"]`) ?? stepped.querySelectorAll("tbody tr")[state];
  for (const lit of [node, stepped.querySelector(`[data-edge="${from} ${state}"]`)]) lit?.classList.add("lit");
  if (node) reveal(node, node.closest(".scroll"));
}

function show(piece) {
  const isLast = current + 1 >= pieces.length;
  element("restart").disabled = element("back").disabled = current === 0 && step === 0;
  element("step").disabled = element("next").disabled = isLast && step === steps.length;
  element("status").textContent = !piece ? "" : step < steps.length ? describeStep(piece) : describeVerdict(piece);
  if (step < steps.length) light(steps[step].state, step === 0 ? "start" : steps[step - 1].state);
  else light(steps.at(-1)?.best?.state);
  if (!piece) return;
  const at = Math.min(steps[step]?.at ?? piece.end, piece.end);
  const read = Object.assign(document.createElement("span"), { className: "read", textContent: decode(piece.start, at) });
  spans[current].replaceChildren(read, decode(at, piece.end));
  spans[current].classList.add("current");
  reveal(spans[current], element("tokens"));
}

element("input").oninput = (event) => scan(encode(event.target.value));
element("restart").onclick = () => select(0, 0);
element("back").onclick = () => (step > 0 ? select(current, step - 1) : select(current - 1, Infinity));
element("step").onclick = () => (step < steps.length ? select(current, step + 1) : select(current + 1, 0));
element("next").onclick = () => select(step < steps.length ? current : current + 1, Infinity);
grammar.rules.forEach((rule, index) => {
  const cell = element("rules").querySelector("tbody").rows[index]?.cells[0];
  if (cell) cell.style.background = colour(rule);
});
scan(grammar.input);
element("input").value = decode(0, grammar.input.length);
