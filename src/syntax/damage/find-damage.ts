// Finds all the damage in the wanted items of a file, and names what it can. A survey parses them in full. If that or
// the lexer finds anything wrong, the file is scanned as rustc's lexer would. A merge conflict or an error in the tokens
// stops rustc, and makes all else that was found a possible consequence, so it is the file's only error. Otherwise each
// item that lacks nothing but separators has an error for each.
import type { DamagedItem, SurveyOptions } from '../grammar/survey.js';
import type { MacroCall } from '../ast.js';
import type { CachedFile } from '../parse-cache.js';
import { surveyItems } from '../parse.js';
import type { Edition } from '../tokens.js';
import { firstConflict } from './conflicts.js';
import { type Channel, missingSeparators } from './missing-separators.js';
import type { Conflict, MissingSeparator, TokenError } from './mistakes.js';
import { scanTokens } from './token-errors.js';

export interface DamageOptions extends SurveyOptions {
  readonly edition: Edition;
  readonly channel: Channel;
}

export interface Damage {
  /** In order. One that is only nested too deep is left out, since the parse cache tells of that. */
  readonly items: readonly (DamagedItem & { readonly missing: readonly MissingSeparator[] })[];
  /** Wherever in the file it is. */
  readonly fatal: Conflict | TokenError | undefined;
  /** The calls among the wanted items. The items that they may wrap were not looked at. */
  readonly itemMacros: readonly MacroCall[];
}

/** Those of std whose arguments are expressions. */
export const EXPRESSION_MACROS: ReadonlySet<string> = new Set(
  `assert assert_eq assert_ne dbg debug_assert debug_assert_eq debug_assert_ne eprint eprintln format format_args panic
  print println todo unimplemented unreachable vec write writeln`.split(/\s+/),
);

/** A file with more is hardly Rust. */
const MAX_ITEMS = 100;

export function findDamage({ source, tokens, isRecovered }: CachedFile, options: DamageOptions): Damage {
  const { edition, channel, isWanted } = options;
  const survey = surveyItems(tokens, edition, options);
  const itemMacros = survey.itemMacros.filter(({ start, end }) => isWanted(start, end));
  const damaged = survey.items
    .filter(({ start, end, gaps }) => isWanted(start, Math.max(end, gaps.at(-1)?.next?.start ?? 0, start + 1)))
    .filter(({ faults }) => faults[0]?.cause !== 'depth')
    .sort((left, right) => left.start - right.start);
  if (damaged.length === 0 && !isRecovered) return { items: [], fatal: undefined, itemMacros };
  const scan = scanTokens(source);
  const fatal = firstConflict(source, edition, scan) ?? scan.error;
  const mayBeConsequence = fatal !== undefined || isRecovered;
  const items = withRestAsOne(damaged).map((item) => ({
    ...item,
    missing: mayBeConsequence ? [] : missingSeparators(item, channel),
  }));
  return { items, fatal, itemMacros };
}

function withRestAsOne(items: readonly DamagedItem[]): readonly DamagedItem[] {
  const [next, last] = [items[MAX_ITEMS], items.at(-1)];
  if (!next || !last) return items;
  const faults = [{ offset: next.start, cause: 'syntax' } as const];
  return [...items.slice(0, MAX_ITEMS), { ...next, end: last.end, path: [], gaps: [], faults }];
}
