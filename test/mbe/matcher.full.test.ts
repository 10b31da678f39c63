import { expect, it } from 'vitest';
import { rustcErrors } from '../syntax/rustc.js';
import { MATCHER_CASES } from './matcher-cases.js';

it.each([2015, 2018, 2021, 2024] as const)('rustc agrees with the cases of edition %i', (edition) => {
  const cases = MATCHER_CASES.filter((entry) => (entry[3] ?? 2021) === edition);
  const source = cases.map(
    ([pattern, args, matches], index) =>
      `macro_rules! m${index} { (${pattern}) => { true }; ($($t:tt)*) => { false } }
       const _: [(); ${Number(matches)}] = [(); m${index}!(${args}) as usize];`,
  );
  expect(rustcErrors(source.join('\n'), edition)).toBe('');
});
