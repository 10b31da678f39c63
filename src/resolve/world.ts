import type { CrateInfo } from '../cargo/crate-graph.js';
import type { ParseCache } from '../syntax/parse-cache.js';
import { forgetFormulas } from './cfg.js';
import { Crate } from './crate.js';
import { CycleGuard } from './cycle-guard.js';
import { StdDefs } from './std/std-defs.js';
import type { StdIndex } from './std/std-index.js';

/** Every crate that one check has looked at. */
export class World {
  readonly std: StdDefs;
  readonly cycles = new CycleGuard();
  /** The project's files that could not be read in full, with the cause. */
  readonly skipped = new Map<string, string>();
  private readonly crates = new Map<CrateInfo, Crate>();

  constructor(
    index: StdIndex,
    readonly parses: ParseCache,
    readonly harmlessMacros: readonly string[],
  ) {
    forgetFormulas();
    this.std = new StdDefs(index, new Crate(this, undefined));
  }

  crate(info: CrateInfo): Crate {
    let crate = this.crates.get(info);
    if (!crate) this.crates.set(info, (crate = new Crate(this, info)));
    return crate;
  }
}
