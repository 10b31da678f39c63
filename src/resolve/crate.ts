import type { CrateInfo } from '../cargo/crate-graph.js';
import { all, ALWAYS, type Cfg, type Formulas, NEVER } from '../cfg/cfg.js';
import { feature } from '../cfg/predicates.js';
import type { BlockExpr } from '../syntax/ast.js';
import type { Edition, Token } from '../syntax/tokens.js';
import type { Block } from './blocks.js';
import type { Binding, Context, ItemDef, MacroDef } from './defs.js';
import { type Import, Scope } from './scope.js';
import type { Doubt } from './unread/doubt.js';
import type { World } from './world.js';

export interface MacroUse extends Context {
  readonly import: Import;
  /** The names in `#[macro_use(a, b)]`. */
  readonly only: readonly string[] | undefined;
}

/** One crate's module tree, and the facts that hold across it. They grow as its modules are collected. */
export class Crate {
  readonly root: Scope;
  readonly edition: Edition;
  readonly exportedMacros = new Map<string, Binding[]>();
  /** Every `macro_rules!` macro, whatever its scope. */
  readonly macros = new Map<string, MacroDef[]>();
  /** The names of its structs, enums, unions and traits. */
  readonly typeNames = new Set<string>();
  readonly macroUses: MacroUse[] = [];
  /** Code that could not be expanded or parsed, and so may write impls for what it names. */
  readonly unreadImpls: Doubt[] = [];
  /** For each alias and renaming import, the tokens of what it stands for. */
  readonly aliases = new Map<string, (readonly Token[])[]>();
  /** The scopes that each file's items went into. */
  readonly files = new Map<string, Scope[]>();
  /** Every module, in order of discovery. */
  readonly modules: Scope[] = [];
  /** The blocks with items that have been opened so far. */
  readonly blocks: Scope[] = [];
  /** What each block has expanded to, so that every pass over a body meets the same defs. */
  readonly expandedBlocks = new WeakMap<BlockExpr, Block>();
  /** The types whose projections `#[pin_project]` has declared. */
  readonly projected = new Set<ItemDef>();
  /** How many of `modules` have been collected, and how many expanded, by a walk over the whole crate. */
  readonly walked = { collected: 0, expanded: 0 };
  /** How many of its scopes are in the middle of expanding macros. */
  expansionsUnderWay = 0;
  /** When it is built without `std`. */
  noStd: Cfg = NEVER;
  /** When it turns on each `#![feature]`. */
  readonly unstableFeatures = new Map<string, Cfg>();

  /** Without `info`, it is the standard library. */
  constructor(
    readonly world: World,
    readonly info: CrateInfo | undefined,
  ) {
    this.edition = info?.edition ?? 2021;
    const built = all(info?.requiredFeatures.map((name) => feature(name, info, world.formulas)) ?? []);
    this.root = info
      ? new Scope(this, undefined, info.name, { kind: 'file', candidates: [info.rootFile], ownsFolder: true }, built)
      : new Scope(this, undefined, 'std', { kind: 'std', id: 'std' }, ALWAYS);
    this.modules.push(this.root);
  }

  get formulas(): Formulas {
    return this.world.formulas;
  }

  get isStd(): boolean {
    return this.info === undefined;
  }

  get inProject(): boolean {
    return this.info?.inProject ?? false;
  }
}
