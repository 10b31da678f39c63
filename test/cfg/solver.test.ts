import fc from 'fast-check';
import { expect, it } from 'vitest';
import { all, and, any, type Cfg, Formulas, isPossible, not } from '../../src/cfg/cfg.js';

const SYSTEMS = ['linux', 'macos', 'ios'];
const FLAGS = ['a', 'b'];
const CONFIGURATIONS = [...SYSTEMS, 'other'].flatMap((system) =>
  [[], ['a'], ['b'], FLAGS].map((flags) => [system, ...flags]),
);

/** A formula, beside its value in each configuration. */
type Tabled = [Cfg, boolean[]];

const formulas = new Formulas();
const { formula } = fc.letrec<{ formula: Tabled }>((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    fc
      .constantFrom(...SYSTEMS, ...FLAGS)
      .map((name): Tabled => [
        formulas.atom(name, SYSTEMS.includes(name) ? 'system' : undefined),
        CONFIGURATIONS.map((each) => each.includes(name)),
      ]),
    tie('formula').map(([cfg, values]): Tabled => [not(cfg), values.map((value) => !value)]),
    fc
      .tuple(tie('formula'), tie('formula'))
      .map(([[left, first], [right, second]]): Tabled => [
        and(left, right),
        first.map((value, index) => value && second[index] === true),
      ]),
    fc
      .tuple(fc.boolean(), fc.array(tie('formula'), { maxLength: 3 }))
      .map(([isAll, parts]): Tabled => [
        (isAll ? all : any)(parts.map(([cfg]) => cfg)),
        CONFIGURATIONS.map((_, index) => parts[isAll ? 'every' : 'some'](([, values]) => values[index])),
      ]),
  ),
}));

it('calls a formula possible exactly if some configuration satisfies it', () => {
  fc.assert(
    fc.property(formula, ([cfg, values]) => {
      expect(isPossible(cfg)).toBe(values.includes(true));
    }),
    { seed: 7, numRuns: 2000 },
  );
});
