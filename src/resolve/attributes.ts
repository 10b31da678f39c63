// What a list of attributes says, `cfg` and `cfg_attr` included.
import { ALWAYS, and, type Cfg, NEVER, not, or } from '../cfg/cfg.js';
import { parseCfg } from '../cfg/predicates.js';
import type { Attribute, Item } from '../syntax/ast.js';
import { wordsOf } from '../syntax/lexer.js';
import { flattenFragments, parseAttribute, splitCommas, stringValue } from '../syntax/parse.js';
import type { Token } from '../syntax/tokens.js';
import { memoize } from '../util/memoize.js';
import type { Crate } from './crate.js';

export interface ActiveAttribute {
  readonly attribute: Attribute;
  /** The conditions of the `cfg_attr`s around it. */
  readonly cfg: Cfg;
}

const NONE: readonly ActiveAttribute[] = [];

export function activeAttributes(attrs: readonly Attribute[], crate: Crate): readonly ActiveAttribute[] {
  if (attrs.length === 0) return NONE;
  const active: ActiveAttribute[] = [];
  const add = (attribute: Attribute | undefined, cfg: Cfg): void => {
    if (!attribute || cfg === NEVER) return;
    if (attribute.name !== 'cfg_attr') {
      active.push({ attribute, cfg });
      return;
    }
    const [condition = [], ...inner] = splitCommas(attribute.args ?? []);
    const narrowed = and(cfg, parseCfg(condition, crate));
    for (const tokens of inner) if (tokens.length > 0) add(parseAttribute(tokens, crate.edition), narrowed);
  };
  for (const attribute of attrs) add(attribute, ALWAYS);
  return active;
}

/** The configurations, within `outer`, in which something with these attributes exists. */
export function cfgOf(attrs: readonly Attribute[], crate: Crate, outer: Cfg): Cfg {
  const hasHarness = crate.info?.hasHarness ?? true;
  if (hasHarness && !attrs.some(mayBeCondition)) return outer;
  let result = outer;
  for (const { attribute, cfg } of activeAttributes(attrs, crate)) {
    // Without the test harness, rustc drops the functions that it would have run.
    if (!hasHarness && (attribute.name === 'test' || attribute.name === 'bench')) result = and(result, not(cfg));
    if (attribute.name !== 'cfg') continue;
    result = and(result, or(not(cfg), parseCfg(splitCommas(attribute.args ?? [])[0] ?? [], crate)));
  }
  return result;
}

function mayBeCondition(attribute: Attribute): boolean {
  return attribute.name === 'cfg' || (attribute.name === 'cfg_attr' && mentionsCfg(attribute.args ?? []));
}

/** Most `cfg_attr`s hold only derives and documentation, and are not worth parsing here. */
function mentionsCfg(tokens: readonly Token[]): boolean {
  return tokens.some((token, index) => {
    if (token.kind !== 'group') return token.text === 'cfg';
    const before = tokens[index - 1];
    const isOtherArguments =
      token.text === '(' && before?.kind === 'ident' && before.text !== 'cfg_attr' && before.text !== 'unsafe';
    return !isOtherArguments && mentionsCfg(token.tokens);
  });
}

export function findAttribute(attrs: readonly Attribute[], name: string, crate: Crate): ActiveAttribute | undefined {
  return activeAttributes(attrs, crate).find((active) => active.attribute.name === name);
}

/** The text of `#[name = "text"]`. */
export function attributeText(attribute: Attribute): string | undefined {
  const [token] = attribute.value ?? [];
  return token && stringValue(token);
}

/** The top-level words of `#[name(one, two)]`. */
export function attributeWords(attribute: Attribute): string[] {
  return flattenFragments(attribute.args ?? [])
    .filter((token) => token.kind === 'ident')
    .map((token) => token.text);
}

/** Those in strings too, as in `#[builder(name = "make")]`, but not those of its documentation. */
export const wordsInAttributes = memoize((item: Item): ReadonlySet<string> => {
  const variants = ('variants' in item ? item.variants : undefined) ?? [];
  const holders = [item, ...variants, ...variants.flatMap(({ fields }) => fields)];
  const wordsIn = (tokens: readonly Token[] = []): string[] =>
    tokens.flatMap((token) => (token.kind === 'group' ? wordsIn(token.tokens) : wordsOf(token.text)));
  return new Set(
    holders
      .flatMap(({ attrs }) => attrs.filter(({ name }) => name !== 'doc'))
      .flatMap(({ args, value }) => wordsIn(args ?? value)),
  );
});
