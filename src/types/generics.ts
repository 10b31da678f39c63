import type { ItemDef } from '../resolve/defs.js';
import { compiledParams } from '../resolve/generic-params.js';
import type { Bound, GenericArgs, GenericsNode, Path, TypeNode } from '../syntax/ast.js';
import { memoizeOnDef } from '../util/memoize.js';
import { make, type Param, type Ty } from './ty.js';

export interface Generics {
  /** Those of the impl or trait around the item, its own, then one for each `impl Trait` among its arguments. */
  readonly params: readonly Param[];
  /** Each parameter as a type. */
  readonly identity: readonly Ty[];
  readonly inherited: number;
}

const NO_GENERICS: GenericsNode = { params: [], hasLifetimes: false, where: [] };

export function genericsNodeOf(def: ItemDef): GenericsNode {
  return def.kind === 'const' ? NO_GENERICS : def.item.generics;
}

export const genericsOf = memoizeOnDef((def: ItemDef): Generics => {
  const outer = def.owner && genericsOf(def.owner);
  const params = [...(outer?.params ?? [])];
  const identity = [...(outer?.identity ?? [])];
  const add = (name: string, node: Param['node']): void => {
    const param = { name, index: params.length, owner: def, node };
    params.push(param);
    identity.push(make('param', param));
  };
  if (def.kind === 'trait') add('Self', undefined);
  for (const node of compiledParams(def).params) add(node.name, node);
  if (def.kind === 'fn') {
    const inBounds = def.item.generics.params.flatMap(({ bounds }) =>
      bounds.map(({ path }): TypeNode => ({ ...path, kind: 'path', path })),
    );
    for (const type of [...inBounds, ...def.item.params.map((param) => param.type)])
      forEachImplTrait(type, (node) => add('impl', node));
  }
  return { params, identity, inherited: outer?.params.length ?? 0 };
});

export function boundsOfParam({ node }: Param): readonly Bound[] {
  return node && 'bounds' in node ? node.bounds : [];
}

export function isConstParam({ node }: Param): boolean {
  return node !== undefined && 'isConst' in node && node.isConst;
}

function forEachImplTrait(type: TypeNode | undefined, visit: (node: TypeNode) => void): void {
  const inArgs = (args: GenericArgs | undefined): void => {
    for (const each of args?.types ?? []) forEachImplTrait(each, visit);
    for (const binding of args?.bindings ?? []) forEachImplTrait(binding.type, visit);
  };
  const inPath = (path: Path): void => path.segments.forEach((segment) => inArgs(segment.args));
  switch (type?.kind) {
    case 'impl':
    case 'dyn':
      if (type.kind === 'impl') visit(type);
      for (const bound of type.bounds) inPath(bound.path);
      return;
    case 'path':
      return inPath(type.path);
    case 'ref':
    case 'ptr':
      return forEachImplTrait(type.inner, visit);
    case 'slice':
    case 'array':
      return forEachImplTrait(type.element, visit);
    case 'tuple':
      return type.elements.forEach((element) => forEachImplTrait(element, visit));
    default:
  }
}
