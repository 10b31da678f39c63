// Where to write a `use` of a trait, and under which name, so that it disturbs nothing.
import { implies } from '../cfg/cfg.js';
import { insertAfter, insertBefore, type TextEdit, textOf } from '../diagnostics/text-edits.js';
import { inferBody } from '../infer/body.js';
import { isUnsure } from '../infer/diagnostics.js';
import type { Site } from '../infer/facts.js';
import type { ConstDef, Context, FnDef, ItemDef, TraitDef } from '../resolve/defs.js';
import { ensureExpanded } from '../resolve/item-macros.js';
import { membersOf } from '../resolve/members.js';
import { lookupIn } from '../resolve/names.js';
import { lookupLexical } from '../resolve/paths.js';
import type { Scope } from '../resolve/scope.js';
import type { Item } from '../syntax/ast.js';
import type { SourceFile } from '../syntax/source-file.js';
import { startsLine } from '../syntax/token-queries.js';
import type { Token } from '../syntax/tokens.js';
import { forEachIdent } from '../syntax/walk.js';
import type { NameClaim, Proposal } from '../verify/proposal.js';
import { findPath } from './find-path.js';
import type { MemberMistake } from './mistake.js';

/** Beyond this many functions to look at, the import goes into the one function. */
const MAX_BODIES = 200;

/**
 * In the module if that is safe for all of it, or else at the top of the function. It knows of no other finding: traits
 * that each change no call change none together, so all that fixes have to agree on is a name.
 */
export function importProposal(mistake: MemberMistake, trait: TraitDef): Proposal | undefined {
  const { owner } = mistake.infer;
  const { file } = mistake.site.name;
  const { module } = owner.scope;
  if (changesMeaning(owner, trait)) return undefined;
  const importFor = (context: Context, place: (statement: string) => TextEdit | undefined): Proposal | undefined => {
    const path = findPath(trait, context, 'import');
    if (path === undefined) return undefined;
    const proposal = (statement: string, claim?: NameClaim): Proposal | undefined => {
      const edit = place(statement);
      return edit && { edits: [], shown: statement, isGuess: false, import: { trait, edit, claim } };
    };
    const name = path.split('::').at(-1) ?? trait.name;
    const anonymous = proposal(`use ${path} as _;`);
    const isTaken =
      lookupLexical(name, 'type', context).length > 0 ||
      (context.scope === module && heirsOf(module).some((heir) => getsFromGlob(heir, name, trait)));
    return isTaken || !anonymous ? anonymous : proposal(`use ${path};`, { module, name, path, anonymous });
  };
  const suitsModule = implies(module.cfg, owner.cfg) && !disturbs(module, trait);
  const inModule = suitsModule
    ? importFor({ ...owner, scope: module, cfg: module.cfg }, (statement) => amongItems(module, file, statement))
    : undefined;
  return inModule ?? importFor(owner, (statement) => atTopOf(owner, file, statement));
}

/** Whether the trait could change a call that compiles today, here or in a module that imports everything from here. */
function disturbs(module: Scope, trait: TraitDef): boolean {
  const names = new Set(membersOf(trait).byName.keys());
  const mentions = ({ item }: ItemDef): boolean => {
    let isFound = false;
    forEachIdent(item.tokens, ({ text }) => (isFound ||= names.has(text)));
    return isFound;
  };
  const bodies = [module, ...heirsOf(module)]
    .flatMap(({ defs }) => defs)
    .flatMap((def): readonly ItemDef[] => (def.kind === 'impl' || def.kind === 'trait' ? membersOf(def).all : [def]))
    .filter((def): def is FnDef | ConstDef => (def.kind === 'fn' || def.kind === 'const') && mentions(def));
  return bodies.length > MAX_BODIES || bodies.some((def) => changesMeaning(def, trait) || hidesCall(def, names));
}

/** The modules below that may import everything from here. */
function heirsOf(scope: Scope): Scope[] {
  ensureExpanded(scope);
  const heirs = scope.children.filter((child) => (ensureExpanded(child), child.globs.length > 0));
  return heirs.flatMap((heir) => [heir, ...heirsOf(heir)]);
}

/** A second glob with that name would make it ambiguous. */
function getsFromGlob(module: Scope, name: string, trait: TraitDef): boolean {
  const isExplicit = module.items.has(name) || module.imports.has(name);
  return !isExplicit && lookupIn(module, name, 'type').some(({ def }) => def !== trait);
}

