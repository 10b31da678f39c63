// Prints rustdoc's types, bounds and generics as Rust text.
import { placeholder } from './ids.js';
import type { Definition, Library } from './library.js';
import type * as doc from './rustdoc.js';

/** Traits that say nothing that lookup needs. The last two relax `Sized`. */
const IGNORED_TRAITS = /^core::marker::(Destruct|MetaSized|PointeeSized) trait$/;
const RELAXING_TRAITS = /^core::marker::(MetaSized|PointeeSized) trait$/;

/** What printing has met so far. */
export interface Usage {
  readonly definitions: Set<Definition>;
  readonly parameterNames: Set<string>;
}

/** A trait that a type parameter or `Self` is known to implement. */
interface Assumption {
  readonly subject: string;
  readonly trait: Definition;
  /** Printed on demand, since an argument may itself be a projection. */
  readonly args: () => string[];
}

export interface PrintedGenerics {
  /** `<T: Clone>`, or empty. */
  readonly params: string;
  /** ` where T: Clone`, or empty. */
  readonly where: string;
}

/** Immutable: each scope has a printer of its own. */
export class TypePrinter {
  constructor(
    private readonly library: Library,
    private readonly usage: Usage,
    private readonly crate: doc.CrateName,
    private readonly assumptions: readonly Assumption[] = [],
    private readonly substitutions: ReadonlyMap<string, string> = new Map(),
  ) {}

  /** The printer for the scope of these generics, in which `Self` may implement a further trait. */
  within(generics: doc.Generics, selfTrait?: doc.Path): TypePrinter {
    const assumptions = [...this.assumptions];
    const inner = new TypePrinter(this.library, this.usage, this.crate, assumptions, this.substitutions);
    const assume = (subject: string | undefined, path: doc.Path | undefined): void => {
      const trait = path && this.resolve(path);
      if (subject && trait) assumptions.push({ subject, trait, args: (): string[] => inner.positional(path.args) });
    };
    assume('Self', selfTrait);
    for (const { name, kind } of generics.params) {
      for (const bound of kind.type?.bounds ?? []) assume(name, bound.trait_bound?.trait);
    }
    for (const { bound_predicate: predicate } of generics.where_predicates) {
      for (const bound of predicate?.bounds ?? []) assume(predicate?.type.generic, bound.trait_bound?.trait);
    }
    return inner;
  }

  /** `leading` goes before the first parameter. */
  generics({ params, where_predicates }: doc.Generics, leading: readonly string[] = []): PrintedGenerics {
    const printed = [...leading, ...params.flatMap((param: doc.GenericParam): string[] => this.parameter(param))];
    const predicates = where_predicates.flatMap(({ bound_predicate: predicate }): string[] => {
      if (!predicate) return [];
      const bounds = this.bounds(predicate.bounds, predicate.type.generic === 'Self' ? undefined : '?Sized');
      return bounds ? [`${this.type(predicate.type)}: ${bounds}`] : [];
    });
    return { params: angled(printed), where: predicates.length > 0 ? ` where ${predicates.join(', ')}` : '' };
  }

  /** `relaxed` is what to print for a bound that lifts `Sized`; nothing, where `Sized` is not implied. */
  bounds(bounds: readonly doc.Bound[], relaxed?: '?Sized'): string {
    const printed = bounds.map(({ trait_bound: bound, outlives }: doc.Bound): string | undefined => {
      if (!bound) return outlives === "'static" ? outlives : undefined;
      const key = this.resolve(bound.trait)?.key ?? '';
      if (bound.modifier === 'maybe' || RELAXING_TRAITS.test(key)) return relaxed;
      return IGNORED_TRAITS.test(key) ? undefined : this.path(bound.trait);
    });
    return [...new Set(printed)].filter(Boolean).join(' + ');
  }

  type(type: doc.Type): string {
    if (type.resolved_path) return this.path(type.resolved_path) ?? '_';
    if (type.generic) return this.substitutions.get(type.generic) ?? type.generic;
    if (type.primitive) return type.primitive === 'never' ? '!' : type.primitive;
    if (type.tuple) return this.tuple(type.tuple);
    if (type.slice) return `[${this.type(type.slice)}]`;
    if (type.array) return `[${this.type(type.array.type)}; ${this.constant(type.array.len)}]`;
    if (type.borrowed_ref) return `&${type.borrowed_ref.is_mutable ? 'mut ' : ''}${this.tight(type.borrowed_ref.type)}`;
    if (type.raw_pointer)
      return `*${type.raw_pointer.is_mutable ? 'mut' : 'const'} ${this.tight(type.raw_pointer.type)}`;
    if (type.impl_trait) return `impl ${this.bounds(type.impl_trait, '?Sized') || this.sized()}`;
    if (type.qualified_path) return this.projection(type.qualified_path);
    if (type.dyn_trait) {
      const traits = type.dyn_trait.traits.map(({ trait }): string | undefined => this.path(trait));
      return traits.includes(undefined) ? '_' : `dyn ${traits.join(' + ')}`;
    }
    if (!type.function_pointer) return '_';
    const { header, sig } = type.function_pointer;
    const inputs = sig.inputs.map(([, input]: [string, doc.Type]): string => this.type(input)).join(', ');
    return `${header.is_unsafe ? 'unsafe ' : ''}fn(${inputs})${sig.output ? ` -> ${this.tight(sig.output)}` : ''}`;
  }

  /** Undefined for an item outside the three crates. */
  path(path: doc.Path): string | undefined {
    const definition = this.resolve(path);
    return definition && this.name(definition) + angled([...this.positional(path.args), ...this.named(path.args)]);
  }

