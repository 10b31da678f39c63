import type { Conflict, MissingSeparator, SyntaxMistake, TokenError } from '../syntax/damage/mistakes.js';
import type { Diagnosis, Rule } from './rule.js';

export const rule: Rule = {
  name: 'syntax-error',
  codes: [],
  summary: 'The source has conflict markers, an unclosed delimiter or literal, or a missing `;` or `,`',
  handlers: [],
};

const CLOSERS: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };
const LITERALS: Readonly<Record<string, string>> = { '"': 'string', "'": 'character literal', '/*': 'block comment' };
const ENDED: Readonly<Record<MissingSeparator['after'], string>> = {
  statement: 'a statement',
  item: 'an item',
  signature: "a function's signature",
  field: 'a field',
  arm: 'a `match` arm',
  element: 'an element of a list',
};
const MAX_LISTED_CONFLICTS = 5;

export function explain(mistake: SyntaxMistake): Diagnosis {
  switch (mistake.kind) {
    case 'conflict':
      return conflict(mistake);
    case 'missing-separator':
      return missingSeparator(mistake);
    default:
      return tokenError(mistake);
  }
}

function conflict({ file, suspect, others }: Conflict): Diagnosis {
  const lines = others.slice(0, MAX_LISTED_CONFLICTS).map((start) => file.lineAt(start));
  const more = others.length > lines.length ? ', and further on' : '';
  const also =
    lines.length > 0 ? `; there are more at line${lines.length > 1 ? 's' : ''} ${lines.join(', ')}${more}` : '';
  return {
    message: `the merge conflict at line ${file.lineAt(suspect)} is not resolved`,
    help: `keep the code that you want, and delete the markers${also}`,
  };
}

function tokenError({ kind, sign, file, start, suspect }: TokenError): Diagnosis {
  const line = file.lineAt(suspect);
  if (kind === 'unclosed-delimiter')
    return {
      message: `a \`${sign}\` is not closed`,
      help: `the one on line ${line} seems to lack its \`${CLOSERS[sign] ?? ''}\``,
    };
  if (kind === 'unopened-delimiter')
    return {
      message: `a \`${sign}\` closes nothing`,
      help: `the one on line ${line} seems to lack its opener, or to be one too many`,
    };
  return {
    message: `this ${LITERALS[sign] ?? 'literal'} is not closed`,
    help:
      suspect === start
        ? 'add what closes it, or what opens it if that is the part that was lost'
        : `a quote seems to be missing on line ${line}, which pairs all those after it wrongly`,
  };
}

function missingSeparator({ file, separator, after, insertAt, intent }: MissingSeparator): Diagnosis {
  const position = file.positionAt(insertAt);
  const message = `expected \`${separator}\` after ${ENDED[after]}`;
  const help = `add \`${separator}\` on line ${position.line}`;
  if (intent === 'doubtful') return { message, help: `${help}, or whatever else was left out` };
  const edits = [{ file: file.path, range: { start: position, end: position }, text: separator }];
  const applicability = intent === 'evident' ? 'machine-applicable' : 'maybe-incorrect';
  return { message, help, projectFixes: [{ applicability, edits }] };
}
