// Where a declaration writes `'static`. The typed tree drops lifetimes, so this is read from tokens.
import type { Context, FieldDef, ItemDef } from '../resolve/defs.js';
import { lookupLexical } from '../resolve/paths.js';
import { lexRange } from '../syntax/lexer.js';
import { parseType } from '../syntax/parse.js';
import { flattenFragments, isPunct } from '../syntax/token-queries.js';
import { leavesOf } from '../syntax/token-queries.js';
import type { Span, Token } from '../syntax/tokens.js';
import { genericsOf } from '../types/generics.js';
import { implTraitOf, selfTypeOf } from '../types/lower/items.js';
import { loweringOf, lowerType } from '../types/lower/types.js';
import { fieldTypeOf, signatureOf } from '../types/signatures.js';
import { make, type Ty } from '../types/ty.js';
import { memoize } from '../util/memoize.js';
import { lifetimesOf, mayBorrow, splitOutsideAngles, STATIC, takesLifetime } from './signature-lifetimes.js';

/** Aliases may refer to each other in a circle. */
const MAX_ALIAS_DEPTH = 4;

/**
 * The types that the item's header binds by `'static`, in terms of its parameters. A bound that only mentions it, as
 * `Into<Cow<'static, str>>` does, is nearly always met by nothing shorter, and counts too.
 */
export const staticTypesOf = memoize((def: ItemDef): readonly Ty[] => {
  const header = flattenFragments(def.item.tokens.filter(({ text }) => text !== '{' && text !== 'block'));
  if (!hasStatic(header, def)) return [];
  const keyword = header.findIndex(({ text }) => /^(fn|impl|trait|struct|enum|union|type)$/.test(text));
  const afterName = header.slice(keyword + (def.kind === 'impl' ? 1 : 2));
  const [head = [], where = []] = splitOutsideAngles(afterName, ({ text }) => text === 'where', 2);
  const [angled = [], rest = []] = isPunct(head[0], '<') ? splitOutsideAngles(head, () => true, 2) : [[], head];
  const bounded = [angled.slice(1), where]
    .flatMap((list) => splitOutsideAngles(list, (token) => isPunct(token, ',')))
    .flatMap((clause) => {
      const [subject = [], bounds = []] = splitOutsideAngles(clause, (token) => isPunct(token, ':'), 2);
      if (!hasStatic(bounds, def)) return [];
      // `'a: 'static`
      if (subject[0]?.kind === 'lifetime') return def.kind === 'fn' ? signatureOf(def).inputs : [];
      const node = parseType(subject, def.scope.crate.edition);
      return node ? [lowerType(node, loweringOf(def))] : [];
    });
  return [...bounded, ...staticTypesAfterGenerics(def, rest)];
});

/** `impl Trait + 'static` among the arguments, an impl for `&'static str`, or the bounds of a trait or its type. */
function staticTypesAfterGenerics(def: ItemDef, rest: readonly Token[]): readonly Ty[] {
  if (def.kind === 'fn') {
    const anonymous = (ty: Ty): Ty[] =>
      ty.kind === 'param' && ty.head.name === 'impl' ? [ty] : ty.args.flatMap(anonymous);
    const { inputs } = lifetimesOf(def);
    return signatureOf(def).inputs.flatMap((ty, index) =>
      hasStatic(inputs[index]?.tokens ?? [], def) ? anonymous(ty) : [],
    );
  }
  if (def.kind === 'impl') {
    const [first = [], second] = splitOutsideAngles(rest, ({ text }) => text === 'for', 2);
    const self = hasStaticArgument(second ?? first, def) ? [selfTypeOf(def)] : [];
    const others = second && hasStaticArgument(first, def) ? (implTraitOf(def)?.args.slice(1) ?? []) : [];
    return [...self, ...others].filter(mayBorrow);
  }
  const bounds = splitOutsideAngles(rest, (token) => isPunct(token, '+') || isPunct(token, ':'));
  if (!bounds.some(([first]) => first?.text === STATIC)) return [];
  const { identity } = genericsOf(def);
  return def.kind === 'alias' ? [make('projection', def, identity)] : def.kind === 'trait' ? identity.slice(0, 1) : [];
}

/** Whether what is put into the field has to be `'static`. */
export function asksForStatic(field: FieldDef): boolean {
  const isBoxed = holdsOwnedDyn(fieldTypeOf(field)) && !field.adt.item.generics.hasLifetimes;
  return isBoxed || hasStatic(tokensAt(field.node.span), field);
}

/** Whether the type has a `dyn` that is `'static` unless it says otherwise, as no reference around it lends a lifetime. */
export function holdsOwnedDyn(ty: Ty): boolean {
  const lends = ty.kind === 'ref' || takesLifetime(ty);
  return ty.kind !== 'dyn' && ty.args.some((arg) => (arg.kind === 'dyn' ? !lends : holdsOwnedDyn(arg)));
}

/** As in `Box<dyn Trait + 'a>`, anywhere in the item. */
export const writesDynLifetime = memoize(({ item }: ItemDef): boolean =>
  leavesOf(item.tokens).some(
    ({ kind, text }, index, leaves) => kind === 'lifetime' && text !== STATIC && isPunct(leaves[index - 1], '+'),
  ),
);

export function tokensAt({ file, start, end }: Span): readonly Token[] {
  return lexRange(file, start, end);
}

/** Also behind an alias. */
export function hasStatic(tokens: readonly Token[], context: Context): boolean {
  return finds(tokens, context, () => true, 0);
}

/** As in `&'static str` and `Cow<'static, str>`, and not as a bound. */
export function hasStaticArgument(tokens: readonly Token[], context: Context): boolean {
  return finds(tokens, context, (before) => !isPunct(before, '+') && !isPunct(before, ':'), 0);
}

function finds(
  tokens: readonly Token[],
  context: Context,
  counts: (before: Token | undefined) => boolean,
  depth: number,
): boolean {
  const { crate } = context.scope;
  return leavesOf(tokens).some(({ kind, text }, index, leaves) => {
    if (kind === 'lifetime') return text === STATIC && counts(leaves[index - 1]);
    if (kind !== 'ident' || crate.isStd || depth >= MAX_ALIAS_DEPTH || !/^\p{Lu}/u.test(text)) return false;
    // After `::`, any alias of that name in the crate may be meant.
    if (isPunct(leaves[index - 1], '::'))
      return (crate.aliases.get(text) ?? []).some((each) => finds(each, context, counts, depth + 1));
    return lookupLexical(text, 'type', context).some(
      ({ def }) => def.kind === 'alias' && finds(def.item.tokens, def, counts, depth + 1),
    );
  });
}
