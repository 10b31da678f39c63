// A small crate for pull requests to break. `Cart` has the fields `total`, `count` and `tax`, and no such methods.
export const MANIFEST = '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n';

export const CART = `pub struct Cart {
    pub total: u64,
    pub count: u64,
    pub tax: fn(u64) -> u64,
}

impl Cart {
    pub fn weight(&self) -> u64 {
        self.count * 2
    }
}
`;

export const GETTER = '\nimpl Cart {\n    pub fn total(&self) -> u64 {\n        self.total\n    }\n}\n';

/** A module with a function for each `name: body`. The first body is on line 4, and each next one four lines down. */
export function functions(bodies: Record<string, string>) {
  const items = Object.entries(bodies).map(
    ([name, body]) => `\npub fn ${name}(cart: &Cart) -> u64 {\n    ${body}\n}\n`,
  );
  return `use crate::cart::Cart;\n${items.join('')}`;
}

export function till(bodies: Record<string, string>) {
  return { 'src/till.rs': functions(bodies) };
}

/** Each `src/NAME.rs` becomes a module. */
export function shop<Extra extends object>(files?: Extra) {
  const all = { 'Cargo.toml': MANIFEST, 'src/cart.rs': CART, ...till({}), ...files };
  const modules = Object.keys(all).flatMap((path) => /^src\/(\w+)\.rs$/.exec(path)?.[1] ?? []);
  return { 'src/lib.rs': modules.map((name) => `pub mod ${name};\n`).join(''), ...all };
}

export function numbered(count: number, body: (index: number) => string) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`f${index}`, body(index)]));
}

export const TWO_MISTAKES = till({ price: 'cart.total()', taxed: 'cart.tax(7)' });
export const TWO_FIXES = ['cart.total', '(cart.tax)(7)'];
