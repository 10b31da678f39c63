// Builds dist/, which runs with no node_modules. The same sources and lock file always give the same bytes.
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import ts from 'typescript';

/** A runner downloads dist/ for every run of the Action. */
const MAX_BYTES = 10_000_000;
const ENTRY_POINTS = { cli: 'src/cli.ts', action: 'src/action.ts', index: 'src/index.ts', worker: 'src/app/worker.ts' };
const DATA = ['data/std-index.txt', 'docs/rules'];
/** The second parser, as `bundledWasm` names its files. */
const WASM = ['web-tree-sitter/web-tree-sitter.wasm', 'tree-sitter-rust/tree-sitter-rust.wasm'];
// The bundled CommonJS packages expect `require`.
const BANNER =
  "import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);";

const root = fileURLToPath(new URL('..', import.meta.url));
const { values } = parseArgs({ options: { outdir: { type: 'string', default: join(root, 'dist') } } });
const outdir = resolve(values.outdir);

const { outputFiles, metafile } = await build({
  absWorkingDir: root,
  entryPoints: ENTRY_POINTS,
  outdir,
  bundle: true,
  // Shared code is stored once, and what only one command needs is loaded only by it.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  banner: { js: BANNER },
  // Names are kept, so that a stack trace can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  write: false,
}).catch(() => process.exit(1));

emptyOutdir();
for (const { path, contents } of outputFiles) write(path, contents);
chmodSync(join(outdir, 'cli.js'), 0o755);
for (const path of DATA.filter((path) => existsSync(join(root, path))))
  cpSync(join(root, path), join(outdir, path), { recursive: true });
for (const path of WASM) write(`wasm/${posix.basename(path)}`, readFileSync(join(root, 'node_modules', path)));
const { version } = JSON.parse(read('package.json'));
write('package.json', `${JSON.stringify({ version, type: 'module' }, null, 2)}\n`);
write('THIRD-PARTY-NOTICES.txt', notices());
writeDeclarations();

const files = readdirSync(outdir, { recursive: true }).map((path) => statSync(join(outdir, path)));
const size = files.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
console.log(`${outdir}: ${(size / 1e6).toFixed(1)} MB`);
if (size > MAX_BYTES) fail(`the bundle must stay under ${MAX_BYTES / 1e6} MB`);

function emptyOutdir() {
  const isOurs = !existsSync(outdir) || readdirSync(outdir).length === 0 || existsSync(join(outdir, 'cli.js'));
  if (!isOurs) fail(`${outdir} holds something other than a bundle, and was left alone`);
  rmSync(outdir, { recursive: true, force: true });
}

/** The declarations of src/index.ts and of the files that they name. */
function writeDeclarations() {
  const paths = new Set(['index']);
  for (const path of paths) {
    const fileName = `src/${path}.ts`;
    const { outputText, diagnostics } = ts.transpileDeclaration(read(fileName), { fileName, reportDiagnostics: true });
    if (diagnostics.length > 0)
      fail(`${fileName}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, ' ')}`);
    write(`types/${path}.d.ts`, outputText);
    for (const { fileName: imported } of ts.preProcessFile(outputText).importedFiles) {
      if (!imported.startsWith('.')) fail(`${fileName}: the public types must not depend on ${imported}`);
      paths.add(posix.join(posix.dirname(path), imported.replace(/\.js$/, '')));
    }
  }
  write('index.d.ts', "export * from './types/index.js';\n");
}

function notices() {
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  inputs.push(...WASM.map((path) => `node_modules/${path}`));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const entries = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(read(`${folder}/package.json`));
    const names = readdirSync(join(root, folder)).filter((file) => /^(?:licen[cs]e|copying|notice)/i.test(file));
    const texts = names.sort().map((file) => read(`${folder}/${file}`).replaceAll('\r\n', '\n').trim());
    return [`${name} ${version} (${license ?? 'see below'})`, ...texts].join('\n\n');
  });
  const heading =
    'This bundle holds code from the packages below. data/std-index.txt is derived from the declarations of the Rust\n' +
    'standard library: copyright The Rust Project Contributors, MIT OR Apache-2.0.';
  return `${[heading, ...[...new Set(entries)].sort()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

function read(path) {
  return readFileSync(join(root, path), 'utf8');
}

function write(path, contents) {
  mkdirSync(dirname(resolve(outdir, path)), { recursive: true });
  writeFileSync(resolve(outdir, path), contents);
}

function fail(message) {
  console.error(`error: ${message}`);
  process.exit(1);
}
