// Reads the marked programs that programs.ts describes.
import type { Edit, Fix } from '../../src/diagnostics/finding.js';
import { RULE_NAMES, type RuleName } from '../../src/diagnostics/rule-list.generated.js';
import { SourceFile } from '../../src/syntax/source-file.js';

export type Files = Readonly<Record<string, string>>;

export interface Mark {
  file: string;
  line: number;
  /** Undefined where rustc rejects the line and miscall must stay silent. */
  rule: RuleName | undefined;
  code: string | undefined;
  fix: { applicability: Fix['applicability']; text: string } | 'none' | undefined;
  says: string | undefined;
}

export interface Program {
  files: Files;
  /** By crate name, the `lib.rs` of each dependency that only rustc sees. */
  registry: Files;
  marks: Mark[];
  /** Each is the `--cfg` flags of one build. */
  builds: string[][];
  nightly: boolean;
}

const MARK = /^(?:(E\d{4}|error)|([a-z-]+)(?: (nofix)| ([=~])> (.+?))?(?: says: (.+))?)$/;

export function parseProgram(source: string): Program {
  const sections = new Map<string, string[]>();
  const marks: Mark[] = [];
  const settings: [string, string][] = [];
  const margin = /^\n( *)/.exec(source)?.[1] ?? '';
  let file = 'src/lib.rs';
  for (const indented of source.replace(/^\n/, '').split('\n')) {
    const text = indented.startsWith(margin) ? indented.slice(margin.length) : indented;
    const [, name, value = ''] = /^\/\/@ (\S+) *(.*)$/.exec(text) ?? [];
    if (name) settings.push([name, value]);
    else if (text.startsWith('//- ')) file = text.slice(4).trim();
    else {
      const [code = '', ...written] = text.split(/ *\/\/~ /);
      const lines = sections.get(file) ?? [];
      sections.set(file, lines);
      lines.push(code);
      marks.push(...written.map((each) => parseMark(each.trim(), file, lines.length)));
    }
  }
  const valuesOf = (name: string) => settings.filter(([key]) => key === name).map(([, value]) => value);
  const unknown = settings.find(([key]) => !['edition', 'rust-version', 'cfg', 'nightly', 'crlf'].includes(key));
  if (unknown) throw new Error(`unknown setting: ${unknown[0]}`);

  const files: Record<string, string> = {};
  const registry: Record<string, string> = {};
  for (const [path, lines] of sections) {
    const text = [...lines, ''].join(valuesOf('crlf').length > 0 ? '\r\n' : '\n');
    if (path.startsWith('@registry/')) registry[path.split('/')[1]] = text;
    else files[path] = text;
  }
  files['Cargo.toml'] ??= [
    '[package]\nname = "case"\nversion = "0.1.0"',
    `edition = "${valuesOf('edition')[0] ?? 2021}"`,
    ...valuesOf('rust-version').map((version) => `rust-version = "${version}"`),
    '[features]',
    ...new Set(
      valuesOf('cfg').flatMap((flags) => [...flags.matchAll(/feature="(.+?)"/g)].map(([, name]) => `${name} = []`)),
    ),
    '[dependencies]',
    ...Object.keys(registry).map((name) => `${name} = "1"`),
  ].join('\n');
  const builds = valuesOf('cfg').map((flags) => flags.split(' ').filter(Boolean));
  return { files, registry, marks, builds: builds.length > 0 ? builds : [[]], nightly: valuesOf('nightly').length > 0 };
}

function parseMark(written: string, file: string, line: number): Mark {
  const [whole, code, name, none, arrow, text = '', says] = MARK.exec(written) ?? [];
  const rule = RULE_NAMES.find((each) => each === name);
  if (!whole || (!code && !rule)) throw new Error(`${file}:${line}: cannot read the mark "${written}"`);
  const applicability = arrow === '=' ? 'machine-applicable' : 'maybe-incorrect';
  return { file, line, rule, code, fix: none ? 'none' : arrow ? { applicability, text } : undefined, says };
}

/** Identical edits are applied once. Edits that overlap are refused. */
export function withEdits(files: Files, edits: readonly Edit[]): Files {
  const result = { ...files };
  const distinct = [...new Map(edits.map((edit) => [JSON.stringify(edit), edit])).values()];
  for (const path of new Set(distinct.map((edit) => edit.file))) {
    const source = new SourceFile(path, files[path]);
    const spans = distinct
      .filter((edit) => edit.file === path)
      .map(({ range, text }) => ({ start: source.offsetAt(range.start), end: source.offsetAt(range.end), text }))
      .sort((left, right) => left.start - right.start || left.end - right.end);
    let offset = 0;
    result[path] = '';
    for (const { start, end, text } of spans) {
      if (start < offset) throw new Error(`edits overlap in ${path}:${source.lineAt(start)}`);
      result[path] += source.text.slice(offset, start) + text;
      offset = end;
    }
    result[path] += source.text.slice(offset);
  }
  return result;
}
