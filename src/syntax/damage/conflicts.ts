// Finds the merge conflict that stops rustc. Markers are only operators to it, so among a macro's arguments they are no
// error, and in the middle of an expression the error falls on a later token.
import { lexThroughConflicts } from '../lexer.js';
import { surveyItems } from '../parse.js';
import type { SourceFile } from '../source-file.js';
import type { Edition, Span } from '../tokens.js';
import type { Conflict } from './mistakes.js';
import type { Scan } from './token-errors.js';

interface Region {
  readonly start: number;
  end: number;
}

export function firstConflict(file: SourceFile, edition: Edition, { markers, error }: Scan): Conflict | undefined {
  const regions = regionsOf(file, markers);
  const conflictAt = ({ start, end }: Omit<Span, 'file'>, region: Region): Conflict => {
    const others = regions.filter((each) => each !== region).map((each) => each.start);
    return { kind: 'conflict', suspect: region.start, others, file, start, end };
  };
  if (regions.length === 0) return undefined;
  const whole = regions.find(({ start }) => file.text[start] === '<');
  // Two sides together often open more than is closed.
  if (error) return whole && conflictAt(error, whole);
  const options = { isWanted: () => true, takesExpressions: () => false };
  const { items } = surveyItems(lexThroughConflicts(file) ?? [], edition, options);
  const stops = items
    .flatMap(({ faults, gaps }) => [
      ...faults.map(({ offset }) => offset),
      ...gaps.flatMap(({ next }) => next?.start ?? []),
    ])
    .sort((left, right) => left - right);
  for (const region of regions) {
    const stop = stops.find((offset) => offset >= region.start && offset < region.end);
    if (stop === undefined) continue;
    const start = file.lineAt(stop) === file.lineAt(region.start) ? region.start : stop;
    return conflictAt({ start, end: endOfLineText(file, stop) }, region);
  }
  return undefined;
}

/** Each runs from `<<<<<<<` to `>>>>>>>`, or is what is left of one after some of its markers were deleted. */
function regionsOf(file: SourceFile, markers: readonly number[]): Region[] {
  const regions: Region[] = [];
  let open: Region | undefined;
  for (const start of markers) {
    if (!open || file.text[start] === '<') regions.push((open = { start, end: start }));
    open.end = endOfLineText(file, start);
    if (file.text[start] === '>') open = undefined;
  }
  return regions;
}

function endOfLineText(file: SourceFile, offset: number): number {
  const line = file.lineAt(offset);
  return file.startOfLine(line) + file.lineText(line).length;
}
