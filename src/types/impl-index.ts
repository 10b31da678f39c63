// A crate's impls, filed by the names written in their headers so that few headers need resolving.
import { collectBlockImpls, openBody } from '../resolve/block-impls.js';
import type { Crate } from '../resolve/crate.js';
import type { AdtDef, ImplDef, ItemDef, TraitDef } from '../resolve/defs.js';
import { ensureExpanded, expandCrate } from '../resolve/item-macros.js';
import { membersOf } from '../resolve/members.js';
import { openFile } from '../resolve/open-file.js';
import { resolvePath, resolveSegments } from '../resolve/paths.js';
import { forEachInline, type Scope } from '../resolve/scope.js';
import { filesWithImpl, filesWithMember, isTooLargeToRead } from '../resolve/text-search.js';
import { doubtAbout } from '../resolve/unread/doubt.js';
import type { TypeNode } from '../syntax/ast.js';
import { append } from '../util/collections.js';
import { memoize } from '../util/memoize.js';
import { goalCacheOf } from './goal-cache.js';
import { selfTypeOf } from './lower/items.js';
import { FLOAT_NAMES, INTEGER_NAMES, type TraitPredicate, type Ty } from './ty.js';

/** For an impl that may be for any type. */
export const ANY_HEAD = '_';

const HEADS: Partial<Record<Ty['kind'], string>> = {
  ref: '&',
  ptr: '*',
  slice: '[]',
  array: '[;]',
  tuple: '()',
  fnPtr: 'fn',
};

/** The key under which impls for the type are filed, here and in the std index. */
export function headOf(ty: Ty): string {
  if (ty.kind === 'primitive') return ty.head;
  if (ty.kind === 'adt') return ty.head.stdId ?? `#${ty.head.id}`;
  if (ty.kind !== 'dyn') return HEADS[ty.kind] ?? ANY_HEAD;
  const trait = ty.head.principal ?? ty.head.autoTraits[0];
  return `dyn ${trait?.stdId ?? `#${trait?.id ?? 0}`}`;
}

/** For the impls of a type that cannot be read, and is known only by its name. */
export function headByName(name: string): string {
  return `#?${name}`;
}

/** An impl for an unreadable type is no blanket impl, where that type can be no alias of another crate's. */
function headOfImpl(impl: ImplDef, trait: TraitDef): string {
  const self = selfTypeOf(impl);
  const { selfType } = impl.item;
  if (self.kind !== 'unknown' || self.head.alternatives || selfType.kind !== 'path') return headOf(self);
  const { crate } = impl.scope;
  const name = writtenName(selfType);
  const { segments, global } = selfType.path;
  if (name === '' || crate.aliases.has(name)) return ANY_HEAD;
  // By the orphan rule, the type is then this crate's. Unread code that aliases a readable one casts its own doubt.
  const isOwn = trait.scope.crate !== crate && trait.item.generics.params.length === 0 && !segments.at(-1)?.args;
  if (isOwn) return headByName(name);
  const names = segments.map((segment) => segment.name);
  const [declared, alternative] = resolveSegments(names, global, 'type', impl);
  return declared?.def.kind === 'adt' && !alternative ? headByName(name) : ANY_HEAD;
}

type ImplsByHead = ReadonlyMap<string, readonly ImplDef[]>;

/** Weak, since a dependency is asked about the project's traits and outlives them. */
class Answers<Answer> {
  private readonly byName = new Map<string, WeakMap<ItemDef, Answer>>();

  get(def: ItemDef): Answer | undefined {
    return this.byName.get(def.name)?.get(def);
  }

  set(def: ItemDef, answer: Answer): void {
    this.byName.set(def.name, (this.byName.get(def.name) ?? new WeakMap<ItemDef, Answer>()).set(def, answer));
  }

  forget(name: string): void {
    this.byName.delete(name);
  }

  clear(): void {
    this.byName.clear();
  }
}

export class ImplIndex {
  /** Whether bodies have been searched, and every impl's trait resolved rather than matched by name. */
  isThorough = false;
  private readonly inherentByName = new Map<string, ImplDef[]>();
  private readonly byTraitName = new Map<string, ImplDef[]>();
  private readonly inherentAnswers = new Answers<readonly ImplDef[]>();
  private readonly traitAnswers = new Answers<ImplsByHead>();
  private readonly read = { modules: 0, blocks: 0 };
  private readonly filed = new Set<Scope>();
  private readonly searches = new Set<string>();
  private isWhole = false;
  private isTooLarge = false;

