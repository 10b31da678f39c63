import { functionAt, isIn, type Compile } from '../plant/confirm.js';
import {
  isBodyPlant,
  type FunctionInfo,
  type Place,
  type Plant,
  type RustcError,
  type Variant,
} from '../plant/model.js';
import {
  applyFileEdits,
  inFile,
  lineAt,
  offsetAt,
  overlap,
  positionAt,
  shift,
  shiftSpan,
  textOf,
  undo,
  type FileEdit,
  type Sources,
} from '../support/text.js';
import { samePlace, type PlacedFinding } from './score.js';

export interface BadFix {
  /** Undefined if the error lies in no function and no file that a fix touched. */
  finding: PlacedFinding | undefined;
  problem: string;
}

export interface FixCheck {
  /** How many fixes were tried. One that overlaps another, as in nested calls, is left out. */
  tried: number;
  bad: BadFix[];
}

export interface FixCheckInput {
  variant: Variant;
  published: Sources;
  planted: Sources;
  confirmed: readonly PlacedFinding[];
}

/** Applies every offered fix, takes back the plants that got none so that borrows are checked too, and compiles. */
export async function checkFixes(input: FixCheckInput, compile: Compile): Promise<FixCheck> {
  const getters: string[] = input.variant.plants.flatMap((plant: Plant): string[] =>
    plant.kind === 'deleted-getter' ? [plant.name] : [],
  );
  if (getters.length === 0) return compileFixes(input, compile, true);
  // A call that now reaches a namesake of its getter may fail further on. That fix suits only code without the getter.
  const callsGetter = ({ place }: PlacedFinding): boolean =>
    getters.includes(/^\w*/.exec(textOf(input.planted, place.file).slice(place.offset))?.[0] ?? '');
  const direct: FixCheck = await compileFixes(
    { ...input, confirmed: input.confirmed.filter(callsGetter) },
    compile,
    true,
  );
  const further: PlacedFinding[] = input.confirmed.filter((finding): boolean => !callsGetter(finding));
  const indirect: FixCheck = await compileFixes({ ...input, confirmed: further }, compile, false);
  return { tried: direct.tried + indirect.tried, bad: [...direct.bad, ...indirect.bad] };
}

async function compileFixes(input: FixCheckInput, compile: Compile, takesBackPlants: boolean): Promise<FixCheck> {
  const { variant, published, planted } = input;
  const edits: FileEdit[] = [];
  const applied: PlacedFinding[] = [];
  const bad: BadFix[] = [];
  for (const finding of input.confirmed) {
    if (finding.fix === null) continue;
    const own: FileEdit[] | undefined = editsOf(finding, planted);
    if (own === undefined) {
      bad.push({ finding, problem: 'its edits overlap each other, or lie outside the crate' });
      continue;
    }
    const fresh: FileEdit[] = own.filter((edit): boolean => !edits.some((other) => isSameEdit(edit, other)));
    if (clashes(fresh, edits)) continue;
    edits.push(...fresh);
    applied.push(finding);
  }
  const tried: number = applied.length + bad.length;
  if (applied.length === 0) return { tried, bad };

  if (takesBackPlants && variant.plants.some(({ kind }): boolean => kind === 'deleted-getter')) {
    bad.push(...(await stillBroken(planted, applied, edits, compile)));
  }

  const planting: FileEdit[] = variant.plants.flatMap((plant: Plant): FileEdit[] => plant.edits);
  for (const plant of takesBackPlants ? variant.plants : []) {
    const own: FileEdit[] = inFile(planting, plant.file);
    if (isMended(plant, own, applied)) continue;
    const text: string = textOf(published, plant.file);
    const undoing: FileEdit[] = plant.edits.map((edit): FileEdit => ({ file: edit.file, ...undo(edit, own, text) }));
    if (!clashes(undoing, edits)) edits.push(...undoing);
  }

  const fixed: Sources = applyFileEdits(planted, edits);
  const errors: RustcError[] = await compile(fixed);
  for (const error of errors.filter((each): boolean => !isLeftOver(each, variant, applied, edits))) {
    const finding: PlacedFinding | undefined = blame(error, variant, applied, edits);
    if (finding !== undefined && bad.some((known): boolean => known.finding === finding)) continue;
    bad.push({ finding, problem: describe(error, fixed) });
  }
  return { tried, bad };
}

