import type { TraitDef } from '../resolve/defs.js';
import { hasMark } from '../resolve/std/stability.js';
import { findPath } from '../suggest/find-path.js';
import { importProposal } from '../suggest/imports.js';
import type { Mistake } from '../suggest/mistake.js';
import { throughTrait } from '../suggest/path-calls.js';
import { dependencyTraits, nearbyTraits, ownTraits, type Supplier, suppliersAmong } from '../suggest/trait-search.js';
import { code, declarationOf, listOf, nounFor } from '../suggest/wording.js';
import { display } from '../types/display.js';
import type { Proposal } from '../verify/proposal.js';
import type { Diagnosis } from './rule.js';
import { proposalsToOpen } from './wrapped-receiver.js';

export function ownTraitNotInScope(mistake: Mistake): Diagnosis | undefined {
  return missingAmong(mistake, ownTraits(mistake));
}

export function traitNotInScope(mistake: Mistake): Diagnosis | undefined {
  // Every type has `Borrow` and `BorrowMut`, but on a wrapped `RefCell` nobody means those.
  const isWrapped = mistake.is('method') && proposalsToOpen(mistake).length > 0;
  const isMeant = ({ stdId }: TraitDef): boolean => !isWrapped || (stdId !== 'Borrow' && stdId !== 'BorrowMut');
  return missingAmong(mistake, nearbyTraits(mistake).filter(isMeant));
}

export function traitInDependency(mistake: Mistake): Diagnosis | undefined {
  return missingAmong(mistake, dependencyTraits(mistake));
}

function missingAmong(mistake: Mistake, traits: readonly TraitDef[]): Diagnosis | undefined {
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
  const inlineFix = chosen.fix && mistake.firstPassingAlone(inline);
  const alternatives = (working.length > 0 ? working : options)
    .filter((each) => each !== chosen)
    .map(({ trait, path }) => code(path ?? trait.name));
  const advice =
    fix && !chosen.fix
      ? `name the trait in the call: ${code(fix.shown)}`
      : chosen.path === undefined
        ? 'the trait is not visible from here, so it has to be made public before it can be imported'
        : `import it with ${code(fix?.shown ?? `use ${chosen.path};`)}${platformPath(chosen.trait) ? ', on the platforms that have it' : ''}`;
  const owner = site.kind === 'path' ? code(display(mistake.type)) : mistake.typedReceiver;
  return {
    rule: 'trait-not-in-scope',
    message: `${owner} gets the ${nounFor(member)} ${code(name)} from the trait ${code(chosen.trait.name)}, which is not imported here`,
    help: advice + (alternatives.length > 0 ? `; ${listOf(alternatives, 'or')} would provide it too` : ''),
    declaration: declarationOf(member),
    fix: fix && { ...fix, isGuess: isGuess || (!chosen.fix && options.length > 1) },
    inlineFix: inlineFix && { ...inlineFix, isGuess },
  };
}

/** For std's traits under `std::os`. They are named, but get no fix, as it would not compile everywhere. */
function platformPath(trait: TraitDef): string | undefined {
  if (trait.stdId === undefined || !hasMark(trait, 'platform')) return undefined;
  return trait.scope.crate.world.std.index.item(trait.stdId)?.publicPath;
}

function qualified(mistake: Mistake, { trait, pick }: Supplier): Proposal[] {
  const proposal = throughTrait(mistake, trait, pick);
  return proposal ? [proposal] : [];
}
