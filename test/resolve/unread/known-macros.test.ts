import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import data from '../../../data/known-macros.json' with { type: 'json' };
import { knownMacro } from '../../../src/resolve/unread/known-macros.js';

const list = (pattern: RegExp) => z.array(z.string().regex(pattern)).min(1);
const names = list(/^\w+$/);
const additions = {
  names,
  mayImplement: list(/^([A-Z]\w*|\*|\$named)$/).optional(),
  members: list(/^([\w*]+|\$named)$/).optional(),
  helpers: names.optional(),
  declaresItems: z.boolean().optional(),
};
const macro = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('derive'), implements: list(/^[A-Z]\w*$/).optional(), ...additions }),
  z.strictObject({
    kind: z.literal('attribute'),
    body: z.enum(['ordinary', 'rewritten']),
    shape: z.enum(['kept', 'blocking', 'boxed', 'changed']),
    keeps: list(/^(struct|enum|union|trait|impl|fn|mod|const|static|type)$/).optional(),
    ...additions,
  }),
  z.strictObject({ kind: z.literal('function'), names, value: z.enum(['str', 'unknown']) }),
]);
const schema = z.strictObject({
  version: z.literal(1),
  crates: z.array(
    z.strictObject({
      packages: list(/^[\w-]+$/),
      checked: list(/^[\w-]+ \d+\.\d+\.\d+$/),
      macros: z.array(macro).min(1),
    }),
  ),
});

describe('the data file', () => {
  it('follows its schema', () => {
    expect(schema.safeParse(data).error?.issues).toBeUndefined();
  });

  it('describes no macro twice', () => {
    const keys = data.crates.flatMap(({ packages, macros }) =>
      packages.flatMap((name) =>
        macros.flatMap(({ kind, names }) => names.map((each) => `${name.replaceAll('_', '-')} ${kind} ${each}`)),
      ),
    );
    expect(keys.filter((key, position) => keys.indexOf(key) !== position)).toEqual([]);
  });
});

describe('knownMacro', () => {
  it('fills in what an entry leaves out', () => {
    expect(knownMacro('thiserror', 'Error', 'derive')).toEqual({
      kind: 'derive',
      implements: ['Error'],
      mayImplement: ['Display', 'From'],
      members: [],
      helpers: ['error', 'from', 'source', 'backtrace'],
      declaresItems: false,
    });
    expect(knownMacro('tokio', 'main', 'attribute')).toEqual({
      kind: 'attribute',
      body: 'ordinary',
      shape: 'blocking',
      mayImplement: [],
      members: [],
      helpers: [],
      declaresItems: false,
    });
  });

  it('finds a macro through its crate or a facade, with either separator', () => {
    for (const name of ['serde', 'serde_derive', 'serde-derive']) {
      expect(knownMacro(name, 'Serialize', 'derive')).toMatchObject({ implements: ['Serialize'] });
    }
  });

  it('keeps crates and kinds apart', () => {
    expect(knownMacro('rkyv', 'Serialize', 'derive')).toMatchObject({ implements: [] });
    expect(knownMacro('my-serde', 'Serialize', 'derive')).toBeUndefined();
    expect(knownMacro('serde', 'Serialize', 'attribute')).toBeUndefined();
    expect(knownMacro('serde', 'constructor', 'derive')).toBeUndefined();
  });

  it('lets a getter generator add any member', () => {
    expect(knownMacro('getset', 'Getters', 'derive')).toMatchObject({ members: ['*'] });
    expect(knownMacro('prost', 'Message', 'derive')).toMatchObject({ members: ['*'] });
  });

  it('does not promise a str from indoc, which also takes byte strings', () => {
    expect(knownMacro('indoc', 'indoc', 'function')).toEqual({ kind: 'function', value: 'unknown' });
  });
});
