// The longest match over the minimal DFA. Positions count symbols: code points, or bytes.
class Scanner {
  // Symbols read in one scan. Past that the page stops, so that it never hangs.
  static BUDGET = 20_000_000;
  static EDGE = 0;

  constructor(grammar, symbols) {
    this.grammar = grammar;
    this.symbols = symbols;
    this.classes = symbols.map((symbol) => this.classOf(symbol));
    this.spent = 0;
  }

  classOf(symbol) {
    const { runs } = this.grammar;
    let [low, high] = [0, runs.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (runs[middle][0] <= symbol) low = middle;
      else high = middle;
    }
    return runs[low][1];
  }

  neighbour(at) {
    return this.grammar.neighbours[this.classes[at]] ?? Scanner.EDGE;
  }

  // Each state that the text from `at` leads `automaton` through, with its position.
  *walk(automaton, entry, at) {
    let state = automaton.starts[entry][this.neighbour(at - 1)];
    while (state != null) {
      this.spent++;
      yield [state, at];
      state = automaton.states[state].edges[this.classes[at++]];
    }
  }

  mayEnd(neighbours, at) {
    return (neighbours >> this.neighbour(at)) & 1;
  }

  // Where a match of a context from `start` can end.
  *contextEnds(entry, start) {
    const { contexts } = this.grammar;
    for (const [state, at] of this.walk(contexts, entry, start)) {
      if (contexts.states[state].accepts.some(([, neighbours]) => this.mayEnd(neighbours, at))) yield at;
    }
  }

  contextHolds({ followedBy, notFollowedBy }, at) {
    const matches = (entry) => !this.contextEnds(entry, at).next().done;
    return (followedBy == null || matches(followedBy)) && (notFollowedBy == null || !matches(notFollowedBy));
  }

  // Where the delimiter whose opener ends at `at` is closed, if it is.
  closing([opener, closer], at) {
    const stands = (delimiter) => delimiter.every((symbol, index) => this.symbols[at + index] === symbol);
    for (let depth = 1; at < this.symbols.length; this.spent++) {
      if (stands(closer) && (!stands(opener) || closer.length >= opener.length)) {
        at += closer.length;
        if (--depth === 0) return at;
      } else if (stands(opener)) {
        at += opener.length;
        depth++;
      } else {
        at++;
      }
    }
    return null;
  }

  // One run from `start`. Each step has a state, its position and the best match so far.
  attempt(start, mode) {
    const { dfa, rules } = this.grammar;
    const steps = [];
    let [best, unterminated] = [null, false];
    for (const [state, at] of this.walk(dfa, mode, start)) {
      for (const [number, neighbours] of at > start ? dfa.states[state].accepts : []) {
        const rule = rules[number];
        let end = null;
        if (rule.nested) {
          end = this.closing(rule.nested, at);
          unterminated ||= end == null;
        } else if (this.mayEnd(neighbours, at) && this.contextHolds(rule, at)) {
          end = at;
        }
        if (end != null && (!best || end > best.end || (end === best.end && rule.rank < best.rule.rank))) {
          best = { rule, end, state };
        }
      }
      steps.push({ state, at, best });
    }
    return { steps, best, unterminated };
  }

  // Where the lexeme ends within a match that takes in a trailing context.
  withoutTrailing(head, start, end) {
    const cuts = [...this.contextEnds(head, start)].filter((cut) => cut > start && cut <= end);
    return cuts.findLast((cut) => [...this.contextEnds(head + 1, cut)].includes(end)) ?? end;
  }

  piece(start, mode) {
    const { length } = this.symbols;
    const { steps, best, unterminated } = this.attempt(start, mode);
    if (unterminated && (best?.end ?? start) < length) return { error: "unterminated delimiter", end: length };
    if (best) {
      const { rule, end } = best;
      return { rule, end: rule.head == null ? end : this.withoutTrailing(rule.head, start, end) };
    }
    let end = Math.max(start + 1, this.grammar.errorsTakePrefix ? (steps.at(-1)?.at ?? 0) : 0);
    while (this.grammar.mergesErrors && end < length && this.spent < Scanner.BUDGET) {
      const next = this.attempt(end, mode);
      if (next.best || next.unterminated) break;
      end++;
    }
    return { error: "no rule matches", end };
  }

  // Tokens, skips and errors. They tile the input, unless the budget runs out.
  pieces() {
    const { rules, endRules, maxModeDepth } = this.grammar;
    const [pieces, saved] = [[], []];
    let [start, mode] = [0, 0];
    while (start < this.symbols.length && this.spent < Scanner.BUDGET) {
      const piece = { start, mode, ...this.piece(start, mode) };
      const { rule } = piece;
      if (rule?.push != null) {
        if (saved.length === maxModeDepth) piece.error = "modes nested too deeply";
        else [saved[saved.length], mode] = [mode, rule.push];
      } else if (rule?.pop) {
        if (saved.length === 0) piece.error = "nothing is open for this to close";
        else mode = saved.pop();
      } else {
        mode = rule?.switch ?? mode;
      }
      pieces.push(piece);
      start = piece.end;
    }
    if (start === this.symbols.length && endRules[mode] != null) {
      pieces.push({ start, end: start, mode, rule: rules[endRules[mode]] });
    }
    return pieces;
  }
}