/** A getter that comes back would hide a fix that still calls it, so that is looked for while it is still gone. */
async function stillBroken(
  planted: Sources,
  applied: readonly PlacedFinding[],
  edits: readonly FileEdit[],
  compile: Compile,
): Promise<BadFix[]> {
  const fixed: Sources = applyFileEdits(planted, edits);
  const errors: RustcError[] = await compile(fixed);
  return applied.flatMap((finding: PlacedFinding): BadFix[] => {
    const { file, offset } = finding.place;
    const place: Place = { file, offset: shift(offset, inFile(edits, file)) };
    const error: RustcError | undefined = errors.find((it) => it.code === 'E0599' && samePlace(it.place, place));
    return error === undefined ? [] : [{ finding, problem: describe(error, fixed) }];
  });
}

function editsOf({ fix }: PlacedFinding, planted: Sources): FileEdit[] | undefined {
  const edits: FileEdit[] = [];
  for (const { file, range, text } of fix?.edits ?? []) {
    const source: string | undefined = planted.get(file);
    if (source === undefined) return undefined;
    const edit: FileEdit = { file, start: offsetAt(source, range.start), end: offsetAt(source, range.end), text };
    if (edit.end < edit.start || clashes([edit], edits)) return undefined;
    edits.push(edit);
  }
  return edits;
}

function isSameEdit(a: FileEdit, b: FileEdit): boolean {
  return a.file === b.file && a.start === b.start && a.end === b.end && a.text === b.text;
}

function clashes(some: readonly FileEdit[], others: readonly FileEdit[]): boolean {
  return some.some((edit): boolean => inFile(others, edit.file).some((other): boolean => overlap(edit, other)));
}

/** A getter always comes back, since its unfixed callers need it. */
function isMended(plant: Plant, planting: readonly FileEdit[], applied: readonly PlacedFinding[]): boolean {
  if (plant.kind === 'deleted-getter') return false;
  const span = shiftSpan(isBodyPlant(plant) ? plant.function : plant.scope, planting);
  // A fix that rewrites only its own call leaves the other calls in need of the import.
  const mends = (finding: PlacedFinding): boolean =>
    isBodyPlant(plant) || (finding.fix?.edits ?? []).some(({ text }): boolean => text.includes(plant.name));
  return applied.some((finding): boolean => isIn(finding.place, plant.file, span) && mends(finding));
}

/** An error that was there before, and that no fix claimed to mend. */
function isLeftOver(
  error: RustcError,
  variant: Variant,
  applied: readonly PlacedFinding[],
  edits: readonly FileEdit[],
): boolean {
  return variant.errors.some(({ place, code }): boolean => {
    if (place === null || code !== error.code || applied.some((fix) => samePlace(fix.place, place))) return false;
    return samePlace(error.place, { file: place.file, offset: shift(place.offset, inFile(edits, place.file)) });
  });
}

/** The nearest fix in the error's function; failing that, the nearest that added an import to its file. */
function blame(
  { origin }: RustcError,
  variant: Variant,
  applied: readonly PlacedFinding[],
  edits: readonly FileEdit[],
): PlacedFinding | undefined {
  if (origin === null) return undefined;
  const own: FileEdit[] = inFile(edits, origin.file);
  const distance = ({ place }: PlacedFinding): number => Math.abs(shift(place.offset, own) - origin.offset);
  const nearestFirst: PlacedFinding[] = inFile(applied, origin.file).sort((a, b) => distance(a) - distance(b));
  return (
    nearestFirst.find(({ place }): boolean => {
      const owner: FunctionInfo | undefined = functionAt(variant.functions, place);
      return owner !== undefined && isIn(origin, owner.file, shiftSpan(owner, own));
    }) ?? nearestFirst.find(({ rule }): boolean => rule === 'trait-not-in-scope')
  );
}

function describe({ code, message, origin }: RustcError, fixed: Sources): string {
  const headline: string = `${code ?? 'error'}: ${message}`;
  if (origin === null) return headline;
  const text: string = textOf(fixed, origin.file);
  const { line } = positionAt(text, origin.offset);
  return `${headline}\nafter the fixes, ${origin.file}:${String(line)}: ${lineAt(text, line)}`;
}
