// What a file declares, without its function bodies, in pieces that two versions of the file can be compared by.
import type { AdtItem, Attribute, ImplItem, Item, ParsedFile, UseLeaf } from '../syntax/ast.js';
import type { Token } from '../syntax/tokens.js';

export interface Declaration {
  /** Equal for two declarations that mean the same to the code around them. */
  readonly key: string;
  readonly kind: 'member' | 'type' | 'impl' | 'import' | 'module' | 'macro' | 'attribute';
  /** The words by which a function uses it. */
  readonly names: readonly string[];
  /** The types and traits whose values behave differently without it, also where no function names them. */
  readonly types: readonly string[];
  /** The words of its signature: it may hand a value of any of these to a function that uses it. */
  readonly mentions: ReadonlySet<string>;
  /** The type that it is a field or an item of. */
  readonly owner: string | undefined;
  /** Whether another package can depend on it. */
  readonly exported: boolean;
  /** The inline modules around it. */
  readonly modules: readonly string[];
}

interface Context {
  readonly header: string;
  readonly modules: readonly string[];
  readonly owner: string | undefined;
  /** The trait being declared, whose methods are called without naming it. */
  readonly trait: string | undefined;
  readonly inTrait: boolean;
}

type Details = Pick<Declaration, 'kind'> & Partial<Pick<Declaration, 'names' | 'types' | 'exported' | 'owner'>>;

const WITHOUT_EFFECT = new Set([
  'allow',
  'warn',
  'deny',
  'forbid',
  'expect',
  'doc',
  'inline',
  'must_use',
  'deprecated',
]);
const KEYWORDS = new Set(
  `_ as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move mut
  pub ref return self Self static struct super trait true type unsafe use where while`.split(/\s+/),
);

/** Leaves out the items that `other` has too, letter for letter. A small edit leaves nearly all of them so. */
export function outlineOf(file: ParsedFile, other?: ParsedFile): Declaration[] {
  const shared = new Set(other?.items.map(textOfItem));
  const items = other ? file.items.filter((item) => !shared.has(textOfItem(item))) : file.items;
  const root: Context = { header: '', modules: [], owner: undefined, trait: undefined, inTrait: false };
  const attributes = meaningful(file.attrs).map((attribute) => declare(root, [attribute], [], { kind: 'attribute' }));
  return [...attributes, ...items.flatMap((item) => declarationsOf(item, root))];
}

function textOfItem({ file, start, end }: Item): string {
  return file.text.slice(start, end);
}

