// Damages a sound file as an author might, and holds what miscall then says against rustc.
import type { MissingSeparator } from '../../../src/syntax/damage/mistakes.js';
import { confirmedMistakes, mended, type SecondParser } from '../../../src/syntax/damage/second-opinion.js';
import { lex } from '../../../src/syntax/lexer.js';
import { SourceFile } from '../../../src/syntax/source-file.js';
import type { Token } from '../../../src/syntax/tokens.js';
import { draw } from '../plant/seeded.js';
import { damageOf, type RustcParser, type Source } from './judges.js';

export const MUTATIONS = ['semicolon', 'comma', 'closer', 'opener', 'quote', 'conflict'] as const;
export type Mutation = (typeof MUTATIONS)[number];

export interface Trial {
  /** `harmless`: rustc still parses it. `unseen`: miscall finds no damage. `listed`: it does, and names no mistake. */
  outcome: 'harmless' | 'unseen' | 'listed' | 'found';
  hasFix: boolean;
  faults: ('false alarm' | 'wrong line' | 'fix does not parse' | 'evident fix is not the original')[];
  description: string;
}

const LONGEST_SIDE: number = 4;

/** Undefined if the file has no place for the mutation. */
export function trial(
  source: Source,
  mutation: Mutation,
  seed: number,
  second: SecondParser,
  rustc: RustcParser,
): Trial | undefined {
  const file: SourceFile = new SourceFile(source.name, source.text);
  const key: string = `${source.name} ${mutation} ${String(seed)}`;
  const places: number[] = placesFor(mutation, file);
  const place: number | undefined = places[draw(key) % places.length];
  if (place === undefined) return undefined;
  const text: string =
    mutation === 'conflict' ? withConflict(file, place, key) : file.text.slice(0, place) + file.text.slice(place + 1);
  const mutant: Source = { ...source, text };
  const errors: number[] = rustc(mutant);
  const damage = damageOf(mutant);
  const mistakes = confirmedMistakes(damage, second).map(({ mistake }) => mistake);
  const lines: number[] = mistakes.map(({ file, start }): number => file.lineAt(start));
  const fixes = mistakes.filter((each): each is MissingSeparator => 'intent' in each && each.intent !== 'doubtful');

  const faults: Trial['faults'] = [];
  if (lines.some((line): boolean => !errors.includes(line)))
    faults.push(errors.length > 0 ? 'wrong line' : 'false alarm');
  const fixed: string | undefined = fixes[0] && mended({ file: fixes[0].file, start: 0, end: text.length }, fixes);
  if (fixed !== undefined && withoutSpace(fixed) !== withoutSpace(source.text)) {
    if (rustc({ ...source, text: fixed }).length > 0) faults.push('fix does not parse');
    else if (fixes.some(({ intent }): boolean => intent === 'evident')) faults.push('evident fix is not the original');
  }
  const isSeen: boolean = damage.items.length > 0 || damage.fatal !== undefined;
  const line: number = file.lineAt(place);
  return {
    outcome: errors.length === 0 ? 'harmless' : mistakes.length > 0 ? 'found' : isSeen ? 'listed' : 'unseen',
    hasFix: fixes.length > 0,
    faults,
    description: `${source.name}:${String(line)} ${mutation}: miscall [${lines.join()}], rustc [${errors.slice(0, 4).join()}]: ${file.lineText(line).trim().slice(0, 100)}`,
  };
}

/** Offsets of the characters to drop, or of the first tokens of lines. */
function placesFor(mutation: Mutation, file: SourceFile): number[] {
  const all = (tokens: readonly Token[]): Token[] =>
    tokens.flatMap((token): Token[] => (token.kind === 'group' ? [token, ...all(token.tokens)] : [token]));
  const tokens: Token[] = all(lex(file)).filter(({ start }): boolean => file.text[start] !== '/');
  return tokens.flatMap(({ kind, text, start, end }): number[] => {
    switch (mutation) {
      case 'semicolon':
      case 'comma':
        return text === (mutation === 'comma' ? ',' : ';') ? [start] : [];
      case 'closer':
      case 'opener':
        return kind === 'group' && /[([{]/.test(file.text.charAt(start))
          ? [mutation === 'opener' ? start : end - 1]
          : [];
      case 'quote':
        return /^(["'])[^]*\1$/.test(text) && kind !== 'group' && file.text[start] === text[0] ? [start, end - 1] : [];
      case 'conflict':
        return start === file.startOfLine(file.lineAt(start)) + file.indentationAt(start) ? [start] : [];
    }
  });
}

function withConflict(file: SourceFile, place: number, key: string): string {
  const line: number = file.lineAt(place);
  const [start, end] = [file.startOfLine(line), file.startOfLine(line + 1 + (draw(`${key} length`) % LONGEST_SIDE))];
  const side: string = file.text.slice(start, end).replace(/\n?$/, '\n');
  return `${file.text.slice(0, start)}<<<<<<< HEAD\n${side}=======\n${side}>>>>>>> topic\n${file.text.slice(end)}`;
}

function withoutSpace(text: string): string {
  return text.replace(/\s+/g, '');
}
