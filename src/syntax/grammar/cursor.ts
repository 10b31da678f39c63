import type { Attribute, ExprBase, Node, Path } from '../ast.js';
import { SourceFile } from '../source-file.js';
import { detached, makeLeaf, MAX_NESTING, NONE, sliceLeaf } from '../token-factory.js';
import { isFragment } from '../token-queries.js';
import type { Edition, Group, Leaf, Token } from '../tokens.js';
import type { Fault, GapSite, Separator, Survey } from './survey.js';
import { symbolOf } from './symbols.js';

/** The current token once there are no more, and the stand-in for a name that is missing. */
export const END: Leaf = makeLeaf('punct', '', new SourceFile('', ''), 0, 0);

export type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };
export type Rule<T> = (cursor: Cursor) => T;

/** A token's index and, in the two low bits, how many characters of a glued operator are already taken. */
export type Place = number;

/**
 * Reads one level of a token tree at a time. Nothing is thrown: after `fail` the input seems to have ended, so every
 * rule returns at once, with a value that the caller who looks at `failed` discards.
 */
export class Cursor {
  token: Token = END;
  /** The current token's symbol. */
  at = 'end';
  index = 0;
  failed = false;
  /** The index, at this level, of the token that could not be parsed or that holds it. */
  failedAt = 0;
  /** How many characters of the current operator are already taken. */
  taken = 0;
  /** Whether the innermost closure or `gen` block has met a `yield`. */
  hasYielded = false;
  private depth = 0;
  /** Where the group that is being read closes. */
  private closesAt: number | undefined;
  /** The index after the last token passed that a macro wrote or wrapped. */
  private writtenFrom = 0;

  /** To `skim` is to find where a piece of syntax ends without looking inside its groups. */
  constructor(
    public tokens: readonly Token[],
    readonly edition: Edition,
    public mode: 'parse' | 'skim' = 'parse',
    readonly survey?: Survey,
  ) {
    this.moveTo(0);
  }

  /** For other tokens, whose failure is not this cursor's. The limit on nesting holds for both together. */
  apart(tokens: readonly Token[], survey: Survey): Cursor {
    const cursor = new Cursor(tokens, this.edition, 'parse', survey);
    cursor.depth = this.depth;
    return cursor;
  }

  get place(): Place {
    return this.index * 4 + this.taken;
  }

  /** A method, because the compiler would keep a test of `at` in mind across calls that move the cursor. */
  is(symbol: string): boolean {
    return this.at === symbol;
  }

  /** A word that is a keyword only in some places, such as `union`. */
  isWord(word: string): boolean {
    return this.at === 'ident' && this.token.text === word && !(this.token as Leaf).raw;
  }

  peek(distance = 1): string {
    return symbolOf(this.tokens[this.index + distance], this.edition);
  }

  advance(): void {
    const { token } = this;
    if (token.mark !== undefined || isFragment(token)) this.writtenFrom = this.index + 1;
    this.moveTo(this.index + 1);
  }

  eat(symbol: string): boolean {
    if (this.at !== symbol) return false;
    this.advance();
    return true;
  }

  expect(symbol: string): void {
    if (!this.eat(symbol)) this.fail();
  }

  /** Takes the `;` or `,` after what began at `start`. A survey notes that it is missing, and goes on. */
  expectSeparator(separator: Separator, site: GapSite, start: Place): void {
    if (this.eat(separator)) return;
    const [first, previous] = [this.tokens[start >> 2], this.tokens[this.index - 1]];
    if (!this.survey || !first || !previous || this.taken > 0 || this.is('damage')) return this.fail();
    const { tokens: level, index } = this;
    this.survey.gaps.push({ separator, site, elementStart: first.start, previous, next: level[index], level, index });
  }

  /** Where rustc looks for a conflict marker. Elsewhere it takes one for the start of a path, as the grammar does. */
  refuseConflictMarker(): void {
    if (this.at === '<<' && this.peek() === '<<' && this.peek(2) === '<<' && this.peek(3) === '<') this.fail();
  }

  /** Takes one character, splitting an operator such as `>>` if need be. */
  eatSign(sign: string): boolean {
    if (this.eat(sign)) return true;
    const { token } = this;
    if (token.kind !== 'punct' || !token.text.startsWith(sign)) return false;
    if (token.mark !== undefined) this.writtenFrom = this.index + 1;
    this.token = sliceLeaf(token, 'punct', 1, token.text.length);
    this.at = this.token.text;
    this.taken++;
    return true;
  }

  /** Takes the current token, which the caller knows to be a leaf. */
  leaf(): Leaf {
    const token = this.token as Leaf;
    this.advance();
    return token;
  }

  /** Takes the current token unread, which the caller knows to be a group. */
  group(): Group {
    const token = this.token as Group;
    this.advance();
    return token;
  }

  /** Takes the current group, which is parsed on first use. Only a survey runs the rule on it now. */
  deferred(part: 'members' | 'body', rule: Rule<unknown>): Group {
    const group = this.token as Group;
    if (!this.survey?.enters(part, () => group.end)) return this.group();
    if (part === 'body') this.token = detached(group);
    rule(this);
    return group;
  }

  name(): Leaf {
    return this.at === 'ident' ? this.leaf() : this.failWith(END);
  }

  fail(cause: Fault['cause'] = 'syntax'): void {
    if (!this.failed) {
      this.failedAt = this.index;
      const offset = this.token === END ? (this.closesAt ?? this.tokens.at(-1)?.start ?? 0) : this.token.start;
      this.survey?.faults.push({ offset, cause });
    }
    this.failed = true;
    this.tokens = NONE;
    this.moveTo(this.index);
  }