function declarationsOf(item: Item, context: Context): Declaration[] {
  const tokens = withoutAttributes(item.tokens);
  const exported = context.inTrait || item.visibility.kind === 'public';
  const whole = (part: readonly Token[], details: Details): Declaration =>
    declare(context, item.attrs, part, { exported, ...details });
  switch (item.kind) {
    case 'fn': {
      const signature = item.body ? tokens.slice(0, -1) : tokens;
      const declaration = whole(signature, { kind: 'member', names: [item.name.text] });
      // Values come out through the result, or as the arguments of a closure.
      if (/\bFn(Mut|Once)?\b|\bfn \(/.test(declaration.key)) return [declaration];
      const arrow = signature.findIndex((token) => token.text === '->');
      return [
        {
          ...declaration,
          mentions: declare(context, [], arrow < 0 ? [] : signature.slice(arrow), declaration).mentions,
        },
      ];
    }
    case 'const':
    case 'static':
      return [whole(tokens.slice(0, -1 - (item.value?.length ?? 0)), { kind: 'member', names: [item.name.text] })];
    case 'type':
      // `Target`, `Item` and `Output` are reached without being named.
      return [whole(tokens, { kind: 'type', types: [context.owner ?? item.name.text] })];
    case 'struct':
    case 'enum':
    case 'union':
      return adtDeclarations(item, tokens, context, exported);
    case 'trait': {
      const header = tokens.slice(0, -1);
      const inner = { ...enter(context, item, header), owner: item.name.text, trait: item.name.text, inTrait: true };
      const own = whole(header, { kind: 'type', types: [item.name.text] });
      return [own, ...item.items.flatMap((each) => declarationsOf(each, inner))];
    }
    case 'impl':
      return implDeclarations(item, tokens.slice(0, -1), context);
    case 'mod': {
      const own = whole([item.name], { kind: 'module', names: [item.name.text] });
      const inner = { ...context, header: own.key, modules: [...context.modules, item.name.text] };
      return item.body ? item.items.flatMap((each) => declarationsOf(each, inner)) : [own];
    }
    case 'use':
      return item.leaves.map((leaf) => importDeclaration(item, leaf, context));
    case 'externCrate':
      return [whole(tokens, { kind: 'attribute' })];
    case 'externBlock':
      return item.items.flatMap((each) => declarationsOf(each, context));
    case 'macroRules':
      return piecesOf(tokens).map((piece) => {
        const declaration = pieceDeclaration(item, piece, {
          ...context,
          header: `${context.header} ${item.name.text}!`,
        });
        return { ...declaration, kind: 'macro', types: [item.name.text, ...declaration.types] };
      });
    case 'macroCall':
    case 'broken':
      return piecesOf(tokens).map((piece) => pieceDeclaration(item, piece, context));
  }
}

function adtDeclarations(item: AdtItem, tokens: readonly Token[], context: Context, exported: boolean): Declaration[] {
  const name = item.name.text;
  const ofType: Details = { kind: 'type', types: [name], exported };
  const hasBraces = item.variants !== undefined && tokens.at(-1)?.text === '{';
  const attributes = item.attrs.filter((attribute) => attribute.name !== 'derive');
  const own = declare(context, attributes, hasBraces ? tokens.slice(0, -1) : tokens, ofType);
  const inner = { ...context, header: `${context.header} ${name}`, owner: name };
  const derives = item.attrs
    .filter((attribute) => attribute.name === 'derive')
    .flatMap((attribute) => attribute.args?.filter((token) => token.kind === 'ident') ?? [])
    .map((derive) => declare(inner, [], [derive], { ...ofType, kind: 'impl' }));
  if (!hasBraces) return [own, ...derives];

  const members = item.variants.flatMap((variant) => {
    const fields = variant.fields.map((field, index) => {
      const { file, start, end } = field.span;
      const text = file.text.slice(start, end);
      const names = [(field.name ?? variant.name).text];
      const visible = exported && (item.kind === 'enum' || field.visibility.kind === 'public');
      const declaration = declare(inner, field.attrs, [variant.name], { kind: 'member', names, exported: visible });
      const key = `${declaration.key} ${field.name ? '' : index} ${field.visibility.kind} ${text.replace(/\s+/g, ' ')}`;
      return { ...declaration, key, mentions: new Set(text.match(/\p{ID_Continue}+/gu)) };
    });
    const details: Details = { kind: 'member', names: [variant.name.text], exported };
    return item.kind === 'enum' ? [declare(inner, variant.attrs, [variant.name], details), ...fields] : fields;
  });
  return [own, ...derives, ...members];
}

function implDeclarations(item: ImplItem, header: readonly Token[], context: Context): Declaration[] {
  let target = item.selfType;
  while (target.kind === 'ref') target = target.inner;
  const owner = target.kind === 'path' ? target.path.segments.at(-1)?.name.text : undefined;
  const inner = { ...enter(context, item, header), owner, inTrait: item.trait !== undefined };
  const members = item.items.flatMap((each) => declarationsOf(each, inner));
  if (!item.trait) return members;
  const types = wordsOf(header).filter(isTypeName);
  return [declare(context, item.attrs, header, { kind: 'impl', types, owner, exported: true }), ...members];
}

function importDeclaration(item: Item, leaf: UseLeaf, context: Context): Declaration {
  const bound = leaf.glob ? undefined : (leaf.rename ?? leaf.segments.at(-1))?.text;
  const declaration = declare(context, item.attrs, leaf.segments, {
    kind: 'import',
    names: bound === undefined || bound === '_' ? [] : [bound],
    exported: item.visibility.kind !== 'private',
  });
  return { ...declaration, key: `${declaration.key} as ${bound ?? '*'} ${item.visibility.kind}` };
}

/** What a macro makes of its tokens is unknown here, so any of their words may be a name that it declares. */
function pieceDeclaration(item: Item, piece: readonly Token[], context: Context): Declaration {
  const keyword = piece.findIndex((token) => token.text === 'fn');
  const functionName = keyword < 0 ? undefined : piece[keyword + 1];
  if (functionName?.kind === 'ident') {
    return declare(context, item.attrs, piece, { kind: 'member', names: [functionName.text], exported: true });
  }
  const words = wordsOf(piece);
  return declare(context, item.attrs, piece, {
    kind:
      words.length > 0 && piece.some((token) => token.text === 'use' || token.text === 'mod') ? 'attribute' : 'macro',
    names: words.filter((word) => !isTypeName(word)),
    types: [...words.filter(isTypeName), ...(context.owner === undefined ? [] : [context.owner])],
    exported: true,
  });
}

/** Cuts tokens where an item would end, and drops what would be a function's body. */
function piecesOf(tokens: readonly Token[]): Token[][] {
  const pieces: Token[][] = [];
  let piece: Token[] = [];
  for (const token of tokens) {
    if (token.text !== ';' && token.text !== '{') {
      piece.push(token);
      continue;
    }
    const isBody = piece.some((each, index) => each.text === 'fn' && piece[index + 1]?.text !== '(');
    pieces.push(piece);
    if (token.kind === 'group' && !isBody) for (const inner of piecesOf(token.tokens)) pieces.push(inner);
    piece = [];
  }
  return [...pieces, piece].filter((each) => each.length > 0);
}

function declare(
  context: Context,
  attrs: readonly Attribute[],
  tokens: readonly Token[],
  details: Details,
): Declaration {
  return {
    key: `${context.header} / ${spellAttributes(attrs)} ${spell(tokens)}`,
    names: [],
    types: [],
    mentions: new Set([...wordsOf(tokens), ...(context.trait === undefined ? [] : [context.trait])]),
    owner: context.owner,
    exported: false,
    modules: context.modules,
    ...details,
  };
}

function enter(context: Context, item: Item, header: readonly Token[]): Context {
  const text = `${context.header} ${spellAttributes(item.attrs)} ${spell(header)}`;
  return { ...context, header: text };
}

function withoutAttributes(tokens: readonly Token[]): readonly Token[] {
  let start = 0;
  while (tokens[start]?.text === '#' && tokens[start + 1]?.text === '[') start += 2;
  return tokens.slice(start);
}

function meaningful(attrs: readonly Attribute[]): Attribute[] {
  return attrs.filter((attribute) => !WITHOUT_EFFECT.has(attribute.name));
}

function spellAttributes(attrs: readonly Attribute[]): string {
  return meaningful(attrs)
    .map((attribute) => `#[${attribute.name} ${spell(attribute.args ?? attribute.value ?? [])}]`)
    .join('');
}

/** Without trailing commas, which come and go with formatting. */
function spell(tokens: readonly Token[]): string {
  return (tokens.at(-1)?.text === ',' ? tokens.slice(0, -1) : tokens)
    .map((token) => (token.kind === 'group' ? `${token.text}${spell(token.tokens)})` : token.text))
    .join(' ');
}

function wordsOf(tokens: readonly Token[]): string[] {
  return tokens.flatMap((token) => {
    if (token.kind === 'group') return wordsOf(token.tokens);
    return token.kind === 'ident' && !KEYWORDS.has(token.text) ? [token.text] : [];
  });
}

function isTypeName(word: string): boolean {
  return /^\p{Lu}/u.test(word);
}
