// Types that are written as paths: `Vec<T>`, `T::Item`, `<A as B>::C`.
import { canCoexist } from '../../cfg/cfg.js';
import type { AliasDef, Def, ItemDef, PathFailure, TraitDef } from '../../resolve/defs.js';
import { pathDiagnostic } from '../../resolve/diagnostics.js';
import { membersOf } from '../../resolve/members.js';
import { alternativesDoubt, isPathFailure, resolvePath, resolveUnique, unresolvedDoubt } from '../../resolve/paths.js';
import { type Doubt, doubtAbout, doubtOf } from '../../resolve/unread/doubt.js';
import type { Bound, GenericArgs, Path, Segment } from '../../syntax/ast.js';
import { boundsOfParam, genericsNodeOf, genericsOf, isConstParam } from '../generics.js';
import {
  alternativeTypes,
  implementsTrait,
  make,
  type Param,
  primitive,
  substitute,
  type TraitPredicate,
  type Ty,
  unknown,
} from '../ty.js';
import { lowerDyn, lowerTraitRef, narrowed, supertraitBounds, upcastTo } from './bounds.js';
import { aliasedType, implTraitOf, selfTypeOf } from './items.js';
import { lowerConstant, type Lowering, loweringOf, lowerType } from './types.js';

/** In an expression or a pattern, a segment without arguments leaves them all to inference. */
export type PathPosition = 'type' | 'value';

/** The type that the first `length` segments name. */
export function lowerTypePath(
  path: Path,
  lowering: Lowering,
  position: PathPosition = 'type',
  length = path.segments.length,
): Ty {
  const segments = path.segments.slice(0, length);
  const [first] = segments;
  const follow = (base: Ty, from: number): Ty =>
    segments.slice(from).reduce((ty, segment) => associatedType(ty, segment, lowering), base);
  if (path.qualifier) {
    const self = lowerType(path.qualifier.type, lowering);
    if (!path.qualifier.trait || !first) return follow(self, 0);
    const trait = lowerTraitRef(self, path.qualifier.trait, lowering);
    return trait.kind === 'trait' ? follow(project(trait, first, lowering), 1) : unknown(trait.def);
  }
  if (!first) return unknown('empty-path');
  const param = paramNamed(path, lowering);
  if (param) return follow(param, 1);
  const { owner } = lowering;
  if (first.name.text === 'Self') {
    const impl = owner.owner ?? owner;
    const [, second] = segments;
    const trait = second && impl.kind === 'impl' ? implTraitOf(impl) : undefined;
    if (trait?.kind === 'trait' && second && findAssociatedType(trait.def, second.name.text))
      return follow(project(trait, second, lowering), 2);
    return follow(selfTypeOf(impl), 1);
  }
  const prefix = length === path.segments.length ? path : { ...path, segments };
  const alternatives = resolvePath(prefix, 'type', lowering.context).map(({ def, cfg, length: used }) => {
    if (isPathFailure(def)) return { cfg, ty: unknown(failedPath(prefix, def, lowering)) };
    const args = segments[used - 1]?.args;
    if (def.kind === 'trait')
      return {
        cfg,
        ty: used < length ? unknown('ambiguous-path') : lowerDyn([{ path: prefix, relaxed: false }], lowering),
      };
    // `use std::u8;` does not hide the type.
    const named = def.kind === 'module' && used === 1 ? def.crate.world.std.primitive(first.name.text) : def;
    return { cfg, ty: follow(typeOfDef(named ?? def, args, lowering, position), used) };
  });
  return alternativeTypes(alternatives, () => alternativesDoubt(prefix));
}

/** Records the failure, and gives the doubt that stands in its place. */
export function failedPath(path: Path, failure: PathFailure, { context, onFailure }: Lowering): Doubt {
  onFailure?.(pathDiagnostic(path, failure, context));
  return unresolvedDoubt(path);
}

/** The parameter that the path starts with. A trait's `Self` is one. */
export function paramNamed(path: Path, { owner }: Lowering): Ty | undefined {
  if (path.global || path.qualifier) return undefined;
  const name = path.segments[0]?.name.text;
  const { params, identity } = genericsOf(owner);
  const index = params.findLastIndex((param) => param.name === name);
  return index < 0 ? undefined : identity[index];
}

