// The text box: colours its tokens, and steps through them. Users' text goes in as text nodes only.
const element = (id) => document.getElementById(id);
const grammar = JSON.parse(element("data").textContent);
const names = [...new Set(grammar.rules.filter((rule) => !rule.skip).map((rule) => rule.name))];
// Steps of the golden angle keep neighbouring hues far apart.
const colour = (rule) => (rule.skip ? "#f0f1f4" : `hsl(${(names.indexOf(rule.name) * 137.5 + 205) % 360} 75% 85%)`);

// An item is a token, a skip or an error. It is made by the last of its pieces.
let matcher, pieces, items, spans;
// The current piece and its steps. One past the last step is the verdict.
let [current, steps, step] = [0, [], 0];

function encode(text) {
  return grammar.utf8 ? Array.from(text, (character) => character.codePointAt(0)) : [...new TextEncoder().encode(text)];
}

function decode(start, end) {
  const symbols = matcher.symbols.slice(start, end);
  if (grammar.utf8) return symbols.map((symbol) => String.fromCodePoint(symbol)).join("");
  try {
    return new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(symbols));
  } catch {
    return symbols.map((byte) => (byte < 0x80 ? String.fromCharCode(byte) : `\\x${byte.toString(16)}`)).join("");
  }
}

const quoted = (start, end) => JSON.stringify(decode(start, Math.min(end, start + 40)) + (end > start + 40 ? "…" : ""));

function scan(symbols) {
  matcher = new Matcher(grammar, symbols);
  ({ pieces, items } = new Scanner(matcher).run());
  spans = items.map((item) => {
    const span = document.createElement("span");
    span.textContent = decode(item.start, item.end);
    span.title = item.error ?? item.rule.name;
    if (item.error) span.className = "error";
    else span.style.background = colour(item.rule);
    span.onclick = () => select(item.firstPiece, 0);
    return span;
  });
  const scanned = items.at(-1)?.end ?? 0;
  element("tokens").replaceChildren();
  for (const node of [...spans, decode(scanned, symbols.length)]) element("tokens").append(node);
  const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;
  const tokens = counted(items.filter((item) => !item.error && !item.rule.skip).length, "token");
  const errors = counted(items.filter((item) => item.error).length, "error");
  element("count").textContent = `${tokens}, ${errors}${scanned < symbols.length ? "; the rest takes too long here" : ""}`;
  select(0, 0);
}

function select(index, wanted) {
  const old = pieces[current]?.item;
  if (items[old]) {
    spans[old].classList.remove("current");
    spans[old].textContent = decode(items[old].start, items[old].end);
  }
  current = index;
  const piece = pieces[current];
  steps = piece && piece.start < matcher.symbols.length ? matcher.attempt(piece.start, piece.entry).steps : [];
  step = Math.min(wanted, steps.length);
  show(piece);
}

function describeStep(piece) {
  const { state, at, best } = steps[step];
  if (step === 0) return `Start in state ${state}${grammar.modes.length > 1 ? `, mode ${grammar.modes[piece.before.mode]}` : ""}.`;
  const accepting = best ? `Last accepting state: ${best.state} (${best.rule.name}).` : "No state has accepted yet.";
  return `Read ${quoted(at - 1, at)}: state ${steps[step - 1].state} → ${state}. ${accepting}`;
}

function describeResult(piece) {
  if (piece.retries) return "No rule matches, so the same text is tried in another mode.";
  if (piece.rule?.more && !piece.error) return `Keep ${quoted(piece.start, piece.end)} as the start of the next token.`;
  const { start, end, error, rule } = items[piece.item];
  const givenBack = end < piece.end ? `The action gives back ${quoted(end, piece.end)}. ` : "";
  const lexeme = quoted(start, end);
  return givenBack + (error ? `Error ${lexeme}: ${error}.` : `${rule.skip ? "Skip" : `Token ${rule.name}`} ${lexeme}.`);
}

function describeVerdict(piece) {
  const sentences = [];
  if (steps.length > 0) {
    const { state, at, best } = steps.at(-1);
    sentences.push(at < matcher.symbols.length ? `State ${state} has no edge on ${quoted(at, at + 1)}.` : "The input ends.");
    if (best?.end < at) sentences.push(`Fall back to state ${best.state}, giving back ${quoted(best.end, at)}.`);
    if (piece.rule?.closer) sentences.push("Search for the closer.");
    if (piece.rule?.head != null && piece.end < best.end) sentences.push(`Give back the trailing context, ${quoted(piece.end, best.end)}.`);
  }
  sentences.push(describeResult(piece));
  if (piece.change) sentences.push(`Then ${piece.change.text}: the mode is now ${grammar.modes[piece.after.mode]}.`);
  return sentences.join(" ");
}

// The saved modes, oldest first, and then the current one.
function showModes(stack) {
  const boxes = [];
  for (; stack; stack = stack.saved) {
    boxes.unshift(Object.assign(document.createElement("span"), { textContent: grammar.modes[stack.mode] }));
  }
  element("modes").replaceChildren("Stack of modes: ", ...boxes);
  element("modes").hidden = grammar.modes.length === 1;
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
  showModes((step < steps.length ? piece?.before : piece?.after) ?? { mode: grammar.startMode });
  const [item, span] = [items[piece?.item], spans[piece?.item]];
  if (!item) return;
  const at = Math.min(steps[step]?.at ?? piece.end, item.end);
  const read = Object.assign(document.createElement("span"), { className: "read", textContent: decode(item.start, at) });
  span.replaceChildren(read, decode(at, item.end));
  span.classList.add("current");
  reveal(span, element("tokens"));
}

element("input").oninput = (event) => scan(encode(event.target.value));
element("restart").onclick = () => select(0, 0);
element("back").onclick = () => (step > 0 ? select(current, step - 1) : select(current - 1, Infinity));
element("step").onclick = () => (step < steps.length ? select(current, step + 1) : select(current + 1, 0));
element("next").onclick = () => select(step < steps.length ? current : current + 1, Infinity);
for (const { cells } of element("rules").querySelector("tbody").rows) {
  const rule = grammar.rules.find((rule) => rule.name === cells[0].textContent);
  if (rule) cells[0].style.background = colour(rule);
}
scan(grammar.input);
element("input").value = decode(0, grammar.input.length);
