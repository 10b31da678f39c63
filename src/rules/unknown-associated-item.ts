import { canCoexist } from '../cfg/cfg.js';
import { replace } from '../diagnostics/text-edits.js';
import type { PathSite } from '../infer/facts.js';
import type { VariantDef } from '../resolve/defs.js';
import { variantsOf } from '../resolve/variants.js';
import { memberCandidates, pickNamed } from '../suggest/members.js';
import { missingBound, missingImpl } from '../suggest/missing-traits.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { adviceFrom, asIdentifier, chooseNeighbour, neighboursOf } from '../suggest/near-names.js';
import { code, listOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'unknown-associated-item',
  codes: ['E0599'],
  summary: 'The type has no function, constant or variant of that name',
  handlers: [
    handler({
      kinds: ['unresolved-assoc-item'],
      rank: ['fallback', 10],
      yields: 'always',
      explain: unknownAssociatedItem,
    }),
  ],
};

function unknownAssociatedItem(mistake: MemberMistake<PathSite>): Diagnosis {
  const { site, type, receiver } = mistake;
  const variants = variantsAt(mistake);
  const variantNamed = (name: string): VariantDef | undefined => variants.find((each) => each.name === name);
  const members =
    site.position === 'struct'
      ? []
      : memberCandidates(mistake).filter(
          // `ne` and its kin are near `new` by chance.
          ({ kind, name, owner }) =>
            (kind === 'const' || site.position === 'expression') && (name.length > 2 || owner?.kind === 'impl'),
        );
  const known = [
    ...variants.map(({ name, node }) => ({ name, attrs: node.attrs })),
    ...members.map(({ name, item }) => ({ name, attrs: item.attrs })),
  ];
  const bound = missingBound(mistake);
  const neighbours = neighboursOf(
    site.name.text,
    bound ? [] : known,
    (name) => (variantNamed(name) ?? pickNamed(mistake, name)) !== undefined,
  );
  const choice = chooseNeighbour(mistake, neighbours, (name) => {
    const text = asIdentifier(name, site.context.scope.crate.edition);
    return [{ edits: [replace(site.name, text)], shown: `${receiver}::${text}`, isGuess: true }];
  });
  const near = adviceFrom(
    choice,
    (name) => variantNamed(name) ?? pickNamed(mistake, name)?.candidate.member,
    (names) =>
      `did you mean ${listOf(
        names.map((name) => code(`${receiver}::${name}`)),
        'or',
      )}?`,
  );
  const isVariant = variants.length > 0 && (site.position !== 'expression' || /^\p{Lu}/u.test(site.name.text));
  const noun = isVariant ? 'variant' : variants.length > 0 ? 'variant or function' : 'function or constant';
  const guess = near?.isWarning ? undefined : near?.help;
  return {
    message: `${code(display(type))} has no ${noun} named ${code(mistake.name)}`,
    help: bound ?? guess ?? missingImpl(mistake) ?? near?.help ?? whatItHas(mistake, isVariant ? variants : []),
    declaration: near?.declaration,
    fix: near?.fix,
    isUnexplained: bound === undefined && (near?.isUnexplained ?? near === undefined),
  };
}

function variantsAt({ type, site }: MemberMistake<PathSite>): readonly VariantDef[] {
  if (type.kind !== 'adt' || type.head.item.kind !== 'enum') return [];
  return variantsOf(type.head)?.filter(({ cfg }) => canCoexist(site.context.cfg, cfg)) ?? [];
}

function whatItHas(mistake: MemberMistake<PathSite>, variants: readonly VariantDef[]): string {
  if (variants.length > 0)
    return `it has ${listOf(
      variants.map(({ name }) => code(name)),
      'and',
    )}`;
  const functions = memberCandidates(mistake).filter(
    (member) =>
      member.kind === 'fn' && !member.item.self && member.owner?.kind === 'impl' && pickNamed(mistake, member.name),
  );
  const names = [...new Set(functions.map(({ name }) => code(name)))];
  return names.length > 0
    ? `its functions are ${listOf(names, 'and')}`
    : 'check the spelling, and that this is the type you mean';
}
