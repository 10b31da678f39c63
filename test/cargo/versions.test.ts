import satisfies from 'semver/functions/satisfies.js';
import { expect, test } from 'vitest';
import { matchesRequirement, seriesOf } from '../../src/cargo/versions.js';

test.each([
  ['1.2', '1.9.0', true],
  ['1.2.3', '2.0.0', false],
  ['0.3', '0.4.0', false],
  ['0.0.3', '0.0.4', false],
  ['0', '0.9.0', true],
  ['~1.2', '1.3.0', false],
  ['1.2.*', '1.3.0', false],
  ['= 1.2.3', '1.2.4', false],
  ['>= 0.5, < 0.8', '0.7.2', true],
  ['*', '1.0.0-rc.1', false],
  ['1.0.0-next.1', '1.0.0-next.2', true],
  ['0.9', '0.9.34+deprecated', true],
  ['one', '1.0.0', false],
])('`%s` and %s: %s', (requirement, version, expected) => {
  expect(matchesRequirement(version, requirement)).toBe(expected);
});

test('a series ends at the first part that is not zero', () => {
  expect(['1.2.3', '0.3.1', '0.0.7', '10.0.0'].map(seriesOf)).toEqual(['1', '0.3', '0.0.7', '10']);
});

test('a bare requirement is a caret', () => {
  const longer = (starts: string[]) => starts.flatMap((start) => [0, 1, 2].map((part) => `${start}.${part}`));
  const majors = ['0', '1', '2'];
  const versions = longer(longer(majors));
  for (const requirement of [...majors, ...longer(majors), ...versions]) {
    expect(versions.filter((version) => matchesRequirement(version, requirement))).toEqual(
      versions.filter((version) => satisfies(version, `^${requirement}`)),
    );
  }
});
