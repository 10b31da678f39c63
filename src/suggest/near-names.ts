// Which existing names the author may have meant.
import type { Attribute } from '../syntax/ast.js';
import { stringValue } from '../syntax/parse.js';
import type { Edition } from '../syntax/tokens.js';
import type { Proposal } from '../verify/proposal.js';
import { areContraries, wordsIn } from './contraries.js';
import { FOREIGN_NAMES } from './foreign-names.js';
import type { MemberMistake } from './mistake.js';
import { adviceAgainst } from './withheld.js';
import { code, declarationOf, type Declared } from './wording.js';

/** A longer name is no typing slip, and comparing it would be slow. */
const MAX_LENGTH = 80;
/** Each costs a lookup and perhaps a trial. */
const MAX_NEIGHBOURS = 8;
/** Up to this rank, a name is known to mean the same. */
const ALIAS_RANK = 2;
const RESERVED = new Set(
  `abstract as become box break const continue do else enum extern false final fn for if impl in let loop macro match mod
  move mut override priv pub ref return static struct trait true type typeof unsafe unsized use virtual where while yield`.split(
    /\s+/,
  ),
);
const RESERVED_SINCE: Readonly<Record<string, Edition>> = { async: 2018, await: 2018, dyn: 2018, try: 2018, gen: 2024 };

export interface Named {
  readonly name: string;
  readonly attrs: readonly Attribute[];
}

export interface Neighbour {
  readonly name: string;
  /** Lower is likelier. */
  readonly rank: number;
  /** It is near in spelling only: see contraries.ts. */
  readonly isContrary: boolean;
}

export interface Choice {
  readonly fix: Proposal | undefined;
  /** Those to mention. */
  readonly names: readonly string[];
  /** What to say if there are none, because the near ones would be wrong. */
  readonly warning?: Advice;
}

export interface Advice {
  readonly help: string;
  readonly fix?: Proposal;
  readonly declaration?: Declared;
  /** It only says why a near name will not do, so any other advice is better. */
  readonly isWarning?: boolean;
  /** It names no cause beyond the name's absence. */
  readonly isUnexplained?: boolean;
}

/** Best first. `applies` is asked only of the near ones. */
export function neighboursOf(
  written: string,
  known: readonly Named[],
  applies: (name: string) => boolean,
): Neighbour[] {
  if (written.length > MAX_LENGTH || /^\d/.test(written)) return [];
  const ranks = new Map<string, number>();
  for (const each of known) {
    const rank = each.name === written ? undefined : rankOf(written, each);
    if (rank !== undefined) ranks.set(each.name, Math.min(rank, ranks.get(each.name) ?? rank));
  }
  return [...ranks]
    .map(([name, rank]) => ({ name, rank, isContrary: rank > ALIAS_RANK && areContraries(written, name) }))
    .sort((left, right) => left.rank - right.rank || (left.name < right.name ? -1 : 1))
    .filter(({ name }) => applies(name))
    .slice(0, MAX_NEIGHBOURS);
}

/** The likeliest neighbour whose fix passes, unless another is just as likely. */
export function chooseNeighbour(
  mistake: MemberMistake,
  all: readonly Neighbour[],
  proposalsFor: (name: string) => readonly Proposal[],
): Choice {
  const neighbours = all
    .filter(({ isContrary }) => !isContrary)
    .map((each) => ({ ...each, proposals: proposalsFor(each.name) }));
  for (const rank of new Set(neighbours.map((each) => each.rank))) {
    const passing = neighbours.flatMap(({ name, rank: own, proposals }) => {
      const fix = own === rank ? mistake.firstPassing(proposals) : undefined;
      return fix ? [{ name, fix }] : [];
    });
    const names = passing.map(({ name }) => name);
    if (passing.length > 0) return { fix: passing.length === 1 ? passing[0]?.fix : undefined, names };
  }
  const harmless = neighbours.filter(({ proposals }) => !mistake.harmIn(proposals));
  const names = harmless.filter(({ rank }) => rank === harmless[0]?.rank).map(({ name }) => name);
  const harm = adviceAgainst(
    mistake,
    neighbours.flatMap(({ proposals }) => proposals),
  );
  if (harm) return { fix: undefined, names, warning: { help: harm, isWarning: true } };
  const contrary = all.find(({ isContrary }) => isContrary);
  const help =
    contrary &&
    `${code(contrary.name)} is spelt much the same but means something else, so ${code(mistake.name)} was probably removed or is yet to be written`;
  return { fix: undefined, names, warning: help ? { help, isWarning: true, isUnexplained: true } : undefined };
}

