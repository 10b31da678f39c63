// The examples in the standard library's documentation. Each one's "Run" link holds the program as rustdoc wraps it,
// with its hidden lines, `fn main`, crate attributes and edition, so nothing here imitates rustdoc. The pages also
// have the examples that macros write, which the source does not.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from '../support/cache.js';
import { run, type Outcome } from '../support/process.js';

const LIBRARY_CRATES: readonly string[] = ['core', 'alloc', 'std'];

/** A package of these is checked in seconds, so a crash or a timeout loses little. */
const EXAMPLES_IN_A_PACKAGE: number = 1000;

export type Toolchain = 'stable' | 'nightly';

export interface Example {
  /** Its first page and a digest of its text, as the name of a Cargo target. */
  name: string;
  edition: string;
  code: string;
}

export interface ExamplePackage {
  name: string;
  folder: string;
  examples: number;
}

/** The examples of the toolchain's `rust-docs` component that should compile, each once. */
export async function readExamples(toolchain: Toolchain): Promise<Example[]> {
  const sysroot: Outcome = await run('rustc', [`+${toolchain}`, '--print', 'sysroot'], { cwd: REPOSITORY });
  const html: string = join(sysroot.stdout.trim(), 'share', 'doc', 'rust', 'html');
  if (sysroot.status !== 0 || !existsSync(join(html, 'std'))) {
    const install: string = `rustup toolchain install ${toolchain} --component rust-docs`;
    throw new Error(`the documentation of ${toolchain} Rust is missing; run \`${install}\`, or choose other sets`);
  }
  const byCode = new Map<string, Example>();
  for (const crate of LIBRARY_CRATES) {
    for (const page of readdirSync(join(html, crate), { recursive: true, encoding: 'utf8' }).sort()) {
      if (!page.endsWith('.html')) continue;
      for (const example of examplesOn(`${crate}/${page}`, readFileSync(join(html, crate, page), 'utf8'))) {
        if (!byCode.has(example.code)) byCode.set(example.code, example);
      }
    }
  }
  if (byCode.size === 0) throw new Error(`no page in ${html} has an example with a "Run" link`);
  return [...byCode.values()];
}

export function examplesOn(page: string, html: string): Example[] {
  const blocks: string[] = html.split('<div class="example-wrap').slice(1);
  return blocks.flatMap((block: string): Example[] => {
    const classes: string[] = block.slice(0, block.indexOf('"')).split(' ');
    if (classes.includes('ignore') || classes.includes('compile_fail')) return [];
    const link: string | undefined = /<a class="test-arrow"[^>]* href="([^"]*)"/.exec(block)?.[1];
    if (link === undefined) return [];
    const query: URLSearchParams = new URL(link.replaceAll('&amp;', '&')).searchParams;
    const [code, edition] = [query.get('code'), query.get('edition')];
    if (code === null || edition === null) throw new Error(`a "Run" link in ${page} lacks its code or its edition`);
    const digest: string = createHash('sha256').update(code).digest('hex').slice(0, 8);
    return [{ name: `${page.replace(/\.html$/, '').replace(/\W+/g, '-')}-${digest}`, edition, code }];
  });
}

/** Replaces `folder` with packages of the examples. Each is a target, since it has crate attributes of its own. */
export function writePackages(examples: readonly Example[], folder: string): ExamplePackage[] {
  rmSync(folder, { recursive: true, force: true });
  const packages: ExamplePackage[] = [];
  for (const edition of new Set(examples.map((example: Example): string => example.edition))) {
    const waiting: Example[] = examples.filter((example: Example): boolean => example.edition === edition);
    for (let part: number = 1; waiting.length > 0; part++) {
      const name: string = `edition-${edition}-part-${String(part)}`;
      const taken: Example[] = waiting.splice(0, EXAMPLES_IN_A_PACKAGE);
      mkdirSync(join(folder, name, 'examples'), { recursive: true });
      const manifest: string = `[package]\nname = "${name}"\nedition = "${edition}"\n\n[workspace]\n`;
      writeFileSync(join(folder, name, 'Cargo.toml'), manifest);
      for (const it of taken) writeFileSync(join(folder, name, 'examples', `${it.name}.rs`), `${it.code}\n`);
      packages.push({ name, folder: join(folder, name), examples: taken.length });
    }
  }
  return packages;
}
