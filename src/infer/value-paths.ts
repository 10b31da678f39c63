// Paths that name values: variables, functions, constants, constructors and `Type::item`.
import { canCoexist } from '../cfg/cfg.js';
import type { AdtDef, ConstDef, Def, FnDef, TraitDef, VariantDef } from '../resolve/defs.js';
import { membersOf, unreadMembers } from '../resolve/members.js';
import { alternativesDoubt, isPathFailure, resolvePath } from '../resolve/paths.js';
import { doubtAbout, doubtOf } from '../resolve/unread/doubt.js';
import { rewriteDoubt } from '../resolve/unread/proc-macros.js';
import { variantsOf } from '../resolve/variants.js';
import type { Expr, GenericArgs, Path, Segment } from '../syntax/ast.js';
import { areAlike } from '../types/alike.js';
import { lowerTraitRef } from '../types/lower/bounds.js';
import { failedPath, lowerArguments, lowerTypePath, paramNamed } from '../types/lower/paths.js';
import { constTypeOf, predicatesOf } from '../types/signatures.js';
import { ERROR, make, type Ty } from '../types/ty.js';
import type { PathSite } from './facts.js';
import type { Inference } from './inference.js';
import { findLocal } from './locals.js';
import { confirm } from './method/confirm.js';
import { probeAssociated } from './method/probe.js';

/** `expr` is missing in a pattern. */
export function inferValuePath(infer: Inference, path: Path, expr: Expr | undefined): Ty {
  const { segments, qualifier } = path;
  const [first] = segments;
  const last = segments.at(-1);
  if (!first || !last) return infer.unsure('empty-path');
  if (qualifier?.trait && segments.length === 1)
    return traitMember(infer, qualifier.trait, infer.lower(qualifier.type), last, expr);
  const param = paramNamed(path, infer.lowering);
  if (segments.length === 1 && !qualifier && !path.global) {
    const local = expr && findLocal(infer, first.name);
    if (expr && local) {
      infer.trace?.locals.set(expr, local);
      return local.ty;
    }
    if (first.name.text === 'Self') return selfConstructor(infer, path);
    const node = param?.kind === 'param' ? param.head.node : undefined;
    if (node && 'constType' in node && node.constType) return infer.lower(node.constType);
  } else if (qualifier || param || first.name.text === 'Self') return associatedValue(infer, path, expr);

  const resolutions = resolvePath(path, 'value', infer.context);
  if (resolutions.length > 1) infer.solver.noteAlternatives(resolutions);
  const [{ def, length } = { def: undefined, length: 0 }] = resolutions;
  if (resolutions.some((each) => each.length < segments.length)) {
    if (def?.kind !== 'trait' || resolutions.length > 1 || length !== segments.length - 1)
      return associatedValue(infer, path, expr);
    return traitMember(infer, { ...path, segments: segments.slice(0, -1) }, infer.table.fresh(), last, expr);
  }
  // `use std::u8;` does not hide the type's own items.
  if (
    def &&
    (def.kind === 'unread' || isPathFailure(def)) &&
    segments.length === 2 &&
    infer.context.scope.crate.world.std.primitive(first.name.text)
  ) {
    return associatedValue(infer, path, expr);
  }
  if (def && isPathFailure(def)) return infer.unsure(failedPath(path, def, infer.lowering));
  if (!def || !resolutions.every((each) => !isPathFailure(each.def) && areAlike(each.def, def)))
    return infer.unsure(alternativesDoubt(path));
  return valueOfDef(infer, def, last.args, expr);
}

function valueOfDef(infer: Inference, def: Def, written: GenericArgs | undefined, expr: Expr | undefined): Ty {
  const argumentsOf = (owner: FnDef | AdtDef): Ty[] =>
    lowerArguments(owner, [], written, infer.lowering, 'value').map((arg) => infer.instantiate(arg));
  switch (def.kind) {
    case 'fn': {
      const args = argumentsOf(def);
      infer.require(predicatesOf(def), args);
      return memberValue(infer, def, args, expr);
    }
    case 'const':
      return memberValue(infer, def, [], expr);
    case 'variant':
      return constructorOf(infer, def, argumentsOf(def.adt));
    case 'adt': {
      const variant = variantsOf(def)?.[0];
      return variant
        ? constructorOf(infer, variant, argumentsOf(def))
        : infer.unsure(doubtAbout('broken-declaration', def.name));
    }
    default:
      return infer.unsure(def.kind === 'unread' ? def.doubt : doubtAbout('not-a-value', def.name));
  }
}

function memberValue(infer: Inference, def: FnDef | ConstDef, args: readonly Ty[], expr: Expr | undefined): Ty {
  if (expr) infer.trace?.items.set(expr, def);
  return def.kind === 'fn' ? make('fnDef', def, args) : infer.instantiate(constTypeOf(def), args);
}

