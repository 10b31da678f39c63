// The types that hold a value which the dot does not reach, and how each is opened.
import { fit } from '../infer/method/confirm.js';
import { probeMethod } from '../infer/method/probe.js';
import { signatureOf } from '../types/signatures.js';
import { type AdtTy, argAt, type Ty } from '../types/ty.js';
import { awaitedType, guardIn } from '../verify/locks.js';
import { normalised } from '../verify/normalised.js';
import type { MemberMistake } from './mistake.js';
import { code } from './wording.js';

export interface Wrapper {
  readonly noun: string;
  readonly inner: Ty;
  /** What to write after the receiver, from the most natural down. */
  readonly openers: readonly string[];
  /** For when none of them compiles. */
  readonly advice: string;
  /** Whether opening it gives a guard. */
  readonly isGuarded: boolean;
}

/** The methods that give a guard, those for reading first. */
const OPENERS = ['read', 'borrow', 'lock', 'write', 'borrow_mut'];

export function wrapperOf(mistake: MemberMistake, ty: Ty): Wrapper | undefined {
  const { lang } = mistake.infer;
  if (lang.is(ty, 'Option') || lang.is(ty, 'Result'))
    return fallible(mistake, ty, lang.is(ty, 'Option') ? 'Option' : 'Result');
  return (ty.kind === 'adt' ? guarded(mistake, ty) : undefined) ?? future(mistake, ty);
}

/** A lock or a cell of any crate. */
function guarded({ infer, body }: MemberMistake, ty: AdtTy): Wrapper | undefined {
  const ways = OPENERS.flatMap((name) => {
    const lookup = ty.args.length > 0 ? probeMethod(infer, { steps: [ty], doubt: undefined }, name) : undefined;
    const pick = lookup?.kind === 'found' ? lookup.pick : undefined;
    const member = pick?.candidate.source.kind === 'impl' ? pick.candidate.member : undefined;
    if (!pick || member?.kind !== 'fn' || member.item.params.length > 0) return [];
    const output = infer.table.probe(() =>
      normalised(infer, signatureOf(member).output, fit(infer, pick.candidate, pick.selfType, 'method')?.args ?? []),
    );
    const guard = guardIn(body, output);
    const ending = guard?.isAsync ? '.await' : output.head === guard?.ty.head ? '' : '.unwrap()';
    return guard ? [{ call: `.${name}()`, ending, guard }] : [];
  });
  return (
    ways[0] && {
      noun: code(ty.head.name),
      inner: ways[0].guard.contents,
      openers: ways.map(({ call, ending }) => call + ending),
      advice: `${ways.map(({ call }) => code(call)).join(' or ')} gives a guard through which the value can be used`,
      isGuarded: true,
    }
  );
}

function fallible({ infer, site }: MemberMistake, ty: Ty, name: 'Option' | 'Result'): Wrapper {
  const canPropagate = site.returnType !== undefined && infer.lang.is(infer.table.resolve(site.returnType), name);
  const endings = canPropagate ? ['?', '.unwrap()'] : ['.unwrap()'];
  const absent = name === 'Option' ? 'there is none' : 'it is an error';
  return {
    noun: code(name),
    inner: argAt(ty, 0),
    openers: endings.flatMap((ending) => ['', '.as_ref()', '.as_mut()'].map((view) => view + ending)),
    advice: `take the value out first, with ${code('match')}, ${code('if let')} or ${code('?')}, and say what happens when ${absent}`,
    isGuarded: false,
  };
}

function future({ body, site }: MemberMistake, ty: Ty): Wrapper | undefined {
  const inner = awaitedType(body, ty);
  if (!inner) return undefined;
  const advice = site.isAsync
    ? `wait for the value with ${code('.await')}`
    : `${code('.await')} gives the value, but only inside an ${code('async')} function or block`;
  return { noun: 'future', inner, openers: site.isAsync ? ['.await'] : [], advice, isGuarded: false };
}
