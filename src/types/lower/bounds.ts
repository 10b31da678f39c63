// Bounds as written become predicates; and what supertraits add to them.
import { and, type Cfg } from '../../cfg/cfg.js';
import type { AliasDef, ItemDef, TraitDef } from '../../resolve/defs.js';
import { alternativesDoubt, isPathFailure, resolvePath, resolveUnique } from '../../resolve/paths.js';
import { doubtOf } from '../../resolve/unread/doubt.js';
import type { World } from '../../resolve/world.js';
import type { Bound, Path } from '../../syntax/ast.js';
import { compareText } from '../../util/collections.js';
import { memoize } from '../../util/memoize.js';
import { genericsOf } from '../generics.js';
import {
  alternativeTypes,
  argAt,
  type Condition,
  type DynShape,
  make,
  type Predicate,
  sameTypes,
  substitutePredicate,
  type TraitPredicate,
  type Ty,
  unknown,
} from '../ty.js';
import { failedPath, lowerArguments, type PathPosition, project } from './paths.js';
import { type Lowering, loweringOf, lowerType } from './types.js';

/** Supertraits can form a cycle that grows its arguments each time round. */
const MAX_ELABORATED = 400;

export function lowerTraitRef(
  self: Ty,
  path: Path,
  lowering: Lowering,
  position: PathPosition = 'type',
): Predicate & { kind: 'trait' | 'unread' } {
  const { def, length } = resolveUnique(path, 'type', lowering.context);
  const written = path.segments.at(-1)?.args;
  if (def.kind === 'trait' && length === path.segments.length) {
    return { kind: 'trait', def, args: lowerArguments(def, [self], written, lowering, position) };
  }
  const doubt = isPathFailure(def)
    ? failedPath(path, def, lowering)
    : def.kind === 'unread'
      ? def.doubt
      : doubtOf('not-a-trait');
  const named = [...(written?.types ?? []), ...(written?.bindings.flatMap(({ type }) => type ?? []) ?? [])];
  return {
    kind: 'unread',
    def: doubt,
    // Only the trait could tell which of them are constants, so a path that names no type is no failure.
    args: [self, ...named.map((type) => lowerType(type, { ...lowering, onFailure: undefined }))],
  };
}

export function lowerBounds(self: Ty, bounds: readonly Bound[], lowering: Lowering): Predicate[] {
  return bounds.flatMap(({ path, relaxed }) => {
    if (relaxed) return [];
    const alternatives = resolvePath(path, 'type', lowering.context);
    if (alternatives.length === 1) return lowerBound(self, path, lowering);
    const doubt = alternativesDoubt(path);
    return alternatives.flatMap(({ cfg }) =>
      lowerBound(self, path, narrowed(lowering, cfg)).map((each) => restrict(each, { cfg, alternatives, doubt })),
    );
  });
}

function lowerBound(self: Ty, path: Path, lowering: Lowering): Predicate[] {
  const trait = lowerTraitRef(self, path, lowering);
  const predicates: Predicate[] = [trait];
  if (trait.kind === 'unread') return predicates;
  for (const binding of path.segments.at(-1)?.args?.bindings ?? []) {
    const projection = project(trait, { name: { text: binding.name }, args: binding.args }, lowering);
    const value = binding.type && lowerType(binding.type, lowering);
    if (projection.kind === 'unknown')
      predicates.push({ kind: 'unread', def: projection.head, args: value ? [self, value] : [self] });
    if (projection.kind !== 'projection') continue;
    if (value) predicates.push({ kind: 'equals', def: projection.head, args: [...projection.args, value] });
    predicates.push(...lowerBounds(projection, binding.bounds, lowering));
  }
  return predicates;
}

export function narrowed(lowering: Lowering, cfg: Cfg): Lowering {
  const { scope, macros, cfg: outer } = lowering.context;
  return { ...lowering, context: { scope, macros, cfg: and(outer, cfg) } };
}

function restrict(predicate: Predicate, when: Condition | undefined): Predicate {
  if (!when) return predicate;
  return { ...predicate, when: predicate.when ? { ...predicate.when, cfg: and(when.cfg, predicate.when.cfg) } : when };
}

/** `where Self: A` declares a supertrait too. */
export const supertraitBounds = memoize((trait: TraitDef): readonly Bound[] => [
  ...trait.item.supertraits,
  ...trait.item.generics.where.flatMap(({ type, bounds }) => {
    const isSelf = type.kind === 'path' && !type.path.qualifier && type.path.segments.length === 1;
    return isSelf && type.path.segments[0]?.name.text === 'Self' ? bounds : [];
  }),
]);

const superPredicates = memoize((trait: TraitDef): readonly Predicate[] => {
  const lowering = loweringOf(trait);
  // All that an alias asks for comes with it, whatever the type that it is asked of.
  const clauses = trait.item.alias ? trait.item.generics.where : [];
  return [
    ...lowerBounds(argAt({ args: genericsOf(trait).identity }, 0), supertraitBounds(trait), lowering),
    ...clauses.flatMap(({ type, bounds }) => lowerBounds(lowerType(type, lowering), bounds, lowering)),
  ];
});

