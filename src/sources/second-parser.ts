// tree-sitter with its grammar for Rust, as WebAssembly. Few runs need it, so nothing of it is loaded before then.
import type { SecondParser } from '../syntax/damage/second-opinion.js';
import { lazy } from '../util/memoize.js';
import { bundledWasm } from './bundled.js';

/** It reports once in a hundred steps. A sound file of 10 MB takes less, but recovery from errors may never end. */
const MAX_PROGRESS_REPORTS = 200_000;

export const loadSecondParser = lazy(async (): Promise<SecondParser> => {
  const { Language, Parser } = await import('web-tree-sitter');
  await Parser.init({ wasmBinary: bundledWasm('web-tree-sitter/web-tree-sitter.wasm') });
  const rust = await Language.load(bundledWasm('tree-sitter-rust/tree-sitter-rust.wasm'));
  return (text) => {
    const parser = new Parser().setLanguage(rust);
    let reports = 0;
    let hasError = false;
    const tree = parser.parse(text, null, {
      progressCallback: (state) => (hasError ||= state.hasError) || ++reports > MAX_PROGRESS_REPORTS,
    });
    const answer = hasError || tree?.rootNode.hasError ? 'fails' : tree ? 'parses' : undefined;
    tree?.delete();
    parser.delete();
    return answer;
  };
});
