// Edits to a copy of std's source that make rustdoc list what it would leave out. They need not keep the code
// compiling, since rustdoc does not check function bodies.

export const CARRIER = 'ImplCarrier';

export const CARRIER_DECLARATION = `\npub(crate) struct ${CARRIER}<T: ?Sized>(*const T);\n`;

/** An inherent impl with a one-line header: its start, its indentation, its self type and its body. */
const INHERENT_IMPL = /^(( *)impl(?:<[^\n]*?>)? )((?:(?! for )[^\n])+?)( \{\n.*?^\2\})/gms;

/** A required trait method that one target has: its `cfg`, then any further attributes and its signature. */
const ONE_TARGET_ONLY = /^ {4}#\[cfg\(target_(?:os|env) = "\w+"\)\]\n((?: {4}#\[.*\n)* {4}fn [^{]*?);$/gm;

export function patchSource(source: string): string {
  // A default body keeps this target's impls complete.
  return moveImplsOntoCarrier(source).replace(ONE_TARGET_ONLY, '$1 { loop {} }');
}

/**
 * The JSON lists an inherent impl only under a type that its own crate declares, which loses `impl dyn Any` and alloc's
 * `impl<T> [T]`, `impl str` and `impl CStr`. They move onto a local type, which the generator unwraps again.
 */
function moveImplsOntoCarrier(source: string): string {
  return source.replace(INHERENT_IMPL, (whole: string, ...groups: [string, string, string, string]): string => {
    const [start, , selfType, body] = groups;
    const unlisted = selfType.startsWith('dyn ') || body.includes('#[rustc_allow_incoherent_impl]');
    return unlisted ? `${start}crate::${CARRIER}<${selfType}>${body}` : whole;
  });
}
