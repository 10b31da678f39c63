// A member access as `miscall why` shows it.
import type { TypeDiagnostic } from '../infer/diagnostics.js';
import type { Candidate, Site } from '../infer/facts.js';
import type { Inference } from '../infer/inference.js';
import { autoderef } from '../infer/method/autoderef.js';
import type { Doubt } from '../resolve/unread/doubt.js';
import { display } from '../types/display.js';
import { selfTypeOf } from '../types/lower/items.js';
import type { Ty } from '../types/ty.js';
import { describeCause, describeTypeError } from './describe.js';
import type { SiteExplanation } from './request.js';
import type { Verdict } from './verdicts.js';

export function explain({ infer, sites: [site], doubt }: Verdict): SiteExplanation {
  const { file, start, end, text } = site.name;
  const steps = allSteps(infer, site).map((step) => infer.show(step));
  return {
    file: file.path,
    range: { start: file.positionAt(start), end: file.positionAt(end) },
    member: text,
    kind: site.kind,
    receiverType: steps[0] ?? '_',
    steps,
    ...(doubt === undefined ? outcomeOf(infer, site) : { answer: 'unsure', detail: describeDoubt(doubt) }),
  };
}

/** A lookup that succeeds on the type itself does not ask what that dereferences to, but a reader may want to know. */
function allSteps(infer: Inference, { kind, steps, lookup, context }: Site): readonly Ty[] {
  const [receiver] = steps;
  if (kind === 'path' || lookup.kind !== 'found' || !receiver) return steps;
  return infer.within(context, () =>
    infer.table.probe(() => autoderef(infer, receiver).steps.map((step) => infer.table.resolve(step))),
  );
}

function describeDoubt(doubt: Doubt | TypeDiagnostic): string {
  return 'cause' in doubt ? describeCause(doubt.cause) : `the function has a type error: ${describeTypeError(doubt)}`;
}

function outcomeOf(infer: Inference, { lookup, name }: Site): Pick<SiteExplanation, 'answer' | 'detail'> {
  switch (lookup.kind) {
    case 'unsure':
      return { answer: 'unsure', detail: describeCause(lookup.doubt.cause) };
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