  /** Without the `Output = ()` that rustdoc reads into `impl FnOnce<()> for T`. */
  implementedTrait(path: doc.Path): string {
    const definition = this.resolve(path);
    return definition ? this.name(definition) + angled(this.positional(path.args)) : '_';
  }

  private parameter({ name, kind }: doc.GenericParam): string[] {
    if (kind.lifetime || kind.type?.is_synthetic) return [];
    this.usage.parameterNames.add(name);
    if (kind.const) {
      const fallback = kind.const.default === null ? '' : ` = ${this.constant(kind.const.default)}`;
      return [`const ${name}: ${this.type(kind.const.type)}${fallback}`];
    }
    const bounds = this.bounds(kind.type?.bounds ?? [], '?Sized');
    return [`${name}${bounds && `: ${bounds}`}${kind.type?.default ? ` = ${this.type(kind.type.default)}` : ''}`];
  }

  private positional(args: doc.GenericArgs | null): string[] {
    if (args?.parenthesized) return [this.tuple(args.parenthesized.inputs)];
    return (args?.angle_bracketed?.args ?? []).flatMap((arg: doc.GenericArg): string[] => {
      if (arg === 'infer') return ['_'];
      if (arg.type) return [this.type(arg.type)];
      return arg.const ? [this.constant(arg.const.expr)] : [];
    });
  }

  private named(args: doc.GenericArgs | null): string[] {
    if (args?.parenthesized) return [`Output = ${this.type(args.parenthesized.output ?? { tuple: [] })}`];
    return (args?.angle_bracketed?.constraints ?? []).flatMap(({ name, args, binding }: doc.Constraint): string[] => {
      const start = name + angled(this.positional(args));
      if (binding.equality) return [`${start} = ${this.type(binding.equality.type ?? {})}`];
      const bounds = this.bounds(binding.constraint ?? []);
      return bounds ? [`${start}: ${bounds}`] : [];
    });
  }

  private projection({ name, args, self_type: subject, trait: path }: doc.Projection): string {
    const trait = path && this.resolve(path);
    if (!trait) return '_';
    const isImplied = path.path === '' && parametersOf(trait).length > 0;
    const traitArgs = isImplied ? this.impliedArgs(subject, trait) : this.positional(path.args);
    if (!traitArgs) return '_';
    return `<${this.type(subject)} as ${this.name(trait)}${angled(traitArgs)}>::${name}${angled(this.positional(args))}`;
  }

  /** For `I::Output` rustdoc names the trait but not its arguments. They come from a bound on `I`. */
  private impliedArgs(subject: doc.Type, goal: Definition): string[] | undefined {
    for (const assumption of this.assumptions) {
      const args = assumption.subject === subject.generic && this.argsOfSupertrait(assumption, goal);
      if (args) return args();
    }
    return undefined;
  }

  private argsOfSupertrait({ subject, trait, args }: Assumption, goal: Definition): Assumption['args'] | undefined {
    if (trait === goal) return args;
    for (const { trait_bound: bound } of trait.item?.inner.trait?.bounds ?? []) {
      const supertrait = bound && this.library.definition(trait.crate, bound.trait.id);
      if (!supertrait) continue;
      const inherited = (): string[] => this.inside(trait, subject, args()).positional(bound.trait.args);
      const found = this.argsOfSupertrait({ subject, trait: supertrait, args: inherited }, goal);
      if (found) return found;
    }
    return undefined;
  }

  /** The printer for a trait's own declaration, seen with these arguments. */
  private inside(trait: Definition, subject: string, args: readonly string[]): TypePrinter {
    const substitutions = new Map([['Self', subject]]);
    const printer = new TypePrinter(this.library, this.usage, trait.crate, [], substitutions);
    for (const [position, { name, kind }] of parametersOf(trait).entries()) {
      substitutions.set(name, args[position] ?? printer.type(kind.type?.default ?? {}));
    }
    return printer;
  }

  /** A literal or a parameter. Rustdoc does not evaluate anything else. */
  private constant(text: string): string {
    const bare = text.replace(/^\{\s*(\w+)\s*\}$/, '$1');
    if (this.usage.parameterNames.has(bare)) return this.substitutions.get(bare) ?? bare;
    return /^(\d+|true|false)(?:_?[iu]\w+)?$/.exec(bare)?.[1] ?? '_';
  }

  private tuple(elements: readonly doc.Type[]): string {
    const printed = elements.map((element: doc.Type): string => this.type(element));
    return `(${printed.join(', ')}${printed.length === 1 ? ',' : ''})`;
  }

  /** For a place where a bare `+` would be ambiguous. */
  private tight(type: doc.Type): string {
    const printed = this.type(type);
    return (type.dyn_trait ?? type.impl_trait) && printed.includes(' + ') ? `(${printed})` : printed;
  }

  /** `impl` needs at least one bound. */
  private sized(): string {
    const sized = this.library.at(['core', 'marker', 'Sized'], 'trait');
    return sized ? this.name(sized) : '?Sized';
  }

  private name(definition: Definition): string {
    this.usage.definitions.add(definition);
    return placeholder(definition);
  }

  private resolve(path: doc.Path): Definition | undefined {
    return this.library.definition(this.crate, path.id);
  }
}

/** A trait's type and const parameters. */
export function parametersOf(trait: Definition): doc.GenericParam[] {
  return (trait.item?.inner.trait?.generics.params ?? []).filter(({ kind }): boolean => !kind.lifetime);
}

function angled(parts: readonly string[]): string {
  return parts.length > 0 ? `<${parts.join(', ')}>` : '';
}
