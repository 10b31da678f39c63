// The items of std that the language itself relies on.
import type { AdtDef, AliasDef, Context, TraitDef } from '../resolve/defs.js';
import { membersOf } from '../resolve/members.js';
import type { World } from '../resolve/world.js';
import { memoize } from '../util/memoize.js';
import { lowerArguments } from './lower/paths.js';
import { loweringOf } from './lower/types.js';
import { make, type Ty } from './ty.js';

const MODULES: Readonly<Record<string, string>> = {
  marker: 'Sized Copy Send Sync Unpin Tuple Unsize FnPtr PhantomData',
  clone: 'Clone',
  cmp: 'PartialEq PartialOrd',
  convert: 'From',
  future: 'Future IntoFuture',
  iter: 'Iterator IntoIterator',
  fmt: 'Arguments Debug Display LowerHex UpperHex Octal Binary LowerExp UpperExp Pointer',
  ffi: 'CStr',
  option: 'Option',
  result: 'Result',
  boxed: 'Box',
  pin: 'Pin',
  vec: 'Vec',
  string: 'String',
};

/** Anything not listed is in `ops`. */
const MODULE_OF: ReadonlyMap<string, string> = new Map(
  Object.entries(MODULES).flatMap(([module, names]) => names.split(' ').map((name) => [name, module] as const)),
);

export class Lang {
  private readonly traits = new Map<string, TraitDef>();
  private readonly adts = new Map<string, AdtDef>();

  constructor(private readonly world: World) {}

  trait(name: string): TraitDef {
    let def = this.traits.get(name);
    if (!def) this.traits.set(name, (def = this.world.std.trait(pathOf(name))));
    return def;
  }

  adt(name: string): AdtDef {
    let def = this.adts.get(name);
    if (!def) this.adts.set(name, (def = this.world.std.adt(pathOf(name))));
    return def;
  }

  /** Arguments that are left out take their defaults. */
  type(name: string, ...args: Ty[]): Ty {
    const def = this.adt(name);
    return make('adt', def, lowerArguments(def, args, undefined, loweringOf(def), 'type'));
  }

  is(ty: Ty, name: string): boolean {
    return ty.kind === 'adt' && ty.head.name === name && ty.head === this.adt(name);
  }

  associated(trait: string, name: string): AliasDef {
    const alias = membersOf(this.trait(trait)).byName.get(name)?.[0];
    if (alias?.kind !== 'alias') throw new Error(`the std index lacks ${trait}::${name}`);
    return alias;
  }
}

function pathOf(name: string): string {
  return `std::${MODULE_OF.get(name) ?? 'ops'}::${name}`;
}

const langOfWorld = memoize((world: World) => new Lang(world));

export function langOf(context: Context): Lang {
  return langOfWorld(context.scope.crate.world);
}
