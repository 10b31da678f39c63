// A member access as `miscall why` shows it.
import type { Candidate, Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { display } from '../types/display.js';
import { selfTypeOf } from '../types/lower/items.js';
import type { SiteExplanation } from './request.js';

export function explain(infer: Inference, site: Site, doubt: string | undefined): SiteExplanation {
  const { file, start, end, text } = site.name;
  const steps = site.steps.map((step) => infer.show(step));
  return {
    file: file.path,
    range: { start: file.positionAt(start), end: file.positionAt(end) },
    member: text,
    kind: site.kind,
    receiverType: steps[0] ?? '_',
    steps,
    ...(doubt === undefined ? outcomeOf(infer, site) : { answer: 'unsure', detail: doubt }),
  };
}

function outcomeOf(infer: Inference, { lookup, name }: Site): Pick<SiteExplanation, 'answer' | 'detail'> {
  switch (lookup.kind) {
    case 'unsure':
      return { answer: 'unsure', detail: lookup.doubt.reason };
    case 'absent':
      return { answer: 'absent', detail: `no step has \`${name.text}\`` };
    case 'ambiguous':
      return {
        answer: 'absent',
        detail: `it could be ${lookup.picks.map(({ candidate }) => qualifiedName(candidate)).join(' or ')}`,
      };
    case 'variant':
      return { answer: 'found', detail: `the variant \`${lookup.variant.adt.name}::${name.text}\`` };
    default: {
      const { pick } = lookup;
      const what =
        'candidate' in pick
          ? `${qualifiedName(pick.candidate)} on \`${infer.show(pick.selfType)}\``
          : `a field of type \`${infer.show(pick.ty)}\``;
      return lookup.kind === 'found'
        ? { answer: 'found', detail: what }
        : { answer: 'absent', detail: `${what}, which is private` };
    }
  }
}

function qualifiedName({ member }: Candidate): string {
  const { owner } = member;
  return `\`${owner?.kind === 'impl' ? display(selfTypeOf(owner)) : (owner?.name ?? '')}::${member.name}\``;
}