  constructor(private readonly crate: Crate) {}

  /** The impls of a struct, an enum, a union or a trait's `dyn` type. */
  inherent(def: AdtDef | TraitDef, member: string): readonly ImplDef[] {
    this.widen();
    return this.likelyInherent(def, member);
  }

  /** By the head of their self type. */
  ofTrait(trait: TraitDef): ImplsByHead {
    this.widen();
    return this.filedOfTrait(trait);
  }

  /** As `ofTrait`, and in a crate too large to read whole, as `likelyOfTrait`. */
  forGoal(goal: TraitPredicate, owners: readonly ItemDef[]): ImplsByHead {
    this.widen();
    return this.likelyOfTrait(goal, owners);
  }

  /** As `inherent`, but it reads only the files in which the member is likely to be. */
  likelyInherent(def: AdtDef | TraitDef, member: string): readonly ImplDef[] {
    this.catchUp();
    if (this.isWhole) return this.filedInherent(def);
    this.include(def.scope);
    if (!this.filedInherent(def).some((impl) => membersOf(impl).byName.has(member)))
      this.search(`${def.name}.${member}`, () => filesWithMember(this.crate, def.name, member));
    return this.filedInherent(def);
  }

  /** As `ofTrait`, but it reads only the files in which an impl for the goal is likely to be. */
  likelyOfTrait({ def, args }: TraitPredicate, owners: readonly ItemDef[]): ImplsByHead {
    this.catchUp();
    if (this.isWhole) return this.filedOfTrait(def);
    for (const { scope } of [def, ...owners]) if (scope.crate === this.crate) this.include(scope);
    const [self] = args;
    const isSettled = args.length === 1 && self?.kind === 'adt' && this.filedOfTrait(def).has(headOf(self));
    if (self && !isSettled) {
      const types = [...spellingsOf(self), ...owners.map(({ name }) => name)];
      this.search(`${def.name} ${types.join()}`, () => filesWithImpl(this.crate, def.name, types));
    }
    return this.filedOfTrait(def);
  }

  /** Reads the whole crate. Returns whether it had not before. */
  widen(): boolean {
    if (this.isTooLarge) return false;
    const { crate } = this;
    if (isTooLargeToRead(crate)) {
      crate.unreadImpls.push(doubtAbout('crate-too-large', crate.info?.packageName ?? ''));
      goalCacheOf(crate.world).generation++;
      return (this.isTooLarge = true);
    }
    const isNews = !this.isWhole;
    if (isNews) goalCacheOf(this.crate.world).generation++;
    this.isWhole = true;
    this.catchUp();
    return isNews;
  }

  private filedInherent(def: AdtDef | TraitDef): readonly ImplDef[] {
    let impls = this.inherentAnswers.get(def);
    if (!impls) {
      impls = this.filedUnder(this.inherentByName, def.name).filter((impl) => mayBeFor(selfTypeOf(impl), impl, def));
      this.inherentAnswers.set(def, impls);
    }
    return impls;
  }

  private filedOfTrait(trait: TraitDef): ImplsByHead {
    const known = this.traitAnswers.get(trait);
    if (known) return known;
    const byHead = new Map<string, ImplDef[]>();
    const impls = this.isThorough
      ? [...this.byTraitName.values()].flat()
      : this.filedUnder(this.byTraitName, trait.name);
    for (const impl of impls) {
      // An unread crate may re-export the trait.
      const isNamesake = impl.item.trait?.segments.at(-1)?.name.text === trait.name;
      if (traitsNamedBy(impl).some((def) => def === trait || (def === undefined && isNamesake)))
        append(byHead, headOfImpl(impl, trait), impl);
    }
    this.traitAnswers.set(trait, byHead);
    return byHead;
  }

