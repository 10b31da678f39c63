// Turns records of the std index into the same defs that source code gives, one record at a time.
import { ALWAYS } from '../../cfg/cfg.js';
import type { Item, MacroRulesItem } from '../../syntax/ast.js';
import { tokensOf } from '../../syntax/lexer.js';
import { parseItems } from '../../syntax/parse.js';
import type { Edition } from '../../syntax/tokens.js';
import type { Crate } from '../crate.js';
import {
  type AdtDef,
  type Binding,
  type Def,
  defineItem,
  type ImplDef,
  type ItemDef,
  type MacroDef,
  type Namespace,
  namespacesOf,
  type PrimitiveDef,
  type TraitDef,
} from '../defs.js';
import type { MacroKind } from '../macros/lookup.js';
import { lookupMember } from '../names.js';
import { Scope } from '../scope.js';
import type { StdIndex } from './std-index.js';
import { BUILTIN_ATTRIBUTES, BUILTIN_DERIVES, DECLARATIVE_MACROS, PRELUDE_MACROS } from './std-macros.js';

const PRIMITIVES: ReadonlyMap<string, PrimitiveDef> = new Map(
  'bool char str f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f16 f128'
    .split(' ')
    .map((name) => [name, { kind: 'primitive', name }]),
);

const PRELUDES = { core: preludesOf('core'), std: preludesOf('std') };

type ImplLists = Map<string, Map<string, readonly ImplDef[]>>;

export class StdDefs {
  /** The scope in which the index's declarations are written: it maps ids to items. */
  private readonly flat: Scope;
  private readonly defs = new Map<string, Def | undefined>();
  private readonly byPath = new Map<string, Def | undefined>();
  private readonly macros = new Map<string, MacroDef>();
  private readonly inherentLists: ImplLists = new Map();
  private readonly traitLists: ImplLists = new Map();
  private readonly impls = new Map<string, ImplDef | undefined>();

  constructor(
    readonly index: StdIndex,
    readonly crate: Crate,
  ) {
    this.flat = new Scope(crate, crate.root, 'std', { kind: 'std', id: undefined }, ALWAYS);
    this.defs.set('std', crate.root);
  }

  def(id: string): Def | undefined {
    if (!this.defs.has(id)) this.defs.set(id, this.load(id));
    return this.defs.get(id);
  }

  /** For the items that the language itself relies on. */
  trait(path: string): TraitDef {
    return this.required(path, 'trait') as TraitDef;
  }

  adt(path: string): AdtDef {
    return this.required(path, 'adt') as AdtDef;
  }

  primitive(name: string): PrimitiveDef | undefined {
    return PRIMITIVES.get(name);
  }

  prelude(user: Crate): Scope {
    return this.required(PRELUDES[user.noStd === ALWAYS ? 'core' : 'std'][user.edition], 'module') as Scope;
  }

  preludeMacro(name: string, kind: MacroKind): MacroDef | undefined {
    const names = kind === 'function' ? PRELUDE_MACROS : kind === 'derive' ? BUILTIN_DERIVES : BUILTIN_ATTRIBUTES;
    return names.has(name) ? this.macro(name) : undefined;
  }

  lookup(scope: Scope, name: string, namespace: Namespace): readonly Binding[] {
    const lookups = scope.lookupsIn(namespace);
    let bindings = lookups.get(name);
    if (!bindings) {
      bindings = this.defsNamed(scope, name, namespace)
        .filter((def) => namespacesOf(def).includes(namespace))
        .map((def) => ({ def, cfg: ALWAYS, visibleIn: undefined }));
      lookups.set(name, bindings);
    }
    return bindings;
  }

  /** The ids of the traits that a module exports, by name. */
  traitIdsIn(scope: Scope): [name: string, id: string][] {
    if (scope.source.kind !== 'std' || scope.source.id === undefined) return [];
    return [...this.index.children(scope.source.id)].flatMap(([name, ids]) =>
      ids.filter((id) => this.index.item(id)?.kind === 'trait').map((id): [string, string] => [name, id]),
    );
  }

  inherentImpls(head: string, member: string): readonly ImplDef[] {
    return this.implList(this.inherentLists, head, member, () => this.index.inherentImpls(head, member));
  }

  traitImpls(traitId: string, head: string | undefined): readonly ImplDef[] {
    return this.implList(this.traitLists, traitId, head ?? '', () => this.index.traitImpls(traitId, head));
  }

  private implList(known: ImplLists, owner: string, key: string, sources: () => readonly string[]): readonly ImplDef[] {
    let lists = known.get(owner);
    if (!lists) known.set(owner, (lists = new Map<string, readonly ImplDef[]>()));
    let list = lists.get(key);
    if (!list) {
      list = sources().flatMap((source) => {
        if (!this.impls.has(source)) this.impls.set(source, this.declare(source, undefined) as ImplDef | undefined);
        return this.impls.get(source) ?? [];
      });
      lists.set(key, list);
    }
    return list;
  }

  private defsNamed(scope: Scope, name: string, namespace: Namespace): Def[] {
    const id = scope.source.kind === 'std' ? scope.source.id : undefined;
    if (id === undefined) return [this.primitive(name) ?? this.def(name) ?? []].flat();
    if (namespace === 'macro' && scope === this.crate.root && PRELUDE_MACROS.has(name)) return [this.macro(name)];
    return (this.index.children(id).get(name) ?? []).flatMap((child) => {
      const [parentId = '', variant] = child.split('::');
      const def = this.def(parentId);
      if (!def || variant === undefined) return def ?? [];
      return lookupMember(def, variant, namespace).map((binding) => binding.def);
    });
  }

  private required(path: string, kind: Def['kind']): Def {
    if (!this.byPath.has(path)) {
      const id = this.index.idOfPath(path);
      this.byPath.set(path, id === undefined ? undefined : this.def(id));
    }
    const def = this.byPath.get(path);
    if (def?.kind !== kind) throw new Error(`the std index lacks ${path}`);
    return def;
  }

  private load(id: string): Def | undefined {
    const item = this.index.item(id);
    if (!item) return undefined;
    switch (item.kind) {
      case 'mod':
        return new Scope(this.crate, this.crate.root, item.name, { kind: 'std', id }, ALWAYS);
      case 'macro':
      case 'derive':
      case 'attribute':
        return this.macro(item.name);
      case 'primitive':
        return this.primitive(item.name);
      default:
        return this.declare(item.source, id) as Def | undefined;
    }
  }

  private declare(source: string, id: string | undefined): ItemDef | undefined {
    const item = parseItem(source);
    return item && defineItem(item, { scope: this.flat, cfg: ALWAYS, macros: undefined }, undefined, undefined, id);
  }

  private macro(name: string): MacroDef {
    let def = this.macros.get(name);
    if (!def) {
      const rules = Object.hasOwn(DECLARATIVE_MACROS, name) ? DECLARATIVE_MACROS[name] : undefined;
      const item =
        rules === undefined ? undefined : (parseItem(`macro_rules! r#${name} { ${rules} }`) as MacroRulesItem);
      def = { kind: 'macro', name, crate: this.crate, cfg: ALWAYS, item, edition: 2024, localInnerMacros: false };
      this.macros.set(name, def);
    }
    return def;
  }
}

function preludesOf(crate: string): Record<Edition, string> {
  const path = `${crate}::prelude::rust_`;
  return { 2015: `${path}2015`, 2018: `${path}2018`, 2021: `${path}2021`, 2024: `${path}2024` };
}

function parseItem(source: string): Item | undefined {
  return parseItems(tokensOf(source), 2021).items[0];
}
