import { expect, it } from 'vitest';
import { rustcErrors } from './rustc.js';
import { SAMPLE } from './sample.js';

it('the grammar sample is valid Rust', () => {
  expect(rustcErrors(SAMPLE, 2024)).toBe('');
});
