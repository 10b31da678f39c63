// Items whose insides are parsed on first use. The getters sit on prototypes, which keeps the objects cheap to make.
import type { Item, VariantNode } from '../ast.js';

class WithItems {
  #read: () => readonly Item[];
  #items: readonly Item[] | undefined;

  constructor(read: () => readonly Item[]) {
    this.#read = read;
  }

  get items(): readonly Item[] {
    return (this.#items ??= this.#read());
  }
}

class WithVariants {
  #read: (() => readonly VariantNode[] | undefined) | undefined;
  #variants: readonly VariantNode[] | undefined;

  constructor(read: () => readonly VariantNode[] | undefined) {
    this.#read = read;
  }

  get variants(): readonly VariantNode[] | undefined {
    if (this.#read) this.#variants = this.#read();
    this.#read = undefined;
    return this.#variants;
  }
}

export function withLazyItems<const T extends object>(
  fields: T,
  read: () => readonly Item[],
): T & { readonly items: readonly Item[] } {
  return Object.assign(new WithItems(read), fields);
}

export function withLazyVariants<const T extends object>(
  fields: T,
  read: () => readonly VariantNode[] | undefined,
): T & { readonly variants: readonly VariantNode[] | undefined } {
  return Object.assign(new WithVariants(read), fields);
}
