// Draws docs/images/review-comment.png from the comment that miscall writes on examples/kennel.
// Usage: npx tsx scripts/render-comment.ts. Needs Chromium, on PATH or named by CHROMIUM.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import MarkdownIt from 'markdown-it';
import { run } from '../src/driver/run.js';
import { commentBody } from '../src/report/markdown-review.js';
import { lineOf, type ReviewComment, Sources, suggesting } from '../src/review/comments.js';
import { DEFAULT_SETTINGS } from '../src/settings/settings.js';
import { CrateStore } from '../src/sources/crate-store.js';
import { MemoryTree } from '../src/vfs/memory-tree.js';

const IMAGE = fileURLToPath(new URL('../docs/images/review-comment.png', import.meta.url));
const EXAMPLE = new URL('../examples/kennel/', import.meta.url);
const WIDTH = 760;
const STYLE = `
  body { margin: 0; width: ${WIDTH}px; color: #1f2328; font: 14px/1.5 Inter, system-ui, sans-serif }
  .box { border: 1px solid #d1d9e0; border-radius: 6px; background: #fff; overflow: hidden }
  .title { padding: 8px 12px; background: #f6f8fa; border-bottom: 1px solid #d1d9e0; font-size: 12px }
  .row, code, .path { font-family: 'DejaVu Sans Mono', monospace; font-size: 12px }
  .row { white-space: pre; line-height: 24px }
  .row span { display: inline-block; width: 36px; margin-right: 10px; padding-right: 10px; text-align: right }
  .added { background: #dafbe1 } .added span { background: #aceebb }
  .removed { background: #ffebe9 } .removed span { background: #ffcecb }
  .comment { padding: 14px 16px; border-top: 1px solid #d1d9e0 }
  .comment .box, p { margin: 10px 0 }
  code { padding: 2px 5px; border-radius: 6px; background: #eff1f3 }
  small { padding: 1px 6px; border: 1px solid #d1d9e0; border-radius: 1em; color: #59636e }`;

const texts = new Map(
  ['Cargo.toml', 'src/main.rs', 'src/dog.rs'].map((path) => [path, readFileSync(new URL(path, EXAMPLE), 'utf8')]),
);
const { findings } = await run({
  head: new MemoryTree(texts),
  subject: 'all',
  settings: DEFAULT_SETTINGS,
  crates: new CrateStore({ offline: true }),
});
const finding = findings.find(({ rule }) => rule === 'field-as-method');
if (!finding) throw new Error('miscall finds no field that is called as a method in examples/kennel');
photograph(pageOf(suggesting([finding], finding.file, lineOf(finding), new Sources(texts))));
console.log(IMAGE);

function pageOf(comment: ReviewComment): string {
  const markdown = new MarkdownIt({ html: true });
  const { escapeHtml } = markdown.utils;
  const source = texts.get(comment.file)?.split('\n') ?? [];
  const line = comment.lines.first;
  const row = (sign: '+' | '-', number: number, text = source[number - 1] ?? ''): string =>
    `<div class="row ${sign === '+' ? 'added' : 'removed'}"><span>${number}</span>${sign} ${escapeHtml(text)}</div>`;
  markdown.renderer.rules.fence = (tokens, index): string => {
    const change = row('-', line) + row('+', line, tokens[index]?.content.trimEnd());
    return `<div class="box"><div class="title">Suggested change</div>${change}</div>`;
  };
  return `<!doctype html><meta charset="utf-8"><style>${STYLE}</style>
    <body onload="document.body.dataset.height = document.body.offsetHeight"><div class="box">
      <div class="title path">${escapeHtml(comment.file)}</div>${row('+', line - 1)}${row('+', line)}
      <div class="comment"><b>miscall</b> <small>bot</small>${markdown.render(commentBody(comment, ''))}</div>
    </div>`;
}

/** Chromium captures a window, not a page, so a first run measures the page. */
function photograph(html: string): void {
  const folder = mkdtempSync(join(tmpdir(), 'miscall-picture-'));
  const page = join(folder, 'page.html');
  const standing = [
    ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--hide-scrollbars', '--disable-sync'],
    ...['--disable-background-networking', '--disable-component-update', `--user-data-dir=${folder}`],
    '--host-resolver-rules=MAP * ~NOTFOUND',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
  const chromium = (...flags: string[]): string =>
    execFileSync(process.env.CHROMIUM ?? 'chromium', [...standing, ...flags, pathToFileURL(page).href], {
      encoding: 'utf8',
      stdio: 'pipe',
    });
  try {
    writeFileSync(page, html);
    const height = /data-height="(\d+)"/.exec(chromium('--dump-dom'))?.[1];
    if (!height) throw new Error('Chromium did not lay the page out');
    mkdirSync(dirname(IMAGE), { recursive: true });
    const frame = [`--window-size=${WIDTH},${height}`, '--force-device-scale-factor=2'];
    chromium(...frame, '--default-background-color=00000000', `--screenshot=${IMAGE}`);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
