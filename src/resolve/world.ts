import type { CrateInfo } from '../cargo/crate-graph.js';
import { Formulas } from '../cfg/cfg.js';
import type { CachedFile, ParseCache } from '../syntax/parse-cache.js';
import { Crate } from './crate.js';
import { CycleGuard } from './cycle-guard.js';
import { StdDefs } from './std/std-defs.js';
import type { StdIndex } from './std/std-index.js';

/** In characters of source. Parsed and expanded, that is about 500 MB. */
const MAX_KEPT_DEPENDENCIES = 12_000_000;

/** The crates that are let go together, and the files that they were read from. */
interface Holding {
  readonly crates: Map<CrateInfo, Crate>;
  readonly files: Set<CachedFile>;
}

/** Every crate that one check has looked at, and all other state of that check. */
export class World {
  readonly std: StdDefs;
  readonly cycles = new CycleGuard();
  readonly formulas = new Formulas();
  /** How deep the type that is being lowered lies in others. */
  loweringDepth = 0;
  /** The project's files that could not be read in full, with the cause. */
  readonly skipped = new Map<string, string>();
  private project: Holding = emptyHolding();
  private dependencies: Holding = emptyHolding();
  /** Whether a dependency has named one of the project's crates, as `[patch]` lets it. */
  private isEntangled = false;
  private lastId = 0;

  constructor(
    index: StdIndex,
    private readonly parses: ParseCache,
    readonly harmlessMacros: readonly string[],
  ) {
    this.std = new StdDefs(index, new Crate(this, undefined));
  }

  /** Stays the same until `release`. What may refer to the project's crates is remembered under it. */
  get era(): object {
    return this.project;
  }

  /** For a def or a scope. */
  freshId(): number {
    return ++this.lastId;
  }

  crate(info: CrateInfo, user?: Crate): Crate {
    if (info.inProject && user && !user.inProject) this.isEntangled = true;
    const { crates } = this.holdingOf(info);
    let crate = crates.get(info);
    if (!crate) crates.set(info, (crate = new Crate(this, info)));
    return crate;
  }

  parse(crate: Crate, path: string, text: string): CachedFile {
    const file = this.parses.file(path, text, crate.edition);
    this.holdingOf(crate).files.add(file);
    return file;
  }

  /**
   * Lets go of the project's crates, which are read again if they are needed. The dependencies stay unless they have
   * grown too large, or would still refer to the old crates. Nothing from before may be used afterwards.
   */
  release(): void {
    const length = [...this.dependencies.files].reduce((sum, { source }) => sum + source.text.length, 0);
    if (this.isEntangled || length > MAX_KEPT_DEPENDENCIES) this.dependencies = this.emptied(this.dependencies);
    this.project = this.emptied(this.project);
    this.isEntangled = false;
  }

  private emptied({ files }: Holding): Holding {
    for (const file of files) this.parses.forget(file);
    return emptyHolding();
  }

  private holdingOf({ inProject }: { readonly inProject: boolean }): Holding {
    return inProject ? this.project : this.dependencies;
  }
}

function emptyHolding(): Holding {
  return { crates: new Map(), files: new Set() };
}
