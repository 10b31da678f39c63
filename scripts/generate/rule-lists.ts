// Every list of the rules, made from their sources and their pages.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import type { Rule } from '../../src/rules/rule.js';

const ROOT: URL = new URL('../../', import.meta.url);
const NAMES_PATH: string = 'src/diagnostics/rule-list.generated.ts';
const SCHEMA_PATH: string = 'schema/miscall.schema.json';
const INDEX_PATH: string = 'docs/rules/README.md';
const NOTICE: string = '// Written by `npm run generate` from src/rules/ and docs/rules/. Do not edit it.';

export type Read = (path: string) => string;

export function pathOf(path: string): string {
  return fileURLToPath(new URL(path, ROOT));
}

export function readRepository(path: string): string {
  return readFileSync(pathOf(path), 'utf8').replaceAll('\r\n', '\n');
}

export async function loadRules(): Promise<Rule[]> {
  const names: string[] = readdirSync(pathOf('src/rules'))
    .flatMap((file): string[] => /^[a-z-]+(?=\.ts$)/.exec(file) ?? [])
    .filter((name): boolean => name !== 'rule');
  const rules: Rule[] = [];
  for (const name of names) {
    const { rule } = (await import(new URL(`src/rules/${name}.ts`, ROOT).href)) as { rule?: Rule };
    if (rule?.name !== name) throw new Error(`src/rules/${name}.ts must export a \`rule\` with the name '${name}'`);
    rules.push(rule);
  }
  return rules;
}

/** The text that each generated file should have, by its path. */
export async function ruleLists(unordered: readonly Rule[], read: Read): Promise<Map<string, string>> {
  const rules: Rule[] = inPublishedOrder(unordered, read(NAMES_PATH));
  const files: [string, string][] = [
    [NAMES_PATH, namesModule(rules, read)],
    ['src/rules/all.generated.ts', registryModule(rules)],
    [SCHEMA_PATH, schema(rules, read(SCHEMA_PATH))],
    [INDEX_PATH, index(rules, read(INDEX_PATH))],
    ...rules.map((rule): [string, string] => [pageOf(rule), withOpening(rule, read)]),
  ];
  const formatted: Map<string, string> = new Map();
  for (const [path, text] of files)
    formatted.set(path, await format(text, { ...(await resolveConfig(pathOf(path))), filepath: path }));
  return formatted;
}

/** `RULE_NAMES` and SARIF's `ruleIndex` show the order, so a rule keeps its place and a new one goes last. */
function inPublishedOrder(rules: readonly Rule[], namesModule: string): Rule[] {
  const placeOf = ({ name }: Rule): number => namesModule.indexOf(`'${name}'`) + 1 || Number.MAX_SAFE_INTEGER;
  return rules.toSorted((left, right): number => placeOf(left) - placeOf(right) || (left.name < right.name ? -1 : 1));
}

function namesModule(rules: readonly Rule[], read: Read): string {
  const entries: string[] = rules.map((rule): string => {
    const { name, codes, summary } = rule;
    const why: string = splitPage(rule, read).reason.replaceAll('\n', ' ');
    return `'${name}': ${JSON.stringify({ codes, summary, why })},`;
  });
  return `${NOTICE}
    // It imports no analysis, so that listing the rules costs nothing.

    export const RULE_NAMES = ${JSON.stringify(rules.map(({ name }): string => name))} as const;

    export type RuleName = (typeof RULE_NAMES)[number];

    export interface RuleInfo {
      codes: string[];
      summary: string;
      /** A Markdown paragraph on why Rust works this way. */
      why: string;
    }

    export const RULES: Record<RuleName, RuleInfo> = {\n${entries.join('\n')}};`;
}

function registryModule(rules: readonly Rule[]): string {
  const identifier = ({ name }: Rule): string =>
    name.replace(/-(.)/g, (_, letter: string): string => letter.toUpperCase());
  const imports: string[] = rules.map(
    (rule): string => `import { rule as ${identifier(rule)} } from './${rule.name}.js';`,
  );
  return `${NOTICE}
    import type { Rule } from './rule.js';
    ${imports.join('\n')}

    export const ALL_RULES: readonly Rule[] = [${rules.map(identifier).join()}];`;
}

function schema(rules: readonly Rule[], text: string): string {
  const properties: string[] = rules.map(({ name }): string => `"${name}": { "$ref": "#/definitions/state" }`);
  return replaced(
    SCHEMA_PATH,
    text,
    /(?:\s*"[a-z-]+": \{ "\$ref": "#\/definitions\/state" \},?)+/,
    `\n${properties.join()}`,
  );
}

function index(rules: readonly Rule[], text: string): string {
  const rows: string[] = rules.map(
    ({ name, codes, summary }): string =>
      `| [\`${name}\`](${name}.md) | ${codes.join(', ') || 'none'} | ${summary} |\n`,
  );
  return replaced(INDEX_PATH, text, /(?:^\| \[`.*\n)+/m, rows.join(''));
}

function withOpening(rule: Rule, read: Read): string {
  const { reason, sections } = splitPage(rule, read);
  const links: string[] = rule.codes.map(
    (code): string => `[${code}](https://doc.rust-lang.org/error_codes/${code}.html)`,
  );
  const codes: string = links.length > 0 ? `\nrustc reports ${links.join(' or\n')}.` : '';
  return `# ${rule.name}\n\n${rule.summary}.${codes}\n\n${reason}\n\n${sections}`;
}

/** The reason is the paragraph above "## Wrong". What stands above that is generated. */
function splitPage(rule: Rule, read: Read): { reason: string; sections: string } {
  const page: string = read(pageOf(rule));
  const start: number = page.search(/^## Wrong$/m);
  const reason: string = page.slice(0, start).trim().split(/\n\n+/).at(-1) ?? '';
  if (start < 0 || reason === '' || reason.startsWith('#') || reason.startsWith(`${rule.summary}.`))
    throw new Error(`${pageOf(rule)} needs a paragraph on why Rust works this way, and then the heading "## Wrong"`);
  return { reason, sections: page.slice(start) };
}

function pageOf({ name }: Rule): string {
  return `docs/rules/${name}.md`;
}

function replaced(path: string, text: string, list: RegExp, replacement: string): string {
  if (!list.test(text)) throw new Error(`${path} has lost its list of the rules`);
  return text.replace(list, (): string => replacement);
}