  failTooDeep(): void {
    const { token } = this;
    if (token !== END && !token.mark) token.file.tooDeepAt ??= token.start;
    this.fail('depth');
  }

  failWith<T>(placeholder: T): T {
    this.fail();
    return placeholder;
  }

  resume(tokens: readonly Token[], index: number): void {
    this.failed = false;
    this.tokens = tokens;
    this.moveTo(index);
  }

  /** Every cycle of rules passes through here or through `within`. */
  nested<T>(rule: Rule<T>): T {
    if (++this.depth > MAX_NESTING) this.failTooDeep();
    const result = rule(this);
    this.depth--;
    return result;
  }

  /** Parses all of the current group with the rule. When skimming, passes it and returns the placeholder. */
  within<T>(rule: Rule<T>, placeholder: T): T {
    const { token, tokens, index, writtenFrom, closesAt } = this;
    if (this.depth >= MAX_NESTING) this.failTooDeep();
    if (token.kind !== 'group' || this.failed) return this.failWith(placeholder);
    let result = placeholder;
    if (this.mode === 'parse') {
      this.tokens = token.tokens;
      this.writtenFrom = 0;
      this.closesAt = token.end - 1;
      this.moveTo(0);
      this.depth++;
      result = rule(this);
      this.depth--;
      this.writtenFrom = writtenFrom;
      this.closesAt = closesAt;
      if (this.failed || this.at !== 'end') {
        this.fail();
        this.failedAt = index;
        return result;
      }
      this.tokens = tokens;
      this.token = token;
      this.index = index;
    }
    this.advance();
    return result;
  }

  /** The comma-separated elements up to the end of this level. */
  separated<T>(rule: Rule<T>, site: GapSite = 'element'): T[] {
    const elements: T[] = [];
    while (!this.is('end')) {
      const start = this.place;
      elements.push(rule(this));
      if (!this.is('end')) this.expectSeparator(',', site, start);
    }
    return elements;
  }

  /** The comma-separated elements of the current group. */
  list<T>(rule: Rule<T>, site?: GapSite): readonly T[] {
    return this.within<readonly T[]>(() => this.separated(rule, site), NONE);
  }

  /** Whether more elements follow the first, which began at `start`. A comma alone makes a list of one. */
  continuesList(start: Place, site: GapSite = 'element'): boolean {
    if (this.is('end')) return false;
    this.expectSeparator(',', site, start);
    return true;
  }

  /** Passes over what the rule accepts and returns its tokens. A survey looks inside, if it wants the item. */
  skim(rule: Rule<unknown>): readonly Token[] {
    const { mode, place, survey } = this;
    if (!survey?.enters('body', () => this.endOfStatement())) this.mode = 'skim';
    rule(this);
    this.mode = mode;
    return this.tokensFrom(place);
  }

  tokensFrom(start: Place): readonly Token[] {
    return this.tokens.slice(start >> 2, this.index);
  }

  /** Gives the fields the span from `start` to the last token taken. */
  node<const T extends object>(start: Place, fields: T): T & Node {
    const node = fields as T & Mutable<Node>;
    const span = this.spanFrom(start);
    node.file = span.file;
    node.start = span.start;
    node.end = span.end;
    node.written = span.written;
    return node;
  }

  /** As `node`. An object that is made whole is smaller than one that gains fields, and paths are the commonest. */
  path(from: Place, global: boolean, qualifier: Path['qualifier'], segments: Path['segments']): Path {
    const { file, start, end, written } = this.spanFrom(from);
    return { global, qualifier, segments, file, start, end, written };
  }

  expr<const T extends object>(start: Place, fields: T): T & ExprBase {
    const node = this.node(start, fields) as T & Node & { attrs: readonly Attribute[] };
    node.attrs = NONE;
    return node;
  }

  /** Where the next `;` at this level starts, or else where the level ends. */
  private endOfStatement(): number {
    let { index } = this;
    while (index < this.tokens.length - 1 && this.tokens[index + 1]?.text !== ';') index++;
    return this.tokens[index]?.end ?? 0;
  }

  private spanFrom(start: Place): Node {
    const firstIndex = start >> 2;
    const first = this.tokens[firstIndex] ?? END;
    const last = this.tokens[this.taken > 0 ? this.index : this.index - 1] ?? first;
    const inOrder = first.file === last.file && first.start <= last.start;
    return {
      file: first.file,
      start: first.start + (start & 3),
      end: !inOrder ? first.end : this.taken > 0 ? last.start + this.taken : last.end,
      written: this.writtenFrom <= firstIndex ? inOrder : firstIndex === this.index - 1 && isWrittenFragment(first),
    };
  }

  private moveTo(index: number): void {
    const token = index < this.tokens.length ? this.tokens[index] : undefined;
    this.index = index;
    this.taken = 0;
    this.token = token ?? END;
    this.at = symbolOf(token, this.edition);
  }
}

function isWrittenFragment(token: Token): boolean {
  let tokens: readonly Token[] = [token];
  for (let only = tokens[0]; only && tokens.length === 1 && isFragment(only); only = tokens[0]) tokens = only.tokens;
  let end = 0;
  for (const inner of tokens) {
    if (inner.mark !== undefined || isFragment(inner) || inner.file !== token.file || inner.end < end) return false;
    end = inner.end;
  }
  return tokens.length > 0;
}
