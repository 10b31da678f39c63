// Compiles a marked program with plain rustc calls, which is many times faster than Cargo.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { CrateInfo } from '../../src/cargo/crate-graph.js';
import { MemoryTree } from '../../src/vfs/memory-tree.js';
import { Projects } from '../../src/cargo/projects.js';
import type { Files, Program } from './program-text.js';

export interface RustcError {
  file: string;
  line: number;
  column: number;
  code: string;
  message: string;
}

interface Diagnostic {
  level: string;
  message: string;
  code: { code: string } | null;
  spans: { file_name: string; line_start: number; column_start: number; is_primary: boolean }[];
}

/** The distinct errors of all the program's builds and targets, with `files` in place of its own. */
export async function rustcErrors(program: Program, files: Files = program.files): Promise<RustcError[]> {
  const root = mkdtempSync(join(tmpdir(), 'miscall-program-'));
  try {
    const hidden = Object.entries(program.registry).map(([name, text]) => [`hidden/${name}.rs`, text]);
    for (const [path, text] of [...Object.entries(files), ...hidden]) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const projects = new Projects(new MemoryTree(files));
    const crates = Object.keys(files).flatMap((path) =>
      path.endsWith('.rs') ? projects.requestFor(path).crates.filter(({ rootFile }) => rootFile === path) : [],
    );
    const errors: RustcError[] = [];
    for (const flags of program.builds) {
      const build = new Build(root, program, flags);
      for (const crate of crates) await build.compile(crate);
      errors.push(...build.errors);
    }
    return [...new Map(errors.map((error) => [JSON.stringify({ ...error, message: '' }), error])).values()];
  } finally {
    rmSync(root, { recursive: true });
  }
}

class Build {
  readonly errors: RustcError[] = [];
  private readonly outputs = new Map<string, string | undefined>();

  constructor(
    private readonly root: string,
    private readonly program: Program,
    private readonly flags: readonly string[],
  ) {}

  /** The metadata file, or undefined if the crate or a dependency has errors. */
  async compile(crate: CrateInfo): Promise<string | undefined> {
    const args = [`--edition=${crate.edition}`, ...this.flags.map((flag) => `--cfg=${flag}`)];
    for (const dependency of crate.dependencies) {
      const { name, packageName } = dependency;
      const loaded = dependency.load();
      if (!loaded && !(packageName in this.program.registry)) throw new Error(`no source for ${packageName}`);
      const kind = packageName.endsWith('_macros') ? 'proc-macro' : 'lib';
      const output = await (loaded
        ? this.compile(loaded)
        : this.run(`hidden/${packageName}.rs`, packageName, kind, ['--edition=2021']));
      if (!output) return undefined;
      args.push(`--extern=${name}=${output}`);
    }
    return this.run(crate.rootFile, crate.name, crate.kind, args);
  }

  private async run(file: string, name: string, kind: string, args: readonly string[]): Promise<string | undefined> {
    if (this.outputs.has(file)) return this.outputs.get(file);
    const isLibrary = kind === 'lib' || kind === 'proc-macro';
    const stem = `${isLibrary ? 'lib' : 'bin'}${name.replaceAll('-', '_')}`;
    const output = join(this.root, `${stem}.${kind === 'proc-macro' ? 'so' : 'rmeta'}`);
    const shape = kind === 'test' || kind === 'bench' ? '--test' : `--crate-type=${isLibrary ? kind : 'bin'}`;
    const emit = kind === 'proc-macro' ? '--extern=proc_macro' : '--emit=metadata';
    const all = [file, `--crate-name=${name.replaceAll('-', '_')}`, shape, emit, '-o', output, '-L.', ...args];
    const env = { ...process.env, ...(this.program.nightly && { RUSTC_BOOTSTRAP: '1' }) };
    const { failure, stderr } = await new Promise<{ failure: Error | null; stderr: string }>((resolve) =>
      execFile('rustc', [...all, '-Awarnings', '--error-format=json'], { cwd: this.root, env }, (failure, _, stderr) =>
        resolve({ failure, stderr }),
      ),
    );
    const errors = errorsIn(stderr);
    if (failure && errors.length === 0) throw failure;
    this.errors.push(...errors);
    this.outputs.set(file, failure ? undefined : output);
    return this.outputs.get(file);
  }
}

function errorsIn(stderr: string): RustcError[] {
  const diagnostics = stderr
    .split('\n')
    .flatMap((line) => (line.startsWith('{') ? [JSON.parse(line) as Diagnostic] : []));
  return diagnostics.flatMap(({ level, message, code, spans }) => {
    const span = spans.find((each) => each.is_primary);
    if (level !== 'error' || !span) return [];
    const place = { file: span.file_name, line: span.line_start, column: span.column_start };
    return [{ ...place, code: code?.code.startsWith('E') ? code.code : 'error', message }];
  });
}
