import {
  applyFileEdits,
  contains,
  inFile,
  positionAt,
  shift,
  shiftSpan,
  textOf,
  wordAt,
  type FileEdit,
  type Sources,
  type Span,
} from '../support/text.js';
import {
  isBodyPlant,
  MEMBER_CODES,
  type FunctionInfo,
  type Kind,
  type Place,
  type Plant,
  type RustcError,
  type Site,
  type Variant,
} from './model.js';
import { shuffled } from './seeded.js';
import { CAPS, firstOfEach } from './select.js';

/** Gives rustc's errors for these texts of a crate's files. */
export type Compile = (sources: Sources) => Promise<RustcError[]>;

/** A deleted item can break hundreds of calls that are all alike. */
const MOST_SITES_OF_A_DELETION: number = 4;

type MemberError = RustcError & { code: string; place: Place };

interface Verdict {
  plant: Plant;
  /** The errors that the plant was meant to cause. */
  intended: MemberError[];
  /** It also caused an error of another sort. */
  spoilt: boolean;
}

/**
 * The functions of the largest target that this build compiles. Only one target can have plants: an error in a build
 * script keeps rustc from the library, and one in the library keeps it from the programs.
 */
export async function compiledFunctions(
  sources: Sources,
  functions: readonly FunctionInfo[],
  compile: Compile,
): Promise<FunctionInfo[]> {
  let largest: FunctionInfo[] = [];
  let unseen: FunctionInfo[] = [...functions];
  while (unseen.length > largest.length) {
    const reached: Set<FunctionInfo> = new Set(await firstReached(sources, unseen, compile));
    if (reached.size === 0) break;
    if (reached.size > largest.length) largest = [...reached];
    unseen = unseen.filter((info: FunctionInfo): boolean => !reached.has(info));
  }
  return largest;
}

/** Puts a type error into each function, and sees which of them rustc reports before it stops. */
async function firstReached(
  sources: Sources,
  functions: readonly FunctionInfo[],
  compile: Compile,
): Promise<FunctionInfo[]> {
  const edits: FileEdit[] = functions.map(({ file, bodyStart }) => ({
    file,
    start: bodyStart,
    end: bodyStart,
    text: 'let _: () = 0u8;',
  }));
  const errors: RustcError[] = await compile(applyFileEdits(sources, edits));
  const compiled: FunctionInfo[] = functions.filter((info: FunctionInfo): boolean => {
    const span: Span = shiftSpan(info, inFile(edits, info.file));
    return errors.some(({ code, place }): boolean => code === 'E0308' && isIn(place, info.file, span));
  });
  if (compiled.length > 0 || errors.length === 0 || !functions.some(({ inMacro }): boolean => inMacro)) return compiled;
  // Some macro took the statement badly, and rustc stopped before it checked types.
  const outsideMacros: FunctionInfo[] = functions.filter(({ inMacro }): boolean => !inMacro);
  return firstReached(sources, outsideMacros, compile);
}

/** Takes back the plants that rustc does not confirm, and compiles again, until it confirms all that are left. */
export async function confirm(
  name: string,
  sources: Sources,
  tried: readonly Plant[],
  compiled: readonly FunctionInfo[],
  compile: Compile,
): Promise<Variant | undefined> {
  let plants: Plant[] = [...tried];
  while (plants.length > 0) {
    const edits: FileEdit[] = plants.flatMap((plant: Plant): FileEdit[] => plant.edits);
    const planted: Sources = applyFileEdits(sources, edits);
    const errors: RustcError[] = await compile(planted);
    const verdicts: Verdict[] = plants.map((plant: Plant): Verdict => judge(plant, edits, planted, errors));
    const kept: Verdict[] = survivors(verdicts);
    if (kept.length === plants.length) {
      const functions: FunctionInfo[] = compiled.map((info) => shiftFunction(info, inFile(edits, info.file)));
      const sites: Site[] = verdicts.flatMap((verdict: Verdict): Site[] => sitesOf(verdict, planted, functions));
      return { name, plants, sites, errors, functions };
    }
    plants = kept.map(({ plant }): Plant => plant);
  }
  return undefined;
}

