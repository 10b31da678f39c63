import { readFileSync } from 'node:fs';
import { StdIndex } from '../../../src/resolve/std/std-index.js';

const bytes = readFileSync(new URL('../../../data/std-index.txt', import.meta.url));

export const index = new StdIndex(bytes);

/** Every line, split at its tabs. */
export const records = bytes
  .toString()
  .trimEnd()
  .split('\n')
  .map((line) => line.split('\t') as [string, ...string[]]);

export const items = records.filter(([key]) => key.startsWith('item/')).map(([key]) => index.item(key.slice(5))!);
