// The level of a lint at one place, from the manifest and the attributes around that place.
import { ALWAYS } from '../cfg/cfg.js';
import { activeAttributes } from '../resolve/attributes.js';
import type { ItemDef } from '../resolve/defs.js';
import { membersOf } from '../resolve/members.js';
import { readSource } from '../resolve/module-files.js';
import type { Scope } from '../resolve/scope.js';
import type { Attribute, Expr } from '../syntax/ast.js';
import { flattenFragments, splitCommas } from '../syntax/token-queries.js';
import type { Span } from '../syntax/tokens.js';
import { memoize } from '../util/memoize.js';
import type { TypedBody } from './typed-body.js';

export type Level = 'allow' | 'warn' | 'deny';

export interface LintName {
  /** Its own name, and those of its groups. */
  readonly names: readonly string[];
  readonly byDefault: Level;
}

interface Setting {
  readonly name: string;
  readonly level: string;
}

const LEVELS: ReadonlyMap<string, Level> = new Map([
  ['allow', 'allow'],
  ['expect', 'allow'],
  ['warn', 'warn'],
  ['deny', 'deny'],
  ['forbid', 'deny'],
]);

/** Without `expr`, for the body as a whole. */
export function levelOf(body: TypedBody, { names, byDefault }: LintName, expr?: Expr): Level {
  const { owner } = body.infer;
  const settings = [...settingsAround(owner), ...settingsIn(expr ? attributesAround(body, expr) : [], owner.scope)];
  const last = (among: readonly string[]): Level | undefined =>
    LEVELS.get(settings.findLast(({ name }) => among.includes(name))?.level ?? '');
  const level = last(names) ?? byDefault;
  return level === 'warn' ? (last(['warnings']) ?? level) : level;
}

/** From the outside in. */
const settingsAround = memoize((def: ItemDef): readonly Setting[] => {
  const { scope } = def;
  const modules: Scope[] = [];
  for (let each: Scope | undefined = scope; each; each = each.parent) modules.unshift(each);
  const attributes = modules.flatMap((module, index) => [
    ...attributesOf(module),
    ...(module !== scope && modules[index + 1]?.isBlock ? itemsAround(module, def.item) : []).flatMap(
      ({ item }) => item.attrs,
    ),
  ]);
  const own = [...(def.owner?.item.attrs ?? []), ...def.item.attrs];
  return [...(scope.crate.info?.lints ?? []), ...settingsIn([...attributes, ...own], scope)];
});

function attributesOf({ declaration, source, crate, file }: Scope): readonly Attribute[] {
  const read = source.kind === 'file' && file !== undefined ? readSource(crate, file) : undefined;
  return [...(declaration?.item.attrs ?? []), ...(read?.kind === 'parsed' ? read.parsed.attrs : [])];
}

/** The function in which an item is nested, and its impl. */
function itemsAround({ defs }: Scope, inner: Span): ItemDef[] {
  return defs
    .filter(({ item }) => contains(item, inner))
    .flatMap((def) => [def, ...(def.kind === 'impl' || def.kind === 'trait' ? membersOf(def).all : [])])
    .filter(({ item }) => contains(item, inner));
}

function attributesAround(body: TypedBody, expr: Expr): Attribute[] {
  return body
    .ancestry(expr)
    .reverse()
    .flatMap((each) => {
      const statement = each.kind === 'block' ? each.statements.find((one) => contains(one, expr)) : undefined;
      return [...each.attrs, ...(statement?.attrs ?? [])];
    });
}

function contains(outer: Span, inner: Span): boolean {
  return outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;
}

/** A fix has to compile in every build, so under `cfg_attr` only a denial counts. */
function settingsIn(attributes: readonly Attribute[], { crate }: Scope): Setting[] {
  return activeAttributes(attributes, crate).flatMap(({ attribute: { name: level, args = [] }, cfg }) => {
    if (!LEVELS.has(level) || (cfg !== ALWAYS && LEVELS.get(level) !== 'deny')) return [];
    return splitCommas(flattenFragments(args)).map((path) => ({ name: path.map(({ text }) => text).join(''), level }));
  });
}
