import { expect, it } from 'vitest';
import { rustcParser } from '../../scripts/oracle/parsers/judges.js';
import { rustcErrors } from './rustc.js';
import { SAMPLE } from './sample.js';
import { UNSTABLE } from './unstable-sample.js';

it('the grammar sample is valid Rust', () => {
  expect(rustcErrors(SAMPLE, 2024)).toBe('');
});

// Stable's parser knows the unstable syntax of its day. Only a newer one knows these.
const NEWEST = /impl\(crate\)|move\(|\.\{|field_of|const unsafe impl/;

it('rustc parses the samples of unstable syntax', () => {
  const parse = rustcParser();
  const known = UNSTABLE.filter((text) => !NEWEST.test(text));
  expect(known.filter((text) => parse({ name: text, text, edition: 2024 }).length > 0)).toEqual([]);
});
