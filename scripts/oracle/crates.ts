import type { PinnedCrate } from './support/crates.js';

/** Each is published with a Cargo.lock, which pins its dependencies. */
export interface OracleCrate extends PinnedCrate {
  /** Beyond the default ones. */
  features?: readonly string[];
}

/** Their misses are read and worked on. In alphabetical order. */
export const TUNING_CRATES: readonly OracleCrate[] = [
  { name: 'axum', version: '0.8.9' },
  { name: 'chrono', version: '0.4.46' },
  { name: 'clap_builder', version: '4.6.10' },
  { name: 'comrak', version: '1.4.0' },
  { name: 'csv', version: '1.4.0' },
  { name: 'embedded-graphics', version: '0.8.2' },
  { name: 'fd-find', version: '10.5.0' },
  { name: 'futures-lite', version: '2.7.0' },
  { name: 'h2', version: '0.4.21' },
  { name: 'heapless', version: '0.9.4' },
  { name: 'hexyl', version: '0.17.0' },
  { name: 'hyperfine', version: '1.20.0' },
  { name: 'ignore', version: '0.4.35' },
  { name: 'indexmap', version: '2.15.0' },
  { name: 'indicatif', version: '0.18.6' },
  { name: 'itertools', version: '0.16.0' },
  { name: 'just', version: '1.48.0' },
  { name: 'kube-runtime', version: '5.3.0' },
  { name: 'mini-redis', version: '0.4.1' },
  { name: 'ndarray', version: '0.17.2' },
  { name: 'pastel', version: '0.12.0' },
  { name: 'petgraph', version: '0.8.3' },
  { name: 'pulldown-cmark', version: '0.13.6' },
  { name: 'rayon', version: '1.12.0' },
  { name: 'regex-syntax', version: '0.8.12' },
  { name: 'ripgrep', version: '15.2.0' },
  { name: 'rustyline', version: '19.0.0' },
  { name: 'semver', version: '1.0.28' },
  { name: 'serde_json', version: '1.0.157' },
  { name: 'smoltcp', version: '0.14.0' },
  { name: 'syn', version: '3.0.10', features: ['full'] },
  { name: 'tokei', version: '15.0.0' },
  { name: 'tokio-util', version: '0.7.20', features: ['full'] },
  { name: 'toml_edit', version: '0.25.22+spec-1.1.0', features: ['serde'] },
  { name: 'tower', version: '0.5.3', features: ['balance', 'buffer', 'filter', 'hedge', 'limit', 'retry', 'timeout'] },
  { name: 'tracing-subscriber', version: '0.3.24', features: ['env-filter', 'json'] },
  { name: 'tungstenite', version: '0.30.0' },
  { name: 'url', version: '2.5.9' },
  { name: 'zoxide', version: '0.10.0' },
];

/**
 * A third of all. Nobody tunes on these, nor are they in the sweep, so their figures predict how miscall does on new
 * code. Once their misses are read, the whole list is replaced: keeping the crates that did well would flatter miscall.
 */
export const HELD_OUT_CRATES: readonly OracleCrate[] = [
  { name: 'async-graphql-parser', version: '8.0.0-rc.5' },
  { name: 'boa_parser', version: '0.22.0' },
  { name: 'cargo-expand', version: '1.0.127' },
  { name: 'clickhouse', version: '0.15.3' },
  { name: 'datafusion-common', version: '56.0.0' },
  { name: 'erdtree', version: '3.1.2' },
  { name: 'fastwebsockets', version: '0.10.0' },
  { name: 'gltf', version: '1.4.1' },
  { name: 'jless', version: '0.9.0' },
  { name: 'linfa', version: '0.9.0' },
  { name: 'lychee-lib', version: '0.24.2' },
  { name: 'pueue-lib', version: '0.31.1' },
  { name: 'ractor', version: '0.16.5' },
  { name: 'ropey', version: '2.0.0-beta.1' },
  { name: 'spade', version: '2.15.1' },
  { name: 'taffy', version: '0.17.0' },
  { name: 'teloxide-core', version: '0.13.0' },
  { name: 'tre-command', version: '0.4.0' },
  { name: 'viu', version: '1.6.1' },
  { name: 'yazi-shared', version: '26.5.6' },
];

/** Small tuning crates whose dependencies build in seconds. */
export const QUICK_CRATE_NAMES: readonly string[] = ['csv', 'futures-lite', 'indicatif'];
