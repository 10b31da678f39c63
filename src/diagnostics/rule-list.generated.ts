// Written by `npm run generate` from src/rules/ and docs/rules/. Do not edit it.
// It imports no analysis, so that listing the rules costs nothing.

export const RULE_NAMES = [
  'field-as-method',
  'stored-function',
  'private-field-call',
  'associated-function',
  'trait-not-in-scope',
  'wrapped-receiver',
  'unknown-method',
  'unknown-associated-item',
  'ambiguous-method',
  'private-method',
  'method-as-field',
  'private-field',
  'unknown-field',
  'syntax-error',
] as const;

export type RuleName = (typeof RULE_NAMES)[number];

export interface RuleInfo {
  codes: string[];
  summary: string;
  /** A Markdown paragraph on why Rust works this way. */
  why: string;
}

export const RULES: Record<RuleName, RuleInfo> = {
  'field-as-method': {
    codes: ['E0599'],
    summary: 'A field is called as if it were a method',
    why: 'Rust keeps fields and methods apart, and writes no getters by itself. `value.name()` always looks for a method in an `impl` block, while `value.name` reads the field. A field that is not `Copy` is moved by reading it, so behind a reference it needs `&` or `.clone()` as well.',
  },
  'stored-function': {
    codes: ['E0599'],
    summary: 'A function stored in a field is called with method syntax',
    why: 'A type may have a field and a method of the same name, so `value.name(..)` always means the method. To call a function or closure that is stored in a field, read the field first, in parentheses of its own: `(value.name)(..)`.',
  },
  'private-field-call': {
    codes: ['E0599'],
    summary: 'A private field is called as if it were a method',
    why: 'Rust writes no getters by itself, and a field without `pub` can be used only inside the module that declares it. That lets the module keep its own promises about the value. Code outside goes through the methods that the type offers.',
  },
  'associated-function': {
    codes: ['E0599'],
    summary: 'A function without `self` is called on a value',
    why: 'Only a function whose first parameter is `self` can be called with a dot. Any other belongs to the type, like a static method in other languages, and is called by its path: `Type::function(..)`. Smart pointers such as `Rc` do this on purpose, so that their functions never hide a method of the value inside.',
  },
  'trait-not-in-scope': {
    codes: ['E0599'],
    summary: 'The trait that provides a method is not imported',
    why: 'Any crate can add methods to any type through a trait. So that these never collide by surprise, Rust looks only at the traits that the calling module imports. An import in a parent module or in another function does not count.',
  },
  'wrapped-receiver': {
    codes: ['E0599', 'E0609'],
    summary: 'The member belongs to the value inside an `Option`, `Result`, lock, cell or future',
    why: 'Rust looks through references and smart pointers by itself, because that cannot fail. Opening an `Option`, a `Result`, a lock, a `RefCell` or a future can fail or has to wait, so the code has to ask for it, and to say what happens when there is no value.',
  },
  'unknown-method': {
    codes: ['E0599'],
    summary: 'The type has no method of that name',
    why: 'A method comes from an `impl` block of the type, of a type that it dereferences to, or from a trait that it implements. A type parameter has only the methods of its bounds. A collection is not an iterator: `.iter()` makes one, and that has `map`, `filter` and the rest.',
  },
  'unknown-associated-item': {
    codes: ['E0599'],
    summary: 'The type has no function, constant or variant of that name',
    why: '`Type::name` means a variant of an enum, or a function or constant from one of the `impl` blocks or traits of the type. Names are case-sensitive, and none comes for free: `new` is only a convention, and `default` needs an impl of `Default`.',
  },
  'ambiguous-method': {
    codes: ['E0034'],
    summary: 'Several traits in scope provide the method',
    why: 'When two traits in scope give a type a method of the same name, Rust does not choose between them, not even by their arguments. Name the trait and pass the receiver as the first argument: `Trait::method(&value)`.',
  },
  'private-method': {
    codes: ['E0624'],
    summary: 'The method exists, but is not visible here',
    why: 'A function in an `impl` block can be used only inside the module that holds the block, unless it is marked `pub`. `pub(crate)` opens it to its own crate, which does not include the tests, examples and binaries beside a library.',
  },
  'method-as-field': {
    codes: ['E0615'],
    summary: 'A method is used as if it were a field',
    why: 'Rust has no properties: `value.name` only ever reads a field, and code runs only where there are parentheses. A method cannot be assigned to or taken as a value either. To pass one on, write `Type::name` or a closure.',
  },
  'private-field': {
    codes: ['E0616'],
    summary: 'The field exists, but is not visible here',
    why: 'A field without `pub` can be used only inside the module that declares it, even when its struct is public. That lets the module keep its own promises about the value. Code outside goes through methods, which often have the name of the field.',
  },
  'unknown-field': {
    codes: ['E0609', 'E0610'],
    summary: 'The type has no field of that name',
    why: 'Only structs, unions and tuples have fields that a dot can reach, and only those that they declare. The fields of an enum belong to its variants, and are reached with `match` or `if let`. A type parameter or a trait object has methods only.',
  },
  'syntax-error': {
    codes: [],
    summary: 'The source has conflict markers, an unclosed delimiter or literal, or a missing `;` or `,`',
    why: 'rustc parses a file before it looks at any name or type, and it parses all of it, whatever `cfg` leaves out. So one lost bracket, quote or separator stops every build that has the file, and hides the other errors in it.',
  },
};
