// What rustc asks of imports, signatures, type definitions and impl headers.
import { any, canCoexist, type Cfg, implies } from '../cfg/cfg.js';
import { textOf } from '../diagnostics/text-edits.js';
import { type AdtDef, type Binding, type ItemDef, NAMESPACES } from '../resolve/defs.js';
import { roughTextOf } from '../resolve/impl-prefilter.js';
import { resolveImport } from '../resolve/imports.js';
import { membersOf } from '../resolve/members.js';
import { explicitBindings } from '../resolve/names.js';
import type { Import, Scope } from '../resolve/scope.js';
import { isAvailable } from '../resolve/std/stability.js';
import { BUILTIN_DERIVES } from '../resolve/std/std-macros.js';
import type { Doubt } from '../resolve/unread/doubt.js';
import { macrosOn } from '../resolve/unread/proc-macros.js';
import { variantsOf } from '../resolve/variants.js';
import { declarationDiagnostics, lowerDeclaration } from '../types/declarations.js';
import { display, displayPredicate } from '../types/display.js';
import { genericsOf } from '../types/generics.js';
import { InferenceTable } from '../types/inference-table.js';
import { aliasedType } from '../types/lower/items.js';
import { fieldTypeOf, predicatesOf, signatureOf } from '../types/signatures.js';
import { Solver } from '../types/solver.js';
import { implementsTrait, isUnsized, type Predicate, substitutePredicate, type Ty } from '../types/ty.js';
import { type Objection, objectionTo } from './objection.js';
import { holdsReference, lifetimeCount, lifetimesOf } from './signature-lifetimes.js';

/** The definitions of a name are compared in pairs. Where there are more, their number must stay as it is. */
const MAX_NAMESAKES = 32;

export function* scopeObjections(scope: Scope): Generator<Objection> {
  for (const { cause } of scope.unreadNames) yield { kind: 'unread', about: [cause.kind], spans: [] };
  for (const name of new Set([...scope.items.keys(), ...scope.imports.keys()])) {
    const count = name === '_' ? 0 : (scope.items.get(name)?.length ?? 0) + (scope.imports.get(name)?.length ?? 0);
    if (count > MAX_NAMESAKES) yield { kind: 'unverified', about: [name, `${count}`], spans: [] };
    else if (count > 1)
      for (const namespace of NAMESPACES) yield* duplicates(name, explicitBindings(scope, name, namespace));
  }
}

export function* declarationObjections(item: ItemDef | Import): Generator<Objection> {
  const failures = declarationDiagnostics(item);
  yield* failures.map(objectionTo);
  yield* 'source' in item ? importObjections(item, failures.length > 0) : itemObjections(item);
}

function* itemObjections(item: ItemDef): Generator<Objection> {
  const { tokens } = item.item;
  const spans = 'name' in item.item ? [item.item.name] : tokens.slice(0, 1);
  const extra: string[] = [];
  const { types, bounds } = lowerDeclaration(item, { onExtraArguments: ({ name }) => extra.push(name) });
  const all = [...types, ...bounds.flatMap(({ args }) => args)];
  for (const name of extra) yield { kind: 'incorrect-generics-len', about: [name], spans };
  for (const { cause } of unknownsIn(all)) yield { kind: 'unread', about: [cause.kind], spans };
  for (const { kind } of bounds) if (kind === 'unread') yield { kind: 'unread', spans };
  for (const goal of unprovedBounds(item, all))
    yield { kind: 'unproved-bound', about: [displayPredicate(goal)], spans };
  for (const ty of item.kind === 'impl' || item.kind === 'alias' ? [] : types.filter(isUnsized))
    yield { kind: 'unsized-value', about: [display(ty)], spans };
  if (lacksLifetime(item)) yield { kind: 'missing-lifetime', spans };
  if (mustAgreeWithOthers(item)) {
    const header = item.kind === 'adt' || item.kind === 'alias' || item.kind === 'const' ? tokens : tokens.slice(0, -1);
    yield {
      kind: 'unverified',
      about: [roughTextOf(header), ...types.map((ty) => display(ty)), ...bounds.map(displayPredicate)],
      spans,
    };
  }
  if (item.kind === 'impl' || item.kind === 'trait') {
    const { byName, doubt } = membersOf(item);
    if (doubt) yield { kind: 'unread', about: [doubt.cause.kind], spans };
    for (const [name, members] of byName) yield* duplicates(name, members);
    // The other side of a trait and its impls must have each member too.
    if (item.kind === 'trait' || item.item.trait) yield { kind: 'unverified', about: [...byName.keys()].sort(), spans };
  }
}