export function isIn(place: Place | null, file: string, span: Span): boolean {
  return place?.file === file && contains(span, place.offset);
}

export function functionAt(functions: readonly FunctionInfo[], place: Place | null): FunctionInfo | undefined {
  return functions.find((info: FunctionInfo): boolean => isIn(place, info.file, info));
}

function survivors(verdicts: readonly Verdict[]): Verdict[] {
  const clean: Verdict[] = verdicts.filter(({ spoilt }): boolean => !spoilt);
  const confirmed: Verdict[] = clean.filter(({ intended }): boolean => intended.length > 0);
  // A syntax or import error stops rustc before it has looked at the other plants.
  if (confirmed.length === 0 && clean.length < verdicts.length) return clean;
  const counts: Map<Kind, number> = new Map();
  return confirmed.filter(({ plant: { kind } }): boolean => {
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    return (counts.get(kind) ?? 0) <= CAPS[kind];
  });
}

function judge(plant: Plant, edits: readonly FileEdit[], planted: Sources, errors: readonly RustcError[]): Verdict {
  const own: FileEdit[] = inFile(edits, plant.file);
  if (isBodyPlant(plant)) {
    const span: Span = shiftSpan(plant.function, own);
    const member: number = shift(plant.member, own);
    const caused: RustcError[] = errors.filter(({ origin }): boolean => isIn(origin, plant.file, span));
    const intended: MemberError[] = caused.filter(isMemberError).filter(({ place }) => place.offset === member);
    return { plant, intended, spoilt: intended.length < caused.length };
  }
  const spoilt: boolean = errors.some(
    (error: RustcError): boolean => !isMemberError(error) && new RegExp(`[\`:]${plant.name}\``).test(error.message),
  );
  const intended: MemberError[] = errors.filter(isMemberError).filter(({ place }): boolean => {
    if (plant.kind === 'removed-import') return isIn(place, plant.file, shiftSpan(plant.scope, own));
    const text: string = textOf(planted, place.file);
    return wordAt(text, place.offset) === plant.name && text[place.offset - 1] === '.';
  });
  return { plant, intended, spoilt };
}

function sitesOf({ plant, intended }: Verdict, planted: Sources, functions: readonly FunctionInfo[]): Site[] {
  const inFunctions: MemberError[] = intended
    .filter(({ place }): boolean => functionAt(functions, place) !== undefined)
    .sort((a, b): number => a.place.file.localeCompare(b.place.file, 'en') || a.place.offset - b.place.offset);
  const onePerFunction: MemberError[] = firstOfEach(inFunctions, ({ place }) => functionAt(functions, place));
  return shuffled(onePerFunction, ({ place }): string => JSON.stringify(place))
    .slice(0, MOST_SITES_OF_A_DELETION)
    .map(({ code, place }): Site => {
      const text: string = textOf(planted, place.file);
      const owner: FunctionInfo | undefined = functionAt(functions, place);
      return {
        ...place,
        ...positionAt(text, place.offset),
        kind: plant.kind,
        code,
        member: wordAt(text, place.offset),
        plainSelf: /\bself\s*\.$/.test(text.slice(Math.max(0, place.offset - 200), place.offset)),
        inMacro: owner !== undefined && (owner.inMacro || owner.macros.some((span) => contains(span, place.offset))),
      };
    });
}

function isMemberError(error: RustcError): error is MemberError {
  return error.place !== null && MEMBER_CODES.includes(error.code ?? '');
}

function shiftFunction(info: FunctionInfo, edits: readonly FileEdit[]): FunctionInfo {
  return {
    ...info,
    ...shiftSpan(info, edits),
    bodyStart: shift(info.bodyStart, edits),
    macros: info.macros.map((span: Span): Span => shiftSpan(span, edits)),
    conditional: info.conditional.map((span: Span): Span => shiftSpan(span, edits)),
  };
}
