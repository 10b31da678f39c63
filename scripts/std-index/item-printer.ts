// Prints declarations as one line of Rust each.
import { printAttributes, printSince, statusOf, type Status } from './attributes.js';
import { identifier, placeholder } from './ids.js';
import type { ImplBlock } from './impls.js';
import type { Definition, Library } from './library.js';
import type * as doc from './rustdoc.js';
import { parametersOf, TypePrinter, type PrintedGenerics, type Usage } from './type-printer.js';

/** Prints the items of one crate. */
export class ItemPrinter {
  private readonly types: TypePrinter;

  constructor(
    private readonly library: Library,
    usage: Usage,
    private readonly crate: doc.CrateName,
  ) {
    this.types = new TypePrinter(library, usage, crate);
  }

  /** Empty for what has no declaration: modules, macros and primitives. */
  declaration(definition: Definition, status: Status): string {
    const { item } = definition;
    const text = item && (this.adt(item, status) ?? this.trait(definition, item, status) ?? member(this.types, item));
    return item && text ? printAttributes(item, status) + visibility(item) + text : '';
  }

  /** A trait alias is printed as a trait; this is the impl that makes it one. */
  aliasImpl(definition: Definition): string | undefined {
    const alias = definition.item?.inner.trait_alias;
    return alias && `impl<T: ?Sized + ${this.types.bounds(alias.params)}> ${placeholder(definition)} for T {}`;
  }

  traitImpl({ item, impl, selfType }: ImplBlock, trait: doc.Path): string {
    const types = this.types.within(impl.generics, trait);
    const { params, where } = types.generics(impl.generics);
    const members = this.library
      .items(this.crate, impl.items)
      .flatMap((each: doc.Item): string[] => (each.inner.assoc_type ? [member(types, each) ?? ''] : []));
    // The compiler does not enforce an impl's stability, so `#[unstable]` would mislead.
    const status = statusOf(item, this.library.version);
    const attributes = printSince(status) + (status.platform ? '#[platform] ' : '');
    const header = `impl${params} ${types.implementedTrait(trait)} for ${types.type(selfType)}${where}`;
    return `${attributes}${header} ${braced(members, ' ')}`;
  }

  /** The impl with only this member in it. */
  inherentImpl({ item, impl, selfType }: ImplBlock, only: doc.Item): string {
    const types = this.types.within(impl.generics);
    const { params, where } = types.generics(impl.generics);
    const outer = statusOf(item, this.library.version);
    const own = statusOf(only, this.library.version, outer);
    const status = { ...own, hidden: own.hidden || outer.hidden, platform: own.platform || outer.platform };
    const path = selfType.resolved_path ?? selfType.dyn_trait?.traits[0]?.trait;
    const home = (path && this.library.definition(this.crate, path.id)?.crate) ?? 'core';
    const from = home === this.crate ? '' : `#[from = "${this.crate}"] `;
    const text =
      only.visibility === 'public'
        ? `${printAttributes(only, status)}${from}pub ${member(types, only) ?? ''}`
        : privateMember(types, only);
    return `impl${params} ${types.type(selfType)}${where} { ${text} }`;
  }

  private adt(item: doc.Item, status: Status): string | undefined {
    const { struct, union, enum: enumeration } = item.inner;
    const generics = (struct ?? union ?? enumeration)?.generics;
    if (!generics) return undefined;
    const types = this.types.within(generics);
    const hasLifetime = generics.params.some(({ kind }: doc.GenericParam): boolean => kind.lifetime !== undefined);
    const { params, where } = types.generics(generics, hasLifetime ? ["'a"] : []);
    const name = nameOf(item) + params;
    if (enumeration) {
      const variants = this.library.items(this.crate, enumeration.variants);
      const printed = variants.map((variant: doc.Item): string => this.variant(types, variant, status));
      return `enum ${name}${where} ${braced(printed, ', ')}`;
    }
    if (struct?.kind === 'unit') return `struct ${name}${where};`;
    const positions = struct?.kind.tuple;
    const fields = this.fields(types, positions ?? struct?.kind.plain?.fields ?? union?.fields ?? [], status);
    if (positions) return `struct ${name}(${fields.join(', ')})${where};`;
    return `${union ? 'union' : 'struct'} ${name}${where} ${braced(fields, ', ')}`;
  }

  private variant(types: TypePrinter, item: doc.Item, parent: Status): string {
    const start = this.attributesWithin(item, parent) + nameOf(item);
    const kind = item.inner.variant?.kind ?? 'plain';
    if (kind === 'plain') return start;
    const fields = this.fields(types, kind.tuple ?? kind.struct?.fields ?? [], parent);
    return kind.tuple ? `${start}(${fields.join(', ')})` : `${start} ${braced(fields, ', ')}`;
  }