function* importObjections(imported: Import, hasFailed: boolean): Generator<Objection> {
  const spans = typeof imported.source === 'string' ? [] : imported.source.segments.slice(-1);
  const namespaces =
    typeof imported.source === 'string' || imported.source.glob ? (['type'] as const) : (['type', 'value'] as const);
  const bindings = hasFailed ? [] : namespaces.flatMap((namespace) => resolveImport(imported, namespace));
  if (bindings.some(({ def }) => def.kind === 'unread')) yield { kind: 'unread', spans };
  if (bindings.length > 0 && !implies(imported.cfg, any(bindings.map(({ cfg }) => cfg))))
    yield { kind: 'unverified', spans };
  if (bindings.some(({ def }) => 'stdId' in def && !isAvailable(def, imported.scope.crate)))
    yield { kind: 'unverified', spans };
  // An import cannot make a name visible more widely than it is.
  const isTooWide = ({ visibleIn }: Binding): boolean =>
    visibleIn !== undefined && !(imported.visibleIn && visibleIn.contains(imported.visibleIn));
  if (namespaces.length > 1 && bindings.length > 0 && bindings.every(isTooWide)) yield { kind: 'private-item', spans };
}

function* duplicates(name: string, definitions: readonly { readonly cfg: Cfg }[]): Generator<Objection> {
  for (const [index, { cfg }] of definitions.entries())
    if (definitions.slice(0, index).some((other) => canCoexist(cfg, other.cfg)))
      yield { kind: 'duplicate-name', about: [name], spans: [] };
}

function unknownsIn(types: readonly Ty[]): Doubt[] {
  return types.flatMap((ty) => (ty.kind === 'unknown' ? ty.head : unknownsIn(ty.args)));
}

/** The bounds that the types ask of their arguments, and that std's derives ask of fields. */
function unprovedBounds(def: ItemDef, types: readonly Ty[]): Predicate[] {
  const solver = new Solver(new InferenceTable(), def, def.cfg, false);
  const asked = (ty: Ty): Predicate[] => [
    ...(ty.kind === 'adt' ? predicatesOf(ty.head).map((each) => substitutePredicate(each, ty.args)) : []),
    ...ty.args.flatMap(asked),
  ];
  return [...types.flatMap(asked), ...(def.kind === 'adt' ? derivedBounds(def) : [])].filter((bound) => {
    const goals: Predicate[] = [];
    solver.instantiatePredicate(bound, undefined, goals);
    return solver.evaluate(...goals).verdict !== 'yes';
  });
}

function derivedBounds(def: AdtDef): Predicate[] {
  const types = (variantsOf(def) ?? []).flatMap(({ fields }) => fields.map(fieldTypeOf));
  return macrosOn(def).builtinDerives.flatMap(({ name }) => {
    const path = BUILTIN_DERIVES.get(name);
    const trait = path === undefined ? undefined : def.scope.crate.world.std.trait(path);
    return trait ? types.map((ty) => implementsTrait(trait, ...genericsOf(trait).params.map(() => ty))) : [];
  });
}

/** Whether a type that borrows names no lifetime where elision gives it none. */
function lacksLifetime(def: ItemDef): boolean {
  if (def.kind === 'adt')
    return (variantsOf(def) ?? []).some(({ fields }) =>
      fields.some((field) => holdsReference(fieldTypeOf(field)) && !textOf(field.node.span).includes("'")),
    );
  if (def.kind === 'alias') return holdsReference(aliasedType(def)) && !textOf(def.item).includes("'");
  if (def.kind !== 'fn') return false;
  const { inputs, output } = signatureOf(def);
  const written = lifetimesOf(def).output;
  if (!holdsReference(output) || (written.names.size > 0 && !written.hasElided)) return false;
  return !(def.item.self && inputs[0]?.kind === 'ref') && inputs.reduce((sum, ty) => sum + lifetimeCount(ty), 0) !== 1;
}

/** Coherence, a trait's agreement with its impls, and what a procedural macro asks of an item are not modelled. */
function mustAgreeWithOthers(def: ItemDef): boolean {
  const { doubts, known } = macrosOn(def);
  const isOfTrait = def.owner?.kind === 'trait' || def.owner?.item.trait !== undefined;
  return def.kind === 'impl' || def.kind === 'trait' || isOfTrait || doubts.length + known.length > 0;
}
