// Rustdoc's JSON lists an inherent impl only under a type that its own crate declares. That loses `impl dyn Any` and
// alloc's `impl<T> [T]`, `impl str` and `impl CStr`. Rustdoc does not check function bodies, so in a copy of the source
// such impls are moved onto a local type, `Carrier<[T]>`, which the generator unwraps again.

export const CARRIER = 'ImplCarrier';

export const CARRIER_DECLARATION = `\npub(crate) struct ${CARRIER}<T: ?Sized>(*const T);\n`;

/** An unindented inherent impl with a one-line header: its start, its self type and its body. */
const INHERENT_IMPL = /^(impl(?:<[^\n]*?>)? )((?:(?! for )[^\n])+?)( \{\n.*?^\})/gms;

export function moveImplsOntoCarrier(source: string): string {
  return source.replace(INHERENT_IMPL, (whole: string, start: string, selfType: string, body: string): string => {
    const unlisted = selfType.startsWith('dyn ') || body.includes('#[rustc_allow_incoherent_impl]');
    return unlisted ? `${start}crate::${CARRIER}<${selfType}>${body}` : whole;
  });
}
