// A macro's arguments need only be token trees, so they count as damage only where its grammar is known.
import type { Path } from '../ast.js';
import type { Group } from '../tokens.js';
import type { Cursor } from './cursor.js';
import { expression } from './expressions.js';
import { Survey } from './survey.js';

export function surveyArguments(outer: Cursor, survey: Survey, { segments }: Path, args: Group): void {
  const [only, second] = segments;
  if (!only || second || outer.mode === 'skim' || !survey.options.takesExpressions(only.name.text)) return;
  const own = new Survey({ ...survey.options, isWanted: () => true });
  outer.apart([args], own).within(expressions, undefined);
  const offset = own.faults[0]?.offset ?? own.gaps[0]?.previous.end ?? own.items[0]?.start;
  if (offset !== undefined) survey.faults.push({ offset, cause: own.faults[0]?.cause === 'depth' ? 'depth' : 'macro' });
}

/** Also `a; n`, and `name = a` where the name may be a keyword. */
function expressions(cursor: Cursor): undefined {
  cursor.separated(() => {
    if (cursor.token.kind === 'ident' && cursor.peek() === '=') cursor.resume(cursor.tokens, cursor.index + 2);
    expression(cursor);
    if (cursor.eat(';')) expression(cursor);
  });
}
