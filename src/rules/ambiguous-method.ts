import type { MethodSite, PathSite } from '../infer/facts.js';
import { display } from '../types/display.js';
import type { Diagnosis } from './rule.js';
import type { Mistake } from './support/mistake.js';
import { throughTrait } from './support/path-calls.js';
import { spell } from './support/spelling.js';
import { code, declarationOf, listOf } from './support/wording.js';

export function ambiguousMethod(mistake: Mistake<MethodSite | PathSite>): Diagnosis | undefined {
  const { site, name } = mistake;
  if (site.lookup.kind !== 'ambiguous') return undefined;
  const byTrait = new Map(site.lookup.picks.map((pick) => [pick.candidate.member.owner, pick]));
  const rivals = [...byTrait].flatMap(([trait, pick]) =>
    trait?.kind === 'trait' ? [{ trait, member: pick.candidate.member, call: throughTrait(mistake, trait, pick) }] : [],
  );
  const fitting = rivals.flatMap(({ call }) => (call && mistake.firstPassing([call])) ?? []);
  const [only, other] = fitting;
  const traits = rivals.map(({ trait }) => code(spell(trait, site.context) ?? trait.name));
  const calls = rivals.map(({ trait, call }) => code(call?.shown ?? `${trait.name}::${name}(...)`));
  const declared = rivals.find(({ trait }) => trait.scope.crate.inProject)?.member;
  const owner = site.kind === 'path' ? code(display(mistake.type)) : mistake.typedReceiver;
  return {
    rule: 'ambiguous-method',
    message: `${owner} gets ${code(name)} from ${rivals.length === 2 ? 'both ' : ''}${listOf(traits, 'and')}, and Rust does not choose between them`,
    help: `say which one you mean: ${listOf(calls, 'or')}`,
    declaration: declared && declarationOf(declared),
    fix: only && !other ? { ...only, isGuess: true } : undefined,
  };
}
