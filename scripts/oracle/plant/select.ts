import { contains, overlap, type Sources } from '../support/text.js';
import {
  BODY_KINDS,
  isBodyPlant,
  type BodyPlant,
  type FunctionInfo,
  type ItemPlant,
  type Kind,
  type Plant,
} from './model.js';
import { shuffled } from './seeded.js';

/** The most plants of a kind in one crate, so that no large crate decides the figures. */
export const CAPS: Readonly<Record<Kind, number>> = {
  'field-call': 60,
  'stored-function': 20,
  'dropped-parentheses': 30,
  'misspelt-method': 30,
  'misspelt-field': 30,
  'removed-unwrap': 15,
  'removed-try': 15,
  'removed-await': 15,
  'deleted-getter': 15,
  'removed-import': 15,
};

/** The candidates that lie in compiled code, in a seeded order. */
export function eligible(candidates: readonly Plant[], compiled: readonly FunctionInfo[]): Plant[] {
  function isCompiled(plant: Plant): boolean {
    return compiled.some((info: FunctionInfo): boolean => {
      if (info.file !== plant.file) return false;
      if (!isBodyPlant(plant)) return overlap(info, plant.scope);
      return contains(info, plant.member) && !info.conditional.some((span): boolean => contains(span, plant.member));
    });
  }
  return shuffled(candidates.filter(isCompiled), (plant): string => `${plant.kind} ${JSON.stringify(plant.edits)}`);
}

/** At most one plant a function. The kinds take turns, each until it and the `earlier` plants reach its cap. */
export function selectBodyPlants(candidates: readonly Plant[], earlier: readonly Plant[]): BodyPlant[] {
  const chosen: Map<string, BodyPlant> = new Map();
  const functionOf = (plant: BodyPlant): string => `${plant.file}:${String(plant.function.start)}`;
  const queues = BODY_KINDS.map((kind) => ({
    plants: candidates.filter(isBodyPlant).filter((plant): boolean => plant.kind === kind),
    room: CAPS[kind] - earlier.filter((plant): boolean => plant.kind === kind).length,
  }));
  for (let turn: number = 0; queues.some(({ room }): boolean => turn < room); turn++) {
    for (const { plants, room } of queues) {
      const next: BodyPlant | undefined = plants.find((plant): boolean => !chosen.has(functionOf(plant)));
      if (turn < room && next !== undefined) chosen.set(functionOf(next), next);
    }
  }
  return [...chosen.values()];
}

/** Getters that something seems to call. Their names differ, so that a name tells whose an error is. */
export function selectGetters(candidates: readonly Plant[], sources: Sources): ItemPlant[] {
  const texts: string[] = [...sources.values()];
  const called: ItemPlant[] = ofKind(candidates, 'deleted-getter').filter(({ name }): boolean =>
    texts.some((text: string): boolean => text.includes(`.${name}()`)),
  );
  // Most public getters have callers only in tests and examples, so twice the cap is tried.
  return firstOfEach(called, ({ name }): string => name).slice(0, 2 * CAPS['deleted-getter']);
}

/** One import a file, so that the file tells whose an error is. */
export function selectImports(candidates: readonly Plant[]): ItemPlant[] {
  return firstOfEach(ofKind(candidates, 'removed-import'), ({ file }): string => file).slice(0, CAPS['removed-import']);
}

export function firstOfEach<T>(items: readonly T[], keyOf: (item: T) => unknown): T[] {
  const seen: Set<unknown> = new Set();
  return items.filter((item: T): boolean => !seen.has(keyOf(item)) && Boolean(seen.add(keyOf(item))));
}

function ofKind(candidates: readonly Plant[], kind: ItemPlant['kind']): ItemPlant[] {
  return candidates.filter((plant): plant is ItemPlant => plant.kind === kind);
}
