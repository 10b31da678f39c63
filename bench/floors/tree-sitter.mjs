// For comparison with parse.ts: tree-sitter parses the named files. Its trees are not walked.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Language, Parser } from 'web-tree-sitter';

await Parser.init();
const grammar = createRequire(import.meta.url).resolve('tree-sitter-rust/tree-sitter-rust.wasm');
const parser = new Parser().setLanguage(await Language.load(grammar));
for (const path of process.argv.slice(2)) parser.parse(readFileSync(path, 'utf8')).delete();