/** With what each trait alias stands for in its place. */
export function expandAliases(predicates: readonly Predicate[], seen: readonly TraitDef[] = []): Predicate[] {
  return predicates.flatMap((predicate) => {
    if (predicate.kind !== 'trait' || !predicate.def.item.alias) return predicate;
    const { def, args, when } = predicate;
    const meant = seen.includes(def) ? [] : expandAliases(superPredicates(def), [...seen, def]);
    return meant.map((each) => restrict(substitutePredicate(each, args), when));
  });
}

/** The predicates with all that their supertraits imply. */
export function elaborate(predicates: readonly Predicate[]): Predicate[] {
  const all: Predicate[] = [];
  const add = (predicate: Predicate): void => {
    const isTwin = ({ def, args, when }: Predicate): boolean =>
      def === predicate.def && sameTypes(args, predicate.args) && (!when || when.cfg === predicate.when?.cfg);
    if (!all.some(isTwin)) all.push(predicate);
  };
  predicates.forEach(add);
  for (const predicate of all) {
    if (predicate.kind !== 'trait' || all.length > MAX_ELABORATED) continue;
    for (const implied of superPredicates(predicate.def))
      add(restrict(substitutePredicate(implied, predicate.args), predicate.when));
  }
  return all;
}

/** The reference to `target` that `trait` implies. It lowers only the bounds on the way there. */
export function upcastTo(trait: TraitPredicate, target: TraitDef): TraitPredicate | undefined {
  if (trait.def === target) return trait;
  const self = argAt({ args: genericsOf(trait.def).identity }, 0);
  for (const { path } of supertraitBounds(trait.def)) {
    const { def } = resolveUnique(path, 'type', trait.def);
    if (def.kind !== 'trait' || !supertraitsOf(def).has(target) || supertraitsOf(def).has(trait.def)) continue;
    const parent = lowerTraitRef(self, path, loweringOf(trait.def));
    if (parent.kind === 'trait') return upcastTo(substitutePredicate(parent, trait.args), target);
  }
  return undefined;
}

/** The trait itself included. */
export const supertraitsOf = memoize((start: TraitDef): ReadonlySet<TraitDef> => {
  const traits = new Set([start]);
  for (const trait of traits) {
    for (const { path } of supertraitBounds(trait)) {
      const { def } = resolveUnique(path, 'type', trait);
      if (def.kind === 'trait') traits.add(def);
    }
  }
  return traits;
});

/** Kept with the principal trait, so that they are let go with its crate. */
const dynShapesOf = memoize<TraitDef | World, Map<string, DynShape>>(() => new Map());
const ERASED_SELF = make('const', 'Self');

export function lowerDyn(bounds: readonly Bound[], lowering: Lowering): Ty {
  const predicates = expandAliases(lowerBounds(ERASED_SELF, bounds, lowering));
  const when = predicates.find((each) => each.when)?.when;
  if (!when) return dynOf(predicates, lowering);
  const alternatives = when.alternatives.map(({ cfg }) => {
    const own = expandAliases(lowerBounds(ERASED_SELF, bounds, narrowed(lowering, cfg)));
    return { cfg, ty: own.some((each) => each.when) ? unknown(when.doubt) : dynOf(own, lowering) };
  });
  return alternativeTypes(alternatives, () => when.doubt);
}

function dynOf(predicates: readonly Predicate[], lowering: Lowering): Ty {
  const unread = predicates.find((each) => each.kind === 'unread');
  if (unread) return unknown(unread.def);
  const traits = predicates.filter((each) => each.kind === 'trait');
  const principal = traits.find(({ def }) => !def.item.auto);
  // An id alone tells only which def was read first, and that must not show in a message.
  const byName = (left: ItemDef, right: ItemDef): number => compareText(left.name, right.name) || left.id - right.id;
  const autoTraits = [...new Set(traits.map(({ def }) => def).filter((def) => def.item.auto))].sort(byName);
  const equalities = predicates
    .filter((each) => each.kind === 'equals')
    .sort((left, right) => byName(left.def, right.def));
  const bindings = equalities.map(({ def }) => def);

  const shapes = dynShapesOf(principal?.def ?? lowering.context.scope.crate.world);
  const key = [...bindings, ...autoTraits].map((def) => def.id).join();
  const shape = shapes.get(key) ?? { principal: principal?.def, bindings, autoTraits };
  shapes.set(key, shape);
  return make('dyn', shape, [...(principal?.args.slice(1) ?? []), ...equalities.map((each) => argAt(each, -1))]);
}

/** What a `dyn` type's own bounds say of `self`, without supertraits. */
export function dynPredicates(dyn: Ty & { kind: 'dyn' }, self: Ty): Predicate[] {
  const { principal, bindings, autoTraits } = dyn.head;
  const predicates: Predicate[] = autoTraits.map((def) => ({ kind: 'trait', def, args: [self] }));
  if (!principal) return predicates;
  const split = dyn.args.length - bindings.length;
  const trait: TraitPredicate = { kind: 'trait', def: principal, args: [self, ...dyn.args.slice(0, split)] };
  predicates.push(trait);
  bindings.forEach((def: AliasDef, index) => {
    const declaring = upcastTo(trait, def.owner as TraitDef);
    if (declaring) predicates.push({ kind: 'equals', def, args: [...declaring.args, argAt(dyn, split + index)] });
  });
  return predicates;
}
