import type { Finding } from '../../../src/diagnostics/finding.js';
import { functionAt } from '../plant/confirm.js';
import { MEMBER_CODES, type FunctionInfo, type Place, type Site, type Variant } from '../plant/model.js';
import { contains, offsetAt, wordAt, type Sources } from '../support/text.js';

export interface PlacedFinding extends Finding {
  place: Place;
}

export interface Score {
  /** Each expected site, with the finding at exactly that place. */
  sites: { site: Site; finding: PlacedFinding | undefined }[];
  /** The findings at which rustc has an error of the family too. */
  confirmed: PlacedFinding[];
  /** Those of `confirmed` for which rustc gives another code. */
  miscoded: PlacedFinding[];
  falseAlarms: PlacedFinding[];
  /** Findings that a deleted item explains, in code that this build may not compile: rustc has no say on them. */
  unjudged: PlacedFinding[];
}

export function score(variant: Variant, planted: Sources, findings: readonly Finding[]): Score {
  const result: Score = { sites: [], confirmed: [], miscoded: [], falseAlarms: [], unjudged: [] };
  for (const finding of findings) {
    const place: Place = { file: finding.file, offset: offsetAt(planted.get(finding.file) ?? '', finding.range.start) };
    const placed: PlacedFinding = { ...finding, place };
    const codes: string[] = variant.errors
      .filter((error): boolean => samePlace(error.place, place))
      .map(({ code }): string => code ?? '')
      .filter((code: string): boolean => MEMBER_CODES.includes(code));
    if (codes.length > 0) {
      result.confirmed.push(placed);
      if (!codes.includes(finding.code)) result.miscoded.push(placed);
    } else if (!isSurelyCompiled(variant, place) && followsFromDeletion(variant, planted, placed)) {
      result.unjudged.push(placed);
    } else {
      result.falseAlarms.push(placed);
    }
  }
  result.sites = variant.sites.map((site: Site) => ({
    site,
    finding: result.confirmed.find(({ place }): boolean => samePlace(place, site)),
  }));
  return result;
}

export function samePlace(a: Place | null, b: Place): boolean {
  return a?.file === b.file && a.offset === b.offset;
}

/** A macro may drop its arguments, as logging macros do when their feature is off. */
function isSurelyCompiled(variant: Variant, place: Place): boolean {
  const owner: FunctionInfo | undefined = functionAt(variant.functions, place);
  return owner !== undefined && ![...owner.conditional, ...owner.macros].some((span) => contains(span, place.offset));
}

function followsFromDeletion(variant: Variant, planted: Sources, { place, rule }: PlacedFinding): boolean {
  const member: string = wordAt(planted.get(place.file) ?? '', place.offset);
  return variant.plants.some((plant): boolean => {
    if (plant.kind === 'deleted-getter') return plant.name === member;
    if (plant.kind !== 'removed-import') return false;
    // rustc has rejected the same method in the code that it did compile.
    const isLost = variant.sites.some((site): boolean => site.kind === plant.kind && site.member === member);
    return isLost || rule === 'trait-not-in-scope';
  });
}