function typeOfDef(def: Def, args: GenericArgs | undefined, lowering: Lowering, position: PathPosition): Ty {
  switch (def.kind) {
    case 'primitive':
      return primitive(def.name);
    case 'adt':
      return make('adt', def, lowerArguments(def, [], args, lowering, position));
    case 'alias':
      return substitute(aliasedType(def), lowerArguments(def, [], args, lowering, position));
    default:
      return unknown(def.kind === 'unread' ? def.doubt : doubtAbout('not-a-type', def.name));
  }
}

/** All arguments of `def`, given those that are not written in its own angle brackets. */
export function lowerArguments(
  def: ItemDef,
  leading: readonly Ty[],
  written: GenericArgs | undefined,
  lowering: Lowering,
  position: PathPosition,
): Ty[] {
  const args = [...leading];
  const given = written?.types ?? [];
  const own = genericsOf(def).params.slice(leading.length);
  if (given.length > own.length) lowering.onExtraArguments?.(def);
  for (const param of own) {
    const node = given[param.index - leading.length];
    const lower = isConstParam(param) ? lowerConstant : lowerType;
    const fallback = param.node && 'default' in param.node ? param.node.default : undefined;
    if (node) args.push(lower(node, lowering));
    else if (fallback && (position === 'type' || given.length > 0))
      args.push(substitute(lower(fallback, loweringOf(def)), args));
    else args.push(lowering.fresh?.() ?? unknown(doubtAbout('missing-argument', def.name)));
  }
  return args;
}

/** `Name` of the trait or of one of its supertraits. */
export function project(
  trait: TraitPredicate,
  segment: { name: { text: string }; args: GenericArgs | undefined },
  lowering: Lowering,
): Ty {
  const alias = findAssociatedType(trait.def, segment.name.text);
  const declaring = alias && upcastTo(trait, alias.owner as TraitDef);
  if (!alias || !declaring)
    return unknown(doubtOf({ kind: 'no-associated-type', trait: trait.def.name, name: segment.name.text }));
  return make('projection', alias, lowerArguments(alias, declaring.args, segment.args, lowering, 'type'));
}

/** Looks at names only, so that it can be asked while the bounds themselves are being lowered. */
export function findAssociatedType(start: TraitDef, name: string): AliasDef | undefined {
  const traits = new Set([start]);
  for (const trait of traits) {
    const alias = membersOf(trait)
      .byName.get(name)
      ?.find((member) => member.kind === 'alias');
    if (alias) return alias;
    for (const { path } of supertraitBounds(trait)) {
      const { def } = resolveUnique(path, 'type', trait);
      if (def.kind === 'trait') traits.add(def);
    }
  }
  return undefined;
}

/** `T::Name`, which the bounds written on `T` must explain. */
function associatedType(base: Ty, segment: Segment, lowering: Lowering): Ty {
  if (base.kind === 'unknown') return unknown(base.head);
  const name = segment.name.text;
  if (base.kind === 'param') {
    const { owner } = base.head;
    if (owner.kind === 'trait' && base.head.index === 0 && findAssociatedType(owner, name)) {
      return project(implementsTrait(owner, ...genericsOf(owner).identity), segment, lowering);
    }
    for (const { bound, item } of writtenBounds(base.head, lowering.owner)) {
      const readings = resolvePath(bound.path, 'type', item);
      const hasIt = readings.some(
        ({ def }) => def.kind === 'trait' && canCoexist(def.cfg, item.cfg) && findAssociatedType(def, name),
      );
      if (!hasIt) continue;
      const alternatives = readings.map(({ cfg }) => {
        const within = (outer: Lowering): Lowering => (readings.length > 1 ? narrowed(outer, cfg) : outer);
        const trait = lowerTraitRef(base, bound.path, within(loweringOf(item)));
        return { cfg, ty: trait.kind === 'trait' ? project(trait, segment, within(lowering)) : unknown(trait.def) };
      });
      return alternativeTypes(alternatives, () => alternativesDoubt(bound.path));
    }
  }
  return unknown(doubtAbout('unknown-associated-type', name));
}

function writtenBounds(param: Param, user: ItemDef): { bound: Bound; item: ItemDef }[] {
  const bounds = boundsOfParam(param).map((bound) => ({ bound, item: param.owner }));
  for (const item of user.owner ? [user, user.owner] : [user]) {
    for (const { type, bounds: clause } of genericsNodeOf(item).where) {
      const isParam =
        type.kind === 'path' && type.path.segments.length === 1 && type.path.segments[0]?.name.text === param.name;
      if (isParam && !type.path.qualifier) bounds.push(...clause.map((bound) => ({ bound, item })));
    }
  }
  return bounds;
}
