import type { TraitDef } from '../resolve/defs.js';
import { hasMark } from '../resolve/std/stability.js';
import { findPath } from '../suggest/find-path.js';
import { importProposal } from '../suggest/imports.js';
import type { MemberMistake } from '../suggest/mistake.js';
import { throughTrait } from '../suggest/path-calls.js';
import { dependencyTraits, nearbyTraits, ownTraits, type Supplier, suppliersAmong } from '../suggest/trait-search.js';
import { proposalsToOpen } from '../suggest/unwrapping.js';
import { adviceAgainst } from '../suggest/withheld.js';
import { code, declarationOf, listOf, nounFor } from '../suggest/wording.js';
import { display } from '../types/display.js';
import type { Proposal } from '../verify/proposal.js';
import { type Diagnosis, handler, type Rule } from './rule.js';

export const rule: Rule = {
  name: 'trait-not-in-scope',
  codes: ['E0599'],
  summary: 'The trait that provides a method is not imported',
  handlers: [
    handler({
      kinds: ['unresolved-method', 'unresolved-assoc-item'],
      rank: ['likely', 10],
      explain: ownTraitNotInScope,
    }),
    handler({
      kinds: ['unresolved-method', 'unresolved-assoc-item', 'unresolved-write-fmt'],
      rank: ['likely', 50],
      explain: traitNotInScope,
    }),
    handler({
      kinds: ['unresolved-method', 'unresolved-assoc-item'],
      rank: ['costly', 10],
      explain: traitInDependency,
    }),
  ],
};

function ownTraitNotInScope(mistake: MemberMistake): Diagnosis | undefined {
  return missingAmong(mistake, ownTraits(mistake));
}

function traitNotInScope(mistake: MemberMistake): Diagnosis | undefined {
  // Every type has `Borrow` and `BorrowMut`, but on a wrapped `RefCell` nobody means those.
  const isWrapped = mistake.is('method') && proposalsToOpen(mistake).length > 0;
  const isMeant = ({ stdId }: TraitDef): boolean => !isWrapped || (stdId !== 'Borrow' && stdId !== 'BorrowMut');
  return missingAmong(mistake, nearbyTraits(mistake).filter(isMeant));
}

function traitInDependency(mistake: MemberMistake): Diagnosis | undefined {
  return missingAmong(mistake, dependencyTraits(mistake));
}

function missingAmong(mistake: MemberMistake, traits: readonly TraitDef[]): Diagnosis | undefined {
  const { site, name } = mistake;
  if (site.kind === 'path' && site.position === 'struct') return undefined;
  const options = suppliersAmong(mistake, traits).map((supplier) => {
    const proposal = importProposal(mistake, supplier.trait);
    return {
      ...supplier,
      path: findPath(supplier.trait, site.context, 'import') ?? platformPath(supplier.trait),
      fix: mistake.firstPassing(proposal ? [proposal] : []),
    };
  });
  const working = options.filter(({ fix }) => fix);
  const chosen = working[0] ?? options.find(({ path }) => path !== undefined) ?? options[0];
  // A trait of another crate that cannot be named is that crate's own business.
  if (!chosen || (chosen.path === undefined && !chosen.trait.scope.crate.inProject)) return undefined;
  const { member } = chosen.pick.candidate;
  const isGuess = working.length > 1;
  const inline = qualified(mistake, chosen);
  const fix = chosen.fix ?? mistake.firstPassing(inline);
  const warning = fix ? undefined : adviceAgainst(mistake, inline);
  const inlineFix = chosen.fix && mistake.firstPassingAlone(inline);
  const others = (working.length > 0 ? working : options)
    .filter((each) => each !== chosen)
    .map(({ trait, path }) => code(path ?? trait.name));
  const owner = site.kind === 'path' ? code(display(mistake.type)) : mistake.typedReceiver;
  const diagnosisWith = (offered: Proposal | undefined): Diagnosis => ({
    message: `${owner} gets the ${nounFor(member)} ${code(name)} from the trait ${code(chosen.trait.name)}, which is not imported here`,
    help:
      warning ??
      adviceOn(chosen, offered) + (others.length > 0 ? `; ${listOf(others, 'or')} would provide it too` : ''),
    declaration: declarationOf(member),
    fix: offered && { ...offered, isGuess: offered.isGuess || isGuess || (!chosen.fix && options.length > 1) },
    inlineFix: inlineFix && { ...inlineFix, isGuess: inlineFix.isGuess || isGuess },
  });
  const anonymous = fix?.import?.claim?.anonymous;
  return { ...diagnosisWith(fix), ifNameIsTaken: anonymous && diagnosisWith(anonymous) };
}

function adviceOn({ trait, path }: { trait: TraitDef; path: string | undefined }, fix: Proposal | undefined): string {
  if (fix && !fix.import) return `name the trait in the call: ${code(fix.shown)}`;
  if (path === undefined)
    return 'the trait is not visible from here, so it has to be made public before it can be imported';
  return `import it with ${code(fix?.shown ?? `use ${path};`)}${platformPath(trait) ? ', on the platforms that have it' : ''}`;
}

/** For std's traits under `std::os`. They are named, but get no fix, as it would not compile everywhere. */
function platformPath(trait: TraitDef): string | undefined {
  if (trait.stdId === undefined || !hasMark(trait, 'platform')) return undefined;
  return trait.scope.crate.world.std.index.item(trait.stdId)?.publicPath;
}

function qualified(mistake: MemberMistake, { trait, pick }: Supplier): Proposal[] {
  const proposal = throughTrait(mistake, trait, pick);
  return proposal ? [proposal] : [];
}
