// A floor of the benchmark: reads and parses the named files, function bodies included, and does nothing else.
import { readFileSync } from 'node:fs';
import type { Item } from '../../src/syntax/ast.js';
import { ParseCache } from '../../src/syntax/parse-cache.js';
import { parseBody } from '../../src/syntax/parse.js';

const parses: ParseCache = new ParseCache();
for (const path of process.argv.slice(2)) parseWhole(parses.file(path, readFileSync(path, 'utf8'), 2021).parsed.items);

function parseWhole(items: readonly Item[]): void {
  for (const item of items) {
    if (item.kind === 'fn' && item.body !== undefined) parseBody(item.body, 2021);
    else if (item.kind === 'impl' || item.kind === 'trait' || item.kind === 'mod') parseWhole(item.items);
  }
}