function changesMeaning(def: FnDef | ConstDef, trait: TraitDef): boolean {
  const memberOf = ({ lookup }: Site): unknown =>
    lookup.kind === 'found' && 'candidate' in lookup.pick ? lookup.pick.candidate.member : undefined;
  const after = new Map(inferBody(def, { extraTraits: [trait] })?.sites.map((site) => [site.name, memberOf(site)]));
  return (
    inferBody(def)?.sites.some((site) => memberOf(site) !== undefined && after.get(site.name) !== memberOf(site)) ??
    false
  );
}

/** A call of one of the names that cannot be followed, or a nested function, might change unseen. */
function hidesCall(def: FnDef | ConstDef, names: ReadonlySet<string>): boolean {
  const infer = inferBody(def);
  const isHidden = (site: Site): boolean => site.kind !== 'field' && names.has(site.name.text) && isUnsure(site);
  return (
    infer !== undefined &&
    (infer.sites.some(isHidden) ||
      [...infer.scopes].some(
        ({ defs, unreadNames }) => unreadNames.length > 0 || defs.some(({ kind }) => kind === 'fn' || kind === 'impl'),
      ))
  );
}

function itemsOf(module: Scope, file: SourceFile): readonly Item[] {
  const { source, crate } = module;
  if (source.kind === 'inline') return source.items().filter((item) => item.file === file && isWritten(item.tokens));
  return module.file === file.path ? crate.world.parse(crate, file.path, file.text).parsed.items : [];
}

function isWritten(tokens: readonly Token[]): boolean {
  return tokens.every(({ mark }) => !mark);
}

/** In alphabetical order among the imports from the same root, or else before the first item. */
function amongItems(module: Scope, file: SourceFile, statement: string): TextEdit | undefined {
  const items = itemsOf(module, file);
  const imports = items.filter(
    (item) => item.kind === 'use' && item.attrs.length === 0 && item.visibility.kind === 'private',
  );
  const root = /^use \w+/.exec(statement)?.[0] ?? statement;
  const kin = imports.filter((item) => textOf(item).startsWith(`${root}::`));
  const next = kin.find((item) => textOf(item) > statement);
  const previous = next ? undefined : (kin.at(-1) ?? imports.at(-1));
  const lineAfter = previous && file.startOfLine(file.lineAt(previous.end) + 1);
  if (previous && lineAfter !== undefined && /^[ \t]*(\/\/.*)?\r?\n$/.test(file.text.slice(previous.end, lineAfter)))
    return insertAfter(
      { start: lineAfter, end: lineAfter },
      indentAt(file, previous.start) + statement + newlineOf(file),
    );
  const item = next ?? previous ?? items[0];
  return item && above(item, statement, item.kind === 'use' ? 1 : 2);
}

/** Above the item's attributes, and the comments that belong to it. */
function above(item: Item, statement: string, newlines: number): TextEdit | undefined {
  const { file } = item;
  const first = item.tokens[0];
  if (!first) return undefined;
  let line = file.lineAt(first.start);
  while (line > 1 && /^\s*\/\/(?!!)/.test(file.lineText(line - 1))) line--;
  const start = startsLine(first) ? file.startOfLine(line) : first.start;
  // A doc comment that is further up, or in a block, would end up on the import.
  if (/(\*\/|^\s*\/\/\/.*)\s*$(?![^])/m.test(file.text.slice(Math.max(0, start - 1000), start)) && item.kind !== 'use')
    return undefined;
  const text = startsLine(first)
    ? indentAt(file, first.start) + statement + newlineOf(file).repeat(newlines)
    : `${statement} `;
  return insertBefore({ start, end: start }, text);
}

function atTopOf(owner: FnDef | ConstDef, file: SourceFile, statement: string): TextEdit | undefined {
  const body = owner.kind === 'fn' ? owner.item.body : undefined;
  const [first, second] = body?.tokens ?? [];
  if (body?.text !== '{' || body.mark || body.file !== file || !first || (first.text === '#' && second?.text === '!'))
    return undefined;
  const start = file.startOfLine(file.lineAt(body.start) + 1);
  const isOnOwnLines = startsLine(first) && /^\s*$/.test(file.text.slice(body.start + 1, start));
  if (!isOnOwnLines) return insertAfter({ start: body.start, end: body.start + 1 }, ` ${statement}`);
  return insertBefore({ start, end: start }, indentAt(file, first.start) + statement + newlineOf(file));
}

function indentAt(file: SourceFile, offset: number): string {
  return /^[ \t]*/.exec(file.lineText(file.lineAt(offset)))?.[0] ?? '';
}

function newlineOf({ text }: SourceFile): string {
  return text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
}