  private fields(types: TypePrinter, ids: readonly doc.Id[], parent: Status): string[] {
    return this.library.items(this.crate, ids).map((field: doc.Item): string => {
      const label = /^\d/.test(nameOf(field)) ? '' : `${nameOf(field)}: `;
      // A variant's fields have the visibility `default`.
      if (field.visibility !== 'public' && field.visibility !== 'default') return `${label}_`;
      return (
        this.attributesWithin(field, parent) + visibility(field) + label + types.type(field.inner.struct_field ?? {})
      );
    });
  }

  private trait(definition: Definition, item: doc.Item, status: Status): string | undefined {
    const { trait, trait_alias: alias } = item.inner;
    if (alias) return `trait ${nameOf(item)}${afterColon(this.types.bounds(alias.params))} {}`;
    if (!trait) return undefined;
    const args = parametersOf(definition).map(({ name }): doc.GenericArg => ({ type: { generic: name } }));
    const itself = { path: '', id: item.id, args: { angle_bracketed: { args, constraints: [] } } };
    const types = this.types.within(trait.generics, itself);
    const { params, where } = types.generics(trait.generics);
    const members = this.library
      .items(this.crate, trait.items)
      .map((each: doc.Item): string => this.attributesWithin(each, status) + (member(types, each) ?? ''));
    const keywords = `${trait.is_unsafe ? 'unsafe ' : ''}${trait.is_auto ? 'auto ' : ''}trait`;
    return `${keywords} ${nameOf(item)}${params}${afterColon(types.bounds(trait.bounds))}${where} ${braced(members, ' ')}`;
  }

  private attributesWithin(item: doc.Item, parent: Status): string {
    return printAttributes(item, statusOf(item, this.library.version, parent));
  }
}

/** A function, constant, static or type alias, free or associated. */
function member(outer: TypePrinter, item: doc.Item): string | undefined {
  const { function: fn, constant, assoc_const, static: variable, type_alias, assoc_type } = item.inner;
  const name = nameOf(item);
  if (fn) return signature(outer.within(fn.generics), name, fn);
  if (variable) return `static ${variable.is_mutable ? 'mut ' : ''}${name}: ${outer.type(variable.type)};`;
  const value = constant ?? assoc_const;
  if (value) return `const ${name}: ${outer.type(value.type)};`;
  const alias = type_alias ?? assoc_type;
  if (!alias) return undefined;
  const types = outer.within(alias.generics);
  const { params, where }: PrintedGenerics = types.generics(alias.generics);
  const bounds = afterColon(types.bounds(assoc_type?.bounds ?? [], '?Sized'));
  return `type ${name}${params}${bounds}${where}${alias.type ? ` = ${types.type(alias.type)}` : ''};`;
}

function signature(types: TypePrinter, name: string, { header, generics, sig }: doc.Fn): string {
  const keywords = [header.is_const && 'const', header.is_async && 'async', header.is_unsafe && 'unsafe', 'fn'];
  const { params, where } = types.generics(generics);
  const inputs = sig.inputs.map((input: [string, doc.Type]): string => parameter(types, input)).join(', ');
  const output = sig.output ? ` -> ${types.type(sig.output)}` : '';
  return `${keywords.filter(Boolean).join(' ')} ${name}${params}(${inputs})${output}${where};`;
}

function parameter(types: TypePrinter, [pattern, type]: [string, doc.Type]): string {
  const printed = types.type(type);
  if (pattern !== 'self') return `${/^[a-z_]\w*$/.test(pattern) ? identifier(pattern) : '_'}: ${printed}`;
  return /^(&|&mut )?Self$/.test(printed) ? printed.replace('Self', 'self') : `self: ${printed}`;
}

/** Only its name and receiver matter, since no caller may use it. */
function privateMember(types: TypePrinter, item: doc.Item): string {
  if (!item.inner.function) return `const ${nameOf(item)}: _;`;
  const [first] = item.inner.function.sig.inputs;
  return `fn ${nameOf(item)}(${first?.[0] === 'self' ? parameter(types, first) : ''});`;
}

function nameOf(item: doc.Item): string {
  return identifier(item.name ?? '_');
}

function visibility(item: doc.Item): string {
  return item.visibility === 'public' ? 'pub ' : '';
}

function afterColon(bounds: string): string {
  return bounds && `: ${bounds}`;
}

function braced(parts: readonly string[], separator: string): string {
  return parts.length > 0 ? `{ ${parts.join(separator)} }` : '{}';
}