  /** Returns whether it was not thorough before. */
  makeThorough(): boolean {
    const isWider = this.widen();
    if (this.isThorough || this.isTooLarge) return isWider;
    this.isThorough = true;
    goalCacheOf(this.crate.world).generation++;
    this.traitAnswers.clear();
    for (const scope of [...this.crate.modules, ...this.crate.blocks]) scope.defs.forEach(collectBlockImpls);
    this.catchUp();
    return true;
  }

  private filedUnder(files: ReadonlyMap<string, readonly ImplDef[]>, name: string): ImplDef[] {
    const impls: ImplDef[] = [];
    for (const [key, filed] of files)
      if (key === name || key === '' || this.crate.aliases.has(key) || this.crate.aliases.has(`__${key}`))
        impls.push(...filed);
    return impls;
  }

  private catchUp(): void {
    const { crate, read } = this;
    while ((this.isWhole && read.modules < crate.modules.length) || read.blocks < crate.blocks.length) {
      if (this.isWhole) expandCrate(crate);
      const scope =
        this.isWhole && crate.modules[read.modules] ? crate.modules[read.modules++] : crate.blocks[read.blocks++];
      if (scope) this.include(scope);
    }
  }

  private search(key: string, findFiles: () => readonly string[]): void {
    if (this.searches.has(key)) return;
    this.searches.add(key);
    for (const path of new Set(findFiles())) for (const scope of openFile(this.crate, path)) this.include(scope);
    this.catchUp();
  }

  private include(outer: Scope): void {
    if (this.filed.has(outer)) return;
    forEachInline(outer, (scope) => {
      if (this.filed.has(scope)) return;
      this.filed.add(scope);
      ensureExpanded(scope);
      this.file(scope);
    });
  }

  private file(scope: Scope): void {
    for (const def of scope.defs) {
      if (this.isThorough) collectBlockImpls(def);
      // Macros put their impls in `const _` so often that those are always opened.
      else if (def.kind === 'const' && def.name.startsWith('_')) openBody(def);
      if (def.kind !== 'impl' || def.item.negative) continue;
      const { trait, selfType } = def.item;
      const written = trait ? (trait.segments.at(-1)?.name.text ?? '') : writtenName(selfType);
      // Macros reach traits through re-exports such as `$crate::__Deref`.
      const key = trait ? written.replace(/^__(?=[A-Z])/, '') : written;
      append(trait ? this.byTraitName : this.inherentByName, key, def);
      const answers = trait ? this.traitAnswers : this.inherentAnswers;
      if (this.isThorough || key === '' || this.crate.aliases.has(key)) answers.clear();
      else answers.forget(key);
    }
  }
}

export const implsOf = memoize((crate: Crate) => new ImplIndex(crate));

/** Undefined stands for one that cannot be read. */
const traitsNamedBy = memoize((impl: ImplDef): readonly (TraitDef | undefined)[] =>
  (impl.item.trait ? resolvePath(impl.item.trait, 'type', impl) : []).map(({ def }) =>
    def.kind === 'trait' ? def : undefined,
  ),
);

const SPELLINGS: Partial<Record<Ty['kind'], string>> = { ref: '&', ptr: '*', slice: '[', array: '[', tuple: '(' };

/** Words, one of which the header of an impl for the type is likely to have. */
function spellingsOf(ty: Ty): readonly string[] {
  if (ty.kind === 'primitive') return [ty.head];
  if (ty.kind === 'adt') return [ty.head.name];
  if (ty.kind === 'var') return ty.head.flavour === 'int' ? INTEGER_NAMES : FLOAT_NAMES;
  if (ty.kind === 'dyn') return ['dyn'];
  const spelling = SPELLINGS[ty.kind];
  return spelling === undefined ? [] : [spelling];
}

function writtenName(type: TypeNode): string {
  return type.kind === 'path' && !type.path.qualifier ? (type.path.segments.at(-1)?.name.text ?? '') : '';
}

function mayBeFor(ty: Ty, impl: ImplDef, def: AdtDef | TraitDef): boolean {
  if (ty.kind === 'dyn') return ty.head.principal === def;
  if (ty.kind !== 'unknown') return ty.head === def;
  return (
    ty.head.alternatives?.some((alternative) => mayBeFor(alternative.ty, impl, def)) ??
    [def.name, ''].includes(writtenName(impl.item.selfType))
  );
}
