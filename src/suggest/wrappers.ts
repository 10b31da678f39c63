// The types that hold a value which the dot does not reach, and how each is opened.
import { argAt, isOpenVar, type Ty } from '../types/ty.js';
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

/** The methods that give a guard, for reading and then for writing. Other crates' types of these names count too. */
const GUARDED: ReadonlyMap<string, readonly string[]> = new Map([
  ['Mutex', ['lock']],
  ['RwLock', ['read', 'write']],
  ['RefCell', ['borrow', 'borrow_mut']],
]);

export function wrapperOf(mistake: MemberMistake, ty: Ty): Wrapper | undefined {
  const { lang } = mistake.infer;
  if (lang.is(ty, 'Option') || lang.is(ty, 'Result'))
    return fallible(mistake, ty, lang.is(ty, 'Option') ? 'Option' : 'Result');
  const methods = ty.kind === 'adt' && ty.args.length > 0 ? GUARDED.get(ty.head.name) : undefined;
  if (ty.kind !== 'adt' || !methods) return future(mistake, ty);
  const isStd = ty.head.stdId !== undefined;
  const endings = isStd ? [ty.head.name === 'RefCell' ? '' : '.unwrap()'] : ['', '.await', '.unwrap()'];
  const calls = methods.map((method) => `.${method}()`);
  return {
    noun: code(ty.head.name),
    inner: argAt(ty, -1),
    openers: calls.flatMap((call) => endings.map((ending) => call + ending)),
    advice: `${calls.map(code).join(' or ')} gives a guard through which the value can be used`,
    isGuarded: isStd,
  };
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

function future({ infer, site }: MemberMistake, ty: Ty): Wrapper | undefined {
  const { table, solver, lang } = infer;
  if (ty.kind === 'ref' || ty.kind === 'unknown' || ty.kind === 'var') return undefined;
  const inner = table.probe(() => {
    const output = table.fresh();
    const { verdict } = solver.prove([
      { kind: 'equals', def: lang.associated('IntoFuture', 'Output'), args: [ty, output] },
    ]);
    return verdict === 'yes' || verdict === 'maybe' ? table.resolve(output) : undefined;
  });
  if (!inner || isOpenVar(inner)) return undefined;
  const advice = site.isAsync
    ? `wait for the value with ${code('.await')}`
    : `${code('.await')} gives the value, but only inside an ${code('async')} function or block`;
  return { noun: 'future', inner, openers: site.isAsync ? ['.await'] : [], advice, isGuarded: false };
}
