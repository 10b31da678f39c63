import { createHash } from 'node:crypto';

const SEED: string = 'miscall';

/** Stands in for a random number, but depends on the key alone, so that one choice never disturbs another. */
export function draw(key: string): number {
  return createHash('sha256').update(`${SEED}:${key}`).digest().readUInt32BE(0);
}

export function shuffled<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return items
    .map((item: T): [number, T] => [draw(keyOf(item)), item])
    .sort(([a], [b]): number => a - b)
    .map(([, item]): T => item);
}
