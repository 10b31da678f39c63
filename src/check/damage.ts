// The selected code that does not parse. The core only records it, since the second parser loads asynchronously. Once
// that is at hand, the mistakes that it confirms become findings. Every damaged item that ends up without a finding is
// listed as skipped.
import { needsUndeclaredFeature } from '../cfg/predicates.js';
import { rangeOf } from '../diagnostics/edits.js';
import type { DetailedFinding, Finding, LineRange, Skipped } from '../diagnostics/finding.js';
import { forEachInline, type Scope } from '../resolve/scope.js';
import { explain, rule } from '../rules/syntax-error.js';
import type { MacroCall } from '../syntax/ast.js';
import { type Damage, type DamageOptions, EXPRESSION_MACROS, findDamage } from '../syntax/damage/find-damage.js';
import { type Confirmed, confirmedMistakes, type SecondParser } from '../syntax/damage/second-opinion.js';
import { surveyItems } from '../syntax/parse.js';
import type { SourceFile } from '../syntax/source-file.js';
import type { Span } from '../syntax/tokens.js';
import { readText } from '../vfs/file-tree.js';
import { identityOfSyntaxMistake } from './identity.js';
import { touches } from './locate.js';
import type { FileRequest } from './request.js';
import { isSilenced } from './silencing.js';

export interface FileDamage extends Pick<Damage, 'items' | 'fatal'> {
  readonly source: SourceFile;
  /** False for a module that needs a feature which the manifest lacks. */
  readonly isBuilt: boolean;
}

/** `scopes` hold the file's items. Without any, no build parses it as items, and it may be anything. */
export function damageIn({ path, selection }: FileRequest, scopes: readonly Scope[]): FileDamage[] {
  // In a block, `include!` reads an expression.
  const crate = scopes.find((scope) => !scope.isBlock)?.crate;
  const text = crate?.info && readText(crate.info.tree, path);
  if (!crate || text === undefined) return [];
  const file = crate.world.parse(crate, path, text);
  const { source } = file;
  if (file.parsed.refusal !== undefined) return [];
  const options: DamageOptions = {
    edition: crate.edition,
    channel: crate.unstableFeatures.size > 0 ? 'nightly' : 'stable',
    isWanted: (start, end) => touches({ file: source, start, end }, selection),
    takesExpressions: (name) => EXPRESSION_MACROS.has(name) && !crate.macros.has(name),
  };
  const { items: written, fatal, itemMacros } = findDamage(file, options);
  const items = [...written, ...(itemMacros.length > 0 ? wrappedDamage(scopes, itemMacros, options) : [])];
  if (items.length === 0 && !fatal) return [];
  const isBuilt = scopes.some(
    ({ declaration }) => !declaration || !needsUndeclaredFeature(declaration.cfg, crate.formulas),
  );
  return [{ source, isBuilt, items, fatal }];
}

/** In the items that macros such as `cfg_if!` pass through. The second parser sees only tokens there. */
function wrappedDamage(scopes: readonly Scope[], calls: readonly MacroCall[], options: DamageOptions): Damage['items'] {
  const found = new Map<number, Damage['items'][number]>();
  const add = ({ file, start, end }: Span, path: string[]): void => {
    const faults = [{ offset: start, cause: 'macro' } as const];
    if (options.isWanted(start, end))
      found.set(start, { file, start, end, path, mayLackBody: undefined, gaps: [], faults, missing: [] });
  };
  const isWrapped = ({ file, start, end }: Span): boolean =>
    calls.some(({ args }) => file === args.file && start > args.start && end < args.end);
  const visit = ({ defs, unreadNames }: Scope): void => {
    for (const { item } of defs) {
      const last = item.tokens.at(-1);
      if (!last || last.mark || !isWrapped(last)) continue;
      for (const each of surveyItems(item.tokens, options.edition, { ...options, isWanted: () => true }).items)
        if (each.faults[0]?.cause !== 'depth') add(isWrapped(each) ? each : last, each.path);
    }
    const file = calls[0]?.args.file;
    for (const { cause } of unreadNames) {
      if (cause.kind !== 'syntax-error' || cause.file !== file?.path) continue;
      const end = file.startOfLine(cause.line + 1) - 1;
      if (isWrapped({ file, start: end, end })) add({ file, start: file.startOfLine(cause.line), end }, []);
    }
  };
  for (const scope of scopes) forEachInline(scope, visit);
  return [...found.values()];
}

export function syntaxErrorsIn(damage: FileDamage, parse: SecondParser): DetailedFinding[] {
  return damage.isBuilt ? confirmedMistakes(damage, parse).flatMap(findingOf) : [];
}

function findingOf({ mistake, itemPath }: Confirmed): DetailedFinding[] {
  if (isSilenced(mistake, rule.name)) return [];
  const { message, help, projectFixes = [] } = explain(mistake);
  const place = { file: mistake.file.path, range: rangeOf(mistake) };
  const fixes = { fix: null, inlineFix: null, projectFixes };
  const identity = identityOfSyntaxMistake(mistake, itemPath);
  return [{ rule: rule.name, code: '', ...place, message, help, ...identity, declaration: null, ...fixes }];
}

/** The damaged items that none of the findings tells of. */
export function unreportedDamage(damage: readonly FileDamage[], findings: readonly Finding[]): Skipped[] {
  return damage.flatMap(({ source, items, fatal }) => {
    const lines = findings.flatMap((each) =>
      each.rule === rule.name && each.file === source.path ? each.range.start.line : [],
    );
    if (fatal && items.length === 0) return lines.length > 0 ? [] : skippedAt(fatal, 'the file does not parse');
    // rustc's place for an error may lie outside the item that has it.
    if (fatal && lines.length > 0) lines.push(source.lineAt(fatal.suspect));
    const isReported = ({ first, last }: LineRange): boolean => lines.some((line) => first <= line && line <= last);
    return items
      .filter((item) => ![item, ...item.missing].map(linesOf).some(isReported))
      .map((item) => skippedAt(item, reasonFor(item)));
  });
}

function reasonFor({ file, path, faults: [fault], gaps: [gap], start, end }: Damage['items'][number]): string {
  const name = path.length > 0 ? `\`${path.join('::')}\`` : 'the code';
  const offset = fault?.offset ?? gap?.previous.end ?? start;
  const where = offset > start && offset <= end ? ` at line ${file.lineAt(offset)}` : '';
  return fault?.cause === 'macro'
    ? `a macro's arguments do not parse in ${name}${where}`
    : `${name} does not parse${where}`;
}

function skippedAt(span: Span, reason: string): Skipped {
  const lines = linesOf(span);
  const which = lines.first === lines.last ? `line ${lines.first} was` : `lines ${lines.first}-${lines.last} were`;
  return { file: span.file.path, reason: `${which} not fully checked: ${reason}`, lines };
}

/** Recovery gives an item the blank lines around it, which are left out. */
function linesOf({ file, start, end }: Span): LineRange {
  const text = file.text.slice(start, end);
  const first = start + Math.max(text.search(/\S/), 0);
  return { first: file.lineAt(first), last: file.lineAt(Math.max(first, start + text.trimEnd().length - 1)) };
}
