// npm run generate: rewrites every list of the rules. See CONTRIBUTING.md.
import { writeFileSync } from 'node:fs';
import { runTool } from '../oracle/support/options.js';
import { loadRules, pathOf, readRepository, ruleLists } from './rule-lists.js';

await runTool(async (): Promise<boolean> => {
  for (const [path, text] of await ruleLists(await loadRules(), readRepository)) {
    if (text === readRepository(path)) continue;
    writeFileSync(pathOf(path), text);
    console.log(`wrote ${path}`);
  }
  return true;
});