function constructorOf(infer: Inference, variant: VariantDef, args: readonly Ty[]): Ty {
  if (variant.node.shape === 'named') infer.pushTypeError({ kind: 'struct-variant-as-value', variant });
  if (!variant.adt.stdId) infer.require(predicatesOf(variant.adt), args);
  return variant.node.shape === 'tuple' ? make('fnDef', variant, args) : make('adt', variant.adt, args);
}

function selfConstructor(infer: Inference, path: Path): Ty {
  const self = infer.tryResolveStructurally(infer.instantiate(lowerTypePath(path, infer.lowering)));
  const variant = self.kind === 'adt' ? variantsOf(self.head)?.[0] : undefined;
  return variant
    ? constructorOf(infer, variant, self.args)
    : infer.unsure(self.kind === 'unknown' ? self.head : 'self-not-a-struct');
}

/** `Trait::item` and `<Type as Trait>::item`. */
function traitMember(
  infer: Inference,
  traitPath: Path,
  self: Ty,
  { name, args: written }: Segment,
  expr: Expr | undefined,
): Ty {
  const lowered = lowerTraitRef(
    self,
    traitPath,
    infer.lowering,
    expr?.kind === 'path' && expr.path.qualifier ? 'type' : 'value',
  );
  if (lowered.kind === 'unread') return infer.unsure(lowered.def);
  const trait: TraitDef = lowered.def;
  const members = membersOf(trait)
    .byName.get(name.text)
    ?.filter((each) => each.kind !== 'alias' && canCoexist(infer.context.cfg, each.cfg));
  const [member, ...alternatives] = (members ?? []) as (FnDef | ConstDef)[];
  const doubt =
    member &&
    (rewriteDoubt(member) ??
      (alternatives.every((each) => areAlike(each, member)) ? undefined : alternativesDoubt(traitPath)));
  if (!member || doubt)
    return infer.unsure(
      doubt ?? unreadMembers(trait) ?? doubtOf({ kind: 'no-trait-member', trait: trait.name, name: name.text }),
    );
  const leading = lowered.args.map((arg) => infer.instantiate(arg));
  const args = lowerArguments(member, leading, written, infer.lowering, 'value').map((arg, index) =>
    index < leading.length ? arg : infer.instantiate(arg),
  );
  infer.obligations.addAll([{ kind: 'trait', def: trait, args: leading }]);
  infer.require(predicatesOf(member), args);
  return memberValue(infer, member, args, expr);
}

/** The type before the last segment. */
export function inferPathPrefix(infer: Inference, path: Path): Ty {
  const ty = infer.instantiate(lowerTypePath(path, infer.lowering, 'value', path.segments.length - 1));
  return infer.tryResolveStructurally(ty);
}

function associatedValue(infer: Inference, path: Path, expr: Expr | undefined): Ty {
  const self = inferPathPrefix(infer, path);
  const { name, args: written } = path.segments.at(-1) as Segment;
  const variant = variantOf(infer, self, name.text);
  const lookup = variant ?? infer.solver.lookUp(() => probeAssociated(infer, self, name.text));
  recordPath(infer, path, self, expr ? 'expression' : 'pattern', lookup);
  if (lookup.kind === 'variant') {
    const given = written && lowerArguments(lookup.variant.adt, [], written, infer.lowering, 'value');
    if (given)
      infer.table.unifyAll(
        given.map((arg) => infer.instantiate(arg)),
        self.args,
      );
    return constructorOf(infer, lookup.variant, self.args);
  }
  if (lookup.kind !== 'found') return lookup.kind === 'unsure' ? infer.unsure(lookup.doubt) : ERROR;
  return memberValue(infer, lookup.pick.candidate.member, confirm(infer, lookup.pick, written, 'path'), expr);
}

/** Undefined when the type is not an enum with that variant. */
export function variantOf(infer: Inference, ty: Ty, name: string): PathSite['lookup'] | undefined {
  if (ty.kind !== 'adt' || ty.head.item.kind !== 'enum') return undefined;
  const variants = variantsOf(ty.head);
  const [variant, alternative] =
    variants?.filter((each) => each.name === name && canCoexist(infer.context.cfg, each.cfg)) ?? [];
  if (variants && !alternative) return variant && { kind: 'variant', variant };
  const doubt = variants ? doubtAbout('alternative-definitions', name) : doubtAbout('broken-declaration', ty.head.name);
  return { kind: 'unsure', doubt };
}

export function recordPath(
  infer: Inference,
  path: Path,
  self: Ty,
  position: PathSite['position'],
  lookup: PathSite['lookup'],
): void {
  const { context, frame } = infer;
  const { name } = path.segments.at(-1) as Segment;
  infer.pushSite({
    kind: 'path',
    path,
    position,
    name,
    context,
    steps: [self],
    lookup,
    isAsync: frame.isAsync,
    returnType: frame.returns?.expected,
  });
}
