import { it } from 'vitest';
import { withEdits } from '../support/program-text.js';
import { rustcErrors } from '../support/rustc.js';
import { FIX_CASES } from './project-fix-cases.js';

it.concurrent.for(FIX_CASES.filter(({ verdict }) => verdict !== 'unsure'))(
  'rustc agrees that the edit $verdict: $title',
  async ({ program, edits, verdict }, { expect }) => {
    expect(await rustcErrors(program)).not.toEqual([]);
    const errors = await rustcErrors(program, withEdits(program.files, edits));
    expect(errors.length === 0 ? 'compiles' : 'breaks').toBe(verdict);
  },
);
