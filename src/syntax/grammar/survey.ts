// What a parse records when its purpose is to find all the damage. Such a parse puts nothing off, and goes on past a
// missing `;` or `,` as if it were there.
import type { Item, MacroCall } from '../ast.js';
import type { Span, Token } from '../tokens.js';

export type Separator = ';' | ',';

/** What a separator ends. rustc words and places its error differently for each. */
export type GapSite =
  | 'statement'
  /** A statement that does nothing but make a value, such as `a == b` or `Ok(a)`. */
  | 'value'
  | 'item'
  | 'unit-struct'
  | 'macro-item'
  | 'signature'
  | 'field'
  | 'arm'
  | 'first-in-array'
  | 'element';

/** A place where the grammar wants a separator and finds none. */
export interface Gap {
  readonly separator: Separator;
  readonly site: GapSite;
  /** Where the statement, item or element before it starts. */
  readonly elementStart: number;
  readonly previous: Token;
  /** Undefined at the end of a group or of the file. */
  readonly next: Token | undefined;
  /** The tokens of its level, and the index of `next` among them. */
  readonly level: readonly Token[];
  readonly index: number;
}

/** A place where the grammar cannot go on. */
export interface Fault {
  readonly offset: number;
  /** `macro`: in the arguments of a macro, whose grammar is only presumed. `depth`: beyond the limit on nesting. */
  readonly cause: 'syntax' | 'macro' | 'depth';
}

/** A member of an `impl`, `trait`, `mod` or `extern` block counts by itself; an item in a body counts with that body. */
export interface DamagedItem extends Span {
  /** Its path within the file, as far as that can be read. */
  readonly path: string[];
  /** Whether it stands in a `trait` or an `extern` block, where a function needs no body. */
  mayLackBody: boolean | undefined;
  readonly gaps: readonly Gap[];
  readonly faults: Fault[];
}

export interface SurveyOptions {
  /** Groups that lie in no wanted item are passed over. */
  readonly isWanted: (start: number, end: number) => boolean;
  /** Whether the macro of this name takes a list of expressions. */
  readonly takesExpressions: (name: string) => boolean;
}

const NAMING_KEYWORDS = new Set(['fn', 'struct', 'enum', 'union', 'trait', 'mod', 'type', 'const', 'static']);

export class Survey {
  readonly items: DamagedItem[] = [];
  /** The macro calls in item position, whose arguments may hold items. */
  readonly itemMacros: MacroCall[] = [];
  /** Those that no item has claimed yet. */
  readonly gaps: Gap[] = [];
  readonly faults: Fault[] = [];
  private readonly openItems: { start: number; gaps: number; faults: number }[] = [];
  /** How many items were open when the outermost body was entered. */
  private bodyDepth: number | undefined;

  constructor(readonly options: SurveyOptions) {}

  /** Whether to look inside this part of the current item. All that is inside a wanted body is wanted. */
  enters(part: 'members' | 'body', endOfPart: () => number): boolean {
    const open = this.openItems.at(-1);
    if (!open || this.bodyDepth !== undefined) return true;
    if (!this.options.isWanted(open.start, endOfPart())) return false;
    if (part === 'body') this.bodyDepth = this.openItems.length;
    return true;
  }

  openItem(start: number): void {
    this.openItems.push({ start, gaps: this.gaps.length, faults: this.faults.length });
  }

  closeItem(item: Item): void {
    const open = this.openItems.pop();
    if (!open || this.openItems.length >= (this.bodyDepth ?? Infinity)) return;
    this.bodyDepth = undefined;
    if (item.kind === 'macroCall') this.itemMacros.push(item.call);
    const { file, start, end } = item;
    for (let index = this.items.length - 1; index >= 0; index--) {
      const member = this.items[index];
      if (!member || member.start < start) break;
      member.mayLackBody ??= item.kind === 'trait' || item.kind === 'externBlock';
      member.path.unshift(...nameOf(item));
    }
    if (this.gaps.length === open.gaps && this.faults.length === open.faults) return;
    const [gaps, faults] = [this.gaps.splice(open.gaps), this.faults.splice(open.faults)];
    // What seemed to be the end of the item before is not, if no item follows it.
    const before = this.items.at(-1);
    if (item.kind === 'broken' && before?.gaps.at(-1)?.next?.start === start) before.faults.push(...faults);
    this.items.push({ file, start, end, path: nameOf(item), mayLackBody: undefined, gaps, faults });
  }
}

function nameOf(item: Item): string[] {
  if ('name' in item) return [item.name.text];
  if (item.kind === 'impl')
    return item.selfType.kind === 'path' ? item.selfType.path.segments.slice(-1).map(({ name }) => name.text) : [];
  if (item.kind !== 'broken') return item.kind === 'use' ? ['use'] : [];
  const name = item.tokens.find(
    ({ kind, text }, index) =>
      kind === 'ident' && !NAMING_KEYWORDS.has(text) && NAMING_KEYWORDS.has(item.tokens[index - 1]?.text ?? ''),
  );
  return name ? [name.text] : [];
}
