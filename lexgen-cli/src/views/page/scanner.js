// What becomes of each match: changes of mode, `more`, `otherwise` and the previous token.
class Scanner {
  // Pieces in a row that take no text. Rules that only change the mode can go round for ever.
  static MOST_EMPTY = 5_000;

  constructor(matcher) {
    [this.matcher, this.grammar] = [matcher, matcher.grammar];
    // A stack is never changed, so each piece can hold its own.
    this.stack = { mode: this.grammar.startMode, depth: 0, saved: null };
    // What the previous token adds to the mode, to give the automaton's entry.
    this.previous = 0;
    // Where the next match starts, and where its token does, which `more` holds back.
    [this.at, this.tokenStart] = [0, 0];
    // The rules that have matched at the end of the input, at the least depth so far.
    this.ended = null;
    [this.pieces, this.items, this.firstPiece] = [[], [], 0];
  }

  // Each run of the automaton is a piece. The items tile the input, unless the budget runs out.
  run() {
    while (this.matcher.spent < Matcher.BUDGET && this.pieces.at(-Scanner.MOST_EMPTY)?.start !== this.at) {
      const entry = this.stack.mode + this.previous;
      const found = this.at < this.matcher.symbols.length ? this.matcher.find(this.at, entry) : this.findAtEnd(entry);
      const piece = { start: this.at, entry, before: this.stack, item: this.items.length, ...found };
      const otherwise = piece.unmatched && this.grammar.otherwise[this.stack.mode];
      if (otherwise && !this.change(otherwise, piece)) Object.assign(piece, { retries: true, end: this.at });
      else if (piece.rule || piece.error) this.take(piece);
      else break;
      piece.after = this.stack;
      this.pieces.push(piece);
    }
    return this;
  }

  findAtEnd(entry) {
    const [end, rule] = [this.at, this.grammar.rules[this.grammar.endRules[entry]]];
    if (this.tokenStart < end) return { end, error: "unterminated delimiter", unmatched: !this.ended };
    const { depth } = this.stack;
    const isShallower = !this.ended || depth < this.ended.depth;
    if (!rule || (!isShallower && this.ended.rules.includes(rule))) return { end, unmatched: !this.ended };
    if (isShallower) this.ended = { depth, rules: [] };
    this.ended.rules.push(rule);
    return { end, rule };
  }

  // Makes all the steps of `change`, or none and says why.
  change(change, piece) {
    let { stack } = this;
    for (const step of change.steps) {
      if (step.push != null) stack = { mode: step.push, depth: stack.depth + 1, saved: stack };
      else stack = step.pop ? stack.saved : { ...stack, mode: step.switch };
      if (!stack) return "nothing is open for this to close";
    }
    if (stack.depth > this.grammar.maxModeDepth) return "modes nested too deeply";
    [this.stack, piece.change] = [stack, change];
    return null;
  }

  take(piece) {
    const { rule } = piece;
    if (rule?.change) piece.error = this.change(rule.change, piece);
    // A rule that takes no text would fail here again.
    if (piece.error && piece.end === piece.start && piece.end < this.matcher.symbols.length) piece.end++;
    this.at = piece.end;
    if (rule?.more && !piece.error) return;
    const start = this.tokenStart;
    if (!piece.error) this.at = start + this.kept(rule.keep, piece.end - start);
    const error = piece.error ?? (rule.rejects ? "the action rejects it" : null);
    this.previous = error ? 0 : (rule.previous ?? this.previous);
    this.items.push({ start, end: this.at, rule, error, firstPiece: this.firstPiece });
    [this.tokenStart, this.firstPiece] = [this.at, this.pieces.length + 1];
  }

  // How much of a match is left after Lex's `yyless`. A count that does not fit keeps all.
  kept(keep, length) {
    const wanted = keep?.first ?? length - (keep?.allBut ?? 0);
    return wanted > 0 && wanted < length ? wanted : length;
  }
}
