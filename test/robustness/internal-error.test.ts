import { expect, test, vi } from 'vitest';
import { DOG, MISTAKE } from '../support/command.js';
import { checkCrate, placesIn } from './support.js';

// No input is known to cause one, so inference is made to throw in one function.
vi.mock(import('../../src/infer/body.js'), async (original) => {
  const real = await original();
  const inferBody: typeof real.inferBody = (def, options) => {
    if (def.name === 'cursed') throw new RangeError('out of luck');
    return real.inferBody(def, options);
  };
  return { ...real, inferBody };
});

test('an internal error in one function is listed as skipped, and loses nothing else', async () => {
  const named = (name: string) => MISTAKE.replace('fn age', `fn ${name}`);
  const report = await checkCrate(DOG + named('before') + named('cursed') + named('after'));
  expect(report.skipped).toEqual([
    { file: 'src/lib.rs', reason: expect.stringMatching(/internal error.*`cursed`.*out of luck/) },
  ]);
  expect(placesIn(report)).toEqual(['src/lib.rs:2 field-as-method', 'src/lib.rs:4 field-as-method']);
});
