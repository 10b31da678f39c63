import type { MethodSite, PathSite } from '../infer/facts.js';
import { spell } from '../suggest/find-path.js';
import type { Mistake } from '../suggest/mistake.js';
import { throughTrait } from '../suggest/path-calls.js';
import { code, declarationOf, listOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import type { Diagnosis } from './rule.js';

export function ambiguousMethod(mistake: Mistake<MethodSite | PathSite>): Diagnosis | undefined {
  const { site, name } = mistake;
  if (site.lookup.kind !== 'ambiguous') return undefined;
  const byTrait = new Map(site.lookup.picks.map((pick) => [pick.candidate.member.owner, pick]));
  const alternatives = [...byTrait].flatMap(([trait, pick]) =>
    trait?.kind === 'trait' ? [{ trait, member: pick.candidate.member, call: throughTrait(mistake, trait, pick) }] : [],
  );
  const fitting = alternatives.flatMap(({ call }) => (call && mistake.firstPassing([call])) ?? []);
  const [only, other] = fitting;
  const traits = alternatives.map(({ trait }) => code(spell(trait, site.context) ?? trait.name));
  const calls = alternatives.map(({ trait, call }) => code(call?.shown ?? `${trait.name}::${name}(...)`));
  const declared = alternatives.find(({ trait }) => trait.scope.crate.inProject)?.member;
  const owner = site.kind === 'path' ? code(display(mistake.type)) : mistake.typedReceiver;
  return {
    rule: 'ambiguous-method',
    message: `${owner} gets ${code(name)} from ${alternatives.length === 2 ? 'both ' : ''}${listOf(traits, 'and')}, and Rust does not choose between them`,
    help: `say which one you mean: ${listOf(calls, 'or')}`,
    declaration: declared && declarationOf(declared),
    fix: only && !other ? { ...only, isGuess: true } : undefined,
  };
}
