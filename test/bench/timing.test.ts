import { expect, it } from 'vitest';
import { geometricMean, median } from '../../bench/timing.js';

it('takes the median of the runs that counted', () => {
  expect(median([10, 1, 2])).toBe(2);
  expect(median([4, undefined, 1, 3, 2])).toBe(2.5);
  expect(median([undefined])).toBeUndefined();
});

it('gives a geometric mean only over every crate', () => {
  expect(geometricMean([2, 8])).toBeCloseTo(4);
  expect(geometricMean([2, undefined])).toBeUndefined();
});