export function adviceFrom(
  { fix, names, warning }: Choice,
  defNamed: (name: string) => Parameters<typeof declarationOf>[0] | undefined,
  question: (names: readonly string[]) => string,
): Advice | undefined {
  const meant = names[0] === undefined ? undefined : defNamed(names[0]);
  if (meant) return { help: question(names), fix, declaration: declarationOf(meant) };
  return warning;
}

export function asIdentifier(name: string, edition: Edition): string {
  const since = Object.hasOwn(RESERVED_SINCE, name) ? RESERVED_SINCE[name] : undefined;
  return RESERVED.has(name) || (since !== undefined && edition >= since) ? `r#${name}` : name;
}

function rankOf(written: string, { name, attrs }: Named): number | undefined {
  const [ours, theirs] = [normalise(written), normalise(name)];
  if (ours === theirs) return written[0] === name[0] ? 0 : 0.5;
  const foreign = FOREIGN_NAMES.get(ours)?.indexOf(name) ?? -1;
  if (foreign >= 0) return 1 + foreign / 10;
  if (aliasesIn(attrs).some((alias) => normalise(alias) === ours)) return ALIAS_RANK;
  if (Math.abs(written.length - name.length) <= 3) {
    const distance = editDistance(written.toLowerCase(), name.toLowerCase());
    const length = Math.max(written.length, name.length);
    // `MAXX` is nearer to `MAX` than to `max`.
    if (distance <= Math.min(3, Math.max(1, Math.floor(length / 4))) && distance < length - 1)
      return 2 + distance + (editDistance(written, name) > distance ? 0.5 : 0);
    if (length === 2 && ours === Array.from(theirs).reverse().join('')) return 3;
  }
  return sortedWords(written) === sortedWords(name) ? 4 : undefined;
}

function normalise(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** In any order, and without a getter's prefix. */
function sortedWords(name: string): string {
  const words = wordsIn(name);
  return words
    .filter((word, index) => index > 0 || words.length === 1 || !['get', 'is'].includes(word))
    .sort()
    .join(' ');
}

/** `#[doc(alias = "a")]`, `#[doc(alias("a", "b"))]`, and the std index's `#[alias("a")]`. */
function aliasesIn(attrs: readonly Attribute[]): string[] {
  return attrs
    .filter(({ name, args }) => name === 'alias' || (name === 'doc' && args?.[0]?.text === 'alias'))
    .flatMap(({ args = [] }) => args.flatMap((token) => (token.kind === 'group' ? token.tokens : [token])))
    .flatMap((token) => stringValue(token) ?? []);
}

/** Levenshtein's distance, except that swapping two neighbours is one slip. */
function editDistance(left: string, right: string): number {
  const rows = [Array.from({ length: right.length + 1 }, (_, column) => column)];
  const at = (row: number, column: number): number => rows[row]?.[column] ?? Infinity;
  for (let row = 1; row <= left.length; row++) {
    const cells = [row];
    rows.push(cells);
    for (let column = 1; column <= right.length; column++) {
      const isSwap = left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const replaced = at(row - 1, column - 1) + (left[row - 1] === right[column - 1] ? 0 : 1);
      cells.push(
        Math.min(
          at(row - 1, column) + 1,
          at(row, column - 1) + 1,
          replaced,
          isSwap ? at(row - 2, column - 2) + 1 : Infinity,
        ),
      );
    }
  }
  return at(left.length, right.length);
}
