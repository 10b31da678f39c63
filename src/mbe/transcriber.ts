// Expands one call of a `macro_rules!` macro. The rules are tried in order (matcher.ts), and the body of the first
// that matches is written out with its variables filled in. Each token that comes from the body gets the mark of this
// expansion, which is all that hygiene needs. Large groups are written only when they are first read.
import { LazyGroup, makeGroup, makeLeaf, weightOf } from '../syntax/token-factory.js';
import type { Edition, Group, Leaf, MacroOrigin, Mark, Token } from '../syntax/tokens.js';
import { compileMatcher } from './matcher-program.js';
import { type Binding, matchRule } from './matcher.js';
import type { MacroRules } from './rules.js';
import { compileTemplate, type Template } from './transcriber-template.js';

/**
 * One step of expansion; `edition` is the calling crate's. Undefined when no rule matches, when rustc would reject
 * the call, or when the budget runs out.
 */
export function expandRules(
  { rules }: MacroRules,
  args: readonly Token[],
  origin: MacroOrigin,
  edition: Edition,
  budget: { tokens: number },
): readonly Token[] | undefined {
  for (const rule of rules) {
    rule.matcher ??= compileMatcher(rule.pattern, origin.edition) ?? 'invalid';
    if (rule.matcher === 'invalid') return undefined;
    const bindings = matchRule(rule.matcher, args, edition);
    if (bindings === 'mismatch') continue;
    if (bindings === 'error') return undefined;
    rule.template ??= compileTemplate(rule.body, rule.matcher.variables) ?? 'invalid';
    if (rule.template === 'invalid') return undefined;

    const expansion = new Expansion(origin, budget.tokens);
    const output: Token[] = [];
    const isComplete = expansion.write(rule.template, bindings, output);
    // An argument is shared, not copied, so using it twice costs nothing here and double for whoever reads the result.
    budget.tokens -= Math.max(1, expansion.cost, weightOf(output) - weightOf(args));
    return isComplete && budget.tokens >= 0 ? output : undefined;
  }
  return undefined;
}

/** A shorter group in round or square brackets is written at once, which is cheaper than deferring it. */
const LEAST_DEFERRED = 12;

function isList(binding: Binding | undefined): binding is readonly Binding[] {
  return Array.isArray(binding);
}

class Expansion {
  cost = 0;
  private readonly firstMark: Mark;
  private laterMarks: Map<Mark, Mark> | undefined;

  constructor(
    private readonly origin: MacroOrigin,
    private limit: number,
  ) {
    this.firstMark = { origin, parent: undefined };
  }

  write({ pieces }: Template, bindings: readonly Binding[], output: Token[]): boolean {
    this.cost += pieces.length;
    if (this.cost > this.limit) return false;
    for (const piece of pieces) {
      if (piece.kind === 'repeat') {
        if (!this.repeat(piece.inner, piece.separator, bindings, output)) return false;
        continue;
      }
      let token: Binding | undefined;
      if (piece.kind === 'variable') token = bindings[piece.slot];
      else if (piece.kind === 'group') token = this.group(piece.token, piece.inner, bindings);
      else token = piece.kind === 'leaf' ? this.copy(piece.token) : this.dollarCrate(piece.token);
      if (token === undefined || isList(token)) return false;
      output.push(token);
    }
    return true;
  }

  private repeat(inner: Template, separator: Leaf | undefined, bindings: readonly Binding[], output: Token[]): boolean {
    let count: number | undefined;
    for (const slot of inner.slots) {
      const binding = bindings[slot];
      if (!isList(binding)) continue;
      if (count !== undefined && count !== binding.length) return false;
      count = binding.length;
    }
    if (count === undefined) return false;

    const only = inner.pieces.length === 1 ? inner.pieces[0] : undefined;
    const list = only?.kind === 'variable' ? bindings[only.slot] : undefined;
    if (isList(list)) return this.repeatVariable(list, separator, output);

    for (let round = 0; round < count; round++) {
      if (separator && round > 0) output.push(this.copy(separator));
      // A fresh copy, because a lazy group keeps it.
      const current = bindings.slice();
      for (const slot of inner.slots) {
        const binding = bindings[slot];
        if (isList(binding)) current[slot] = binding[round] ?? binding;
      }
      if (!this.write(inner, current, output)) return false;
    }
    return true;
  }

  /** `$($rest)*`, the inner loop of every token muncher. */
  private repeatVariable(list: readonly Binding[], separator: Leaf | undefined, output: Token[]): boolean {
    let isFirst = true;
    for (const token of list) {
      if (isList(token)) return false;
      if (separator && !isFirst) output.push(this.copy(separator));
      output.push(token);
      isFirst = false;
    }
    this.cost += list.length;
    return this.cost <= this.limit;
  }

  private group(written: Group, inner: Template, bindings: readonly Binding[]): Group | undefined {
    // A fragment that an outer macro put into this body has no delimiters of its own to mark.
    const mark = written.text.length === 1 ? this.markOver(written.mark) : written.mark;
    if (!inner.fixed || (written.text !== '{' && inner.fixed.size < LEAST_DEFERRED)) {
      const tokens: Token[] = [];
      return this.write(inner, bindings, tokens) ? makeGroup(written.text, written, mark, tokens) : undefined;
    }

    // Most function bodies and lists of derives are never read. This group can wait: its size is known, and writing
    // it cannot fail.
    let weight = 1 + inner.fixed.size;
    for (const slot of inner.fixed.uses) {
      const binding = bindings[slot];
      if (isList(binding)) return undefined;
      if (binding instanceof LazyGroup) weight += binding.weight - 1;
    }
    this.cost += inner.fixed.size;
    const read = (): readonly Token[] => {
      const tokens: Token[] = [];
      this.limit = Infinity;
      this.write(inner, bindings, tokens);
      return tokens;
    };
    return new LazyGroup(written.text, written.file, written.start, written.end, mark, { read }, 0, weight, undefined);
  }

  private copy({ kind, text, file, start, end, raw, mark, home }: Leaf): Leaf {
    return makeLeaf(kind, text, file, start, end, raw, this.markOver(mark), home);
  }

  private dollarCrate({ file, start, end, mark }: Leaf): Leaf {
    return makeLeaf('ident', '$crate', file, start, end, false, this.markOver(mark), this.origin);
  }

  private markOver(parent: Mark | undefined): Mark {
    if (parent === undefined) return this.firstMark;
    this.laterMarks ??= new Map();
    let mark = this.laterMarks.get(parent);
    if (!mark) this.laterMarks.set(parent, (mark = { origin: this.origin, parent }));
    return mark;
  }
}
