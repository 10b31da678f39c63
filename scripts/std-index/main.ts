// `npm run std-index -- DIR`: rewrites data/std-index.txt from the JSON that `npm run std-json -- DIR` wrote.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { generateIndex } from './generate.js';
import { runScript } from './run-script.js';
import type { Crate, CrateName } from './rustdoc.js';

runScript('npm run std-index -- DIR', (directory: string): void => {
  const read = (name: CrateName): Crate => {
    const path = join(directory, `${name}.json`);
    const text = readFileSync(path, 'utf8');
    try {
      return JSON.parse(text) as Crate;
    } catch (cause: unknown) {
      throw new Error(`${path} is not JSON`, { cause });
    }
  };
  const index = generateIndex({ core: read('core'), alloc: read('alloc'), std: read('std') });
  writeFileSync(new URL('../../data/std-index.txt', import.meta.url), index);
  console.log(`data/std-index.txt: ${Buffer.byteLength(index)} bytes`);
});
