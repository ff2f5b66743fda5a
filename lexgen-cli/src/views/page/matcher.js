// The longest match over the minimal DFA. Positions count symbols: code points, or bytes.
class Matcher {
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
    return this.grammar.neighbours[this.classes[at]] ?? Matcher.EDGE;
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

  // The slots of the groups that an opener's NFA takes at `start..end`. The threads are kept best first.
  groups({ start: first, states }, start, end) {
    let threads = [[first, []]];
    for (let at = start; ; at++) {
      const [stack, seen] = [threads.reverse(), new Set()];
      threads = [];
      for (; stack.length > 0; this.spent++) {
        const [number, slots] = stack.pop();
        const { classes, places, slot, accepts, to } = states[number];
        if (seen.has(number) || (places && !this.mayEnd(places[this.neighbour(at - 1)], at))) continue;
        seen.add(number);
        if (accepts && at === end) return slots;
        const saved = slot == null ? slots : Object.assign([...slots], { [slot]: at });
        if (!classes) for (const next of [...to].reverse()) stack.push([next, saved]);
        else if (classes.includes(this.classes[at])) threads.push([to[0], slots]);
      }
      if (at === end) return [];
    }
  }

  // Where the first closer after the opener at `start..end` ends, if there is one.
  closerEnd(closer, start, end) {
    const slots = this.groups(closer, start, end);
    const taken = (group) => this.symbols.slice(slots[2 * group] ?? 0, slots[2 * group + 1] ?? 0);
    const text = closer.parts.flatMap((part) => (Array.isArray(part) ? part : taken(part)));
    for (let at = end; at + text.length <= this.symbols.length && this.spent < Matcher.BUDGET; at++) {
      if (text.every((symbol, index) => (this.spent++, this.symbols[at + index] === symbol))) return at + text.length;
    }
    return null;
  }

  // One run from `start`. Each step has a state, its position and the best match so far.
  attempt(start, entry) {
    const { dfa, rules } = this.grammar;
    const [steps, openers] = [[], []];
    let [best, unterminated] = [null, false];
    const offer = (rule, end, state) => {
      if (!best || end > best.end || (end === best.end && rule.rank < best.rule.rank)) best = { rule, end, state };
    };
    for (const [state, at] of this.walk(dfa, entry, start)) {
      const accepts = at > start ? dfa.states[state].accepts : [];
      const winner = accepts.find(([rule, neighbours]) => this.mayEnd(neighbours, at) && this.contextHolds(rules[rule], at));
      if (winner) offer(rules[winner[0]], at, state);
      for (const [rule] of accepts) if (rules[rule].nested) openers.push([rules[rule], at, state]);
      steps.push({ state, at, best });
    }
    const beatenBefore = best?.rule.beatsNested ? best.end : 0;
    for (const [rule, at, state] of openers.filter(([, at]) => at >= beatenBefore)) {
      const end = this.closing(rule.nested, at);
      if (end == null) unterminated = true;
      else offer(rule, end, state);
    }
    if (steps.length > 0) steps.at(-1).best = best;
    return { steps, best, unterminated };
  }

  // Where the lexeme ends within a match that takes in a trailing context.
  withoutTrailing(head, start, end) {
    const cuts = [...this.contextEnds(head, start)].filter((cut) => cut <= end);
    return cuts.findLast((cut) => [...this.contextEnds(head + 1, cut)].includes(end)) ?? end;
  }

  // The match or the error at `start`. An error is `unmatched` if no rule matches there.
  find(start, entry) {
    const { length } = this.symbols;
    const { steps, best, unterminated } = this.attempt(start, entry);
    const unclosed = { error: "unterminated delimiter", end: length };
    if (unterminated && (best?.end ?? start) < length) return unclosed;
    if (best?.rule.closer) {
      const end = this.closerEnd(best.rule.closer, start, best.end);
      return end == null ? unclosed : { rule: best.rule, end };
    }
    if (best) {
      const { rule, end } = best;
      return { rule, end: rule.head == null ? end : this.withoutTrailing(rule.head, start, end) };
    }
    // Text that another mode may take is an error only a symbol at a time.
    const recovers = !this.grammar.otherwise[entry % this.grammar.modes.length];
    let end = Math.max(start + 1, recovers && this.grammar.errorsTakePrefix ? (steps.at(-1)?.at ?? 0) : 0);
    while (recovers && this.grammar.mergesErrors && end < length && this.spent < Matcher.BUDGET) {
      const next = this.attempt(end, entry);
      if (next.best || next.unterminated) break;
      end++;
    }
    return { error: "no rule matches", unmatched: true, end };
  }
}
