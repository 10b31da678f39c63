// `npm run std-index -- DIR`: rewrites data/std-index.txt from the JSON that `npm run std-json -- DIR` wrote.
import { writeFileSync } from 'node:fs';
import { generateIndex } from './generate.js';
import { readLibrary } from './library.js';
import { runScript } from './run-script.js';

runScript('npm run std-index -- DIR', (directory: string): void => {
  const index = generateIndex(readLibrary(directory));
  writeFileSync(new URL('../../data/std-index.txt', import.meta.url), index);
  console.log(`data/std-index.txt: ${Buffer.byteLength(index)} bytes`);
});
