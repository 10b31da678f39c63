// Reads the settings file by walking its YAML nodes, so that each mistake is named with its line. A mistake costs only
// its own key: the valid rest is kept, and the caller decides whether to go on.
import { type Document, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { RULE_NAMES, type RuleName } from '../diagnostics/rule-list.generated.js';
import { oddSpaceIn } from '../vfs/decode.js';
import { didYouMean } from './nearest.js';
import { DEFAULT_SETTINGS, type Settings, SETTINGS_PATH } from './settings.js';

export interface ParsedSettings {
  /** Everything that was valid, with defaults for the rest. */
  settings: Settings;
  /** One line each, starting with the file and line. They quote the file, so they are the user's text. */
  problems: string[];
}

export const SETTING_KEYS = ['ignore', 'rules', 'label', 'harmless-macros'] as const;

/** GitHub's limit. */
const MAX_LABEL_LENGTH = 50;
const MACRO_PATH = /^[\p{ID_Start}_][\p{ID_Continue}-]*(?:::[\p{ID_Start}_]\p{ID_Continue}*)*$/u;

/** Reads the text of `.github/miscall.yml`. Never throws. */
export function parseSettings(text: string): ParsedSettings {
  // YAML counts a lone carriage return as a line break, but the parser does not.
  const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const reader = new SettingsReader(plain);
  const settings = reader.read();
  // The parser trips over such a space only later, or takes it for part of a key.
  const space = reader.problems.length > 0 ? oddSpaceIn(plain) : undefined;
  if (space) reader.complainAt(space.offset, space.cause);
  return { settings, problems: reader.problems };
}

class SettingsReader {
  readonly problems: string[] = [];
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(text: string) {
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false });
  }

  read(): Settings {
    const [error] = this.document.errors;
    if (error) {
      this.complainAt(error.pos[0], `not valid YAML: ${error.message}`);
      return DEFAULT_SETTINGS;
    }
    let settings = DEFAULT_SETTINGS;
    for (const [key, keyNode, value] of this.entries(this.document.contents, 'the file must hold `key: value` lines')) {
      if (key === 'ignore') settings = { ...settings, ignore: this.globs(value) };
      else if (key === 'rules') settings = { ...settings, rules: this.rules(value) };
      else if (key === 'label') settings = { ...settings, label: this.label(value) };
      else if (key === 'harmless-macros') settings = { ...settings, harmlessMacros: this.macros(value) };
      else this.complain(keyNode, `unknown key ${quote(key)}; ${didYouMean(key, SETTING_KEYS)}`);
    }
    return settings;
  }

  private globs(node: unknown): string[] {
    return this.strings(node, '`ignore` must be a list of globs').map(([glob]) => glob);
  }

  private rules(node: unknown): Settings['rules'] {
    const rules: Partial<Record<RuleName, 'on' | 'off'>> = {};
    for (const [name, keyNode, value] of this.entries(node, '`rules` must map rule names to `on` or `off`')) {
      const rule = RULE_NAMES.find((each) => each === name);
      const state = isScalar(value) ? value.value : undefined;
      if (!rule) this.complain(keyNode, `unknown rule ${quote(name)}; ${didYouMean(name, RULE_NAMES)}`);
      // Tools that speak YAML 1.1 rewrite `on` and `off` as booleans.
      else if (state === 'on' || state === true) rules[rule] = 'on';
      else if (state === 'off' || state === false) rules[rule] = 'off';
      else {
        const word = textOf(value);
        const advice = word ? `, not ${quote(word)}; ${didYouMean(word, ['off', 'on'])}` : '';
        this.complain(keyNode, `rule \`${rule}\` must be \`on\` or \`off\`${advice}`);
      }
    }
    return rules;
  }

  private label(node: unknown): string | undefined {
    if (isEmpty(node)) return undefined;
    const label = textOf(node);
    if (label && Array.from(label).length <= MAX_LABEL_LENGTH) return label;
    this.complain(node, `\`label\` must be one name of 1 to ${MAX_LABEL_LENGTH} characters`);
    return undefined;
  }

  private macros(node: unknown): string[] {
    return this.strings(node, '`harmless-macros` must be a list of macro names').flatMap(([name, item]) => {
      if (MACRO_PATH.test(name)) return [name.replaceAll('-', '_')];
      this.complain(item, `${quote(name)} is not a macro's name; write \`name\` or \`crate::name\``);
      return [];
    });
  }

  private entries(node: unknown, expected: string): [key: string, keyNode: unknown, value: unknown][] {
    if (isMap(node)) return node.items.map(({ key, value }) => [textOf(key), key, this.resolve(value)]);
    if (!isEmpty(node)) this.complain(node, expected);
    return [];
  }

  private strings(node: unknown, expected: string): [text: string, node: unknown][] {
    if (isEmpty(node)) return [];
    return (isSeq(node) ? node.items : [node]).flatMap((item): [string, unknown][] => {
      const text = textOf(this.resolve(item));
      if (text) return [[text, item]];
      // `- *.rs` is an alias to YAML.
      this.complain(item, isAlias(item) ? `${expected}; put quotes around one that starts with \`*\`` : expected);
      return [];
    });
  }

  private resolve(node: unknown): unknown {
    return isAlias(node) ? (node.resolve(this.document) ?? node) : node;
  }

  private complain(node: unknown, message: string): void {
    this.complainAt((isNode(node) && node.range?.[0]) || 0, message);
  }

  complainAt(offset: number, message: string): void {
    this.problems.push(`${SETTINGS_PATH}:${this.lines.linePos(offset).line}: ${message.replace(/\s+/g, ' ')}`);
  }
}

function isEmpty(node: unknown): boolean {
  return node === null || (isScalar(node) && node.value === null);
}

function textOf(node: unknown): string {
  return isScalar(node) && node.value !== null ? (node.source ?? '').trim() : '';
}

function quote(text: string): string {
  return `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}
