// A visible field whose name is near the mistaken one.
import { replace, type TextEdit } from '../diagnostics/text-edits.js';
import { visibleFields } from './members.js';
import type { MemberMistake } from './mistake.js';
import { type Advice, adviceFrom, asIdentifier, chooseNeighbour, neighboursOf } from './near-names.js';
import { code, listOf } from './wording.js';

/** `others` are the edits that go with the new name, and `noun` goes before it in the help. */
export function nearField(mistake: MemberMistake, noun = '', others: readonly TextEdit[] = []): Advice | undefined {
  const { site, receiver } = mistake;
  const fields = visibleFields(mistake);
  const known = fields.map(({ name, node }) => ({ name, attrs: node.attrs }));
  const choice = chooseNeighbour(
    mistake,
    neighboursOf(site.name.text, known, () => true),
    (name) => {
      const text = asIdentifier(name, site.context.scope.crate.edition);
      return [{ edits: [replace(site.name, text), ...others], shown: `${receiver}.${text}`, isGuess: true }];
    },
  );
  return adviceFrom(
    choice,
    (name) => fields.find((field) => field.name === name),
    (names) => `did you mean ${noun}${listOf(names.map(code), 'or')}?`,
  );
}
