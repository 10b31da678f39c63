import type { MethodSite, PathSite } from '../infer/facts.js';
import { spell } from '../suggest/find-path.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { throughTrait } from '../suggest/path-calls.js';
import { code, declarationOf, listOf } from '../suggest/wording.js';
import { display } from '../types/display.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'ambiguous-method',
  codes: ['E0034'],
  summary: 'Several traits in scope provide the method',
  handlers: [handler({ kinds: ['ambiguous-assoc-item'], rank: ['certain', 10], explain: ambiguousMethod })],
};

function ambiguousMethod(mistake: MemberMistake<MethodSite | PathSite>): Diagnosis | undefined {
  const { site, name } = mistake;
  if (site.lookup.kind !== 'ambiguous') return undefined;
  const byTrait = new Map(site.lookup.picks.map((pick) => [pick.candidate.member.owner, pick]));
  const sources = [...byTrait].flatMap(([trait, pick]) =>
    trait?.kind === 'trait' ? [{ trait, member: pick.candidate.member, call: throughTrait(mistake, trait, pick) }] : [],
  );
  const fitting = sources.flatMap(({ call }) => (call && mistake.firstPassing([call])) ?? []);
  const [only, other] = fitting;
  const traits = sources.map(({ trait }) => code(spell(trait, site.context) ?? trait.name));
  const harmless = sources.filter(({ call }) => !call || !mistake.harmIn([call]));
  const calls = (harmless.length > 0 ? harmless : sources).map(({ trait, call }) =>
    code(call?.shown ?? `${trait.name}::${name}(...)`),
  );
  const declared = sources.find(({ trait }) => trait.scope.crate.inProject)?.member;
  const owner = site.kind === 'path' ? code(display(mistake.type)) : mistake.typedReceiver;
  return {
    message: `${owner} gets ${code(name)} from ${sources.length === 2 ? 'both ' : ''}${listOf(traits, 'and')}, and Rust does not choose between them`,
    help: `say which one you mean: ${listOf(calls, 'or')}`,
    declaration: declared && declarationOf(declared),
    fix: only && !other ? { ...only, isGuess: true } : undefined,
  };
}
