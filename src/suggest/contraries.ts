// Names that are near each other in spelling and far apart in meaning, such as `subscribe` and `unsubscribe`.

/** The words of a group exclude each other. */
const GROUPS: readonly (readonly string[])[] =
  `min max, minimum maximum, first last, le be ne, lt le gt ge eq ne, get set,
  getter setter, add sub mul div rem, and or xor not, left right, start end, begin end, row col, rows cols, src dst, rx tx,
  in out, on off, lo hi, low high, lower upper, lowercase uppercase, sin cos tan, sinh cosh tanh, shl shr, ok err, push pop,
  read write, reader writer, readable writable, mut ref, to from, into from, up down, next prev, head tail, old new, any all,
  some none, positive negative, pos neg, before after, open close, send recv, req res, request response, inner outer,
  lhs rhs, asc desc, ceil floor, ones zeros, width height, lat lon, ms us ns, millis micros nanos, kb mb gb, tcp udp,
  stdin stdout stderr, rgb bgr, rgba bgra argb, hsl hsv, uid gid pid, ser de, http https`
    .split(',')
    .map((group) => group.trim().split(/\s+/));

/** Before a stem, each of these gives another meaning than none, or than any other. */
const PREFIXES = 'un in im il ir de dis non anti en ex re pre post sub super over under up down out at inter'.split(
  ' ',
);
/** Prefixes of one letter are more often a slip, so they count only before these stems. */
const SHORT_PREFIXED =
  /^([lr]?(find|split|splitn|fold|position|matches|match|chunks|shift|trim|strip|pad|hs|value)|a?(sync|symmetric|sin|cos|tan)|[ui]?size|u?int)$/;
const NEGATIONS = new Set(['no', 'not', 'non', 'un']);
/** A shorter stem is shared by chance. */
const MIN_STEM = 3;

export function areContraries(written: string, name: string): boolean {
  const [ours, theirs] = [wordsIn(written), wordsIn(name)];
  if (digitsOf(written) !== digitsOf(name) && digitsOf(written) !== '' && digitsOf(name) !== '') return true;
  const onlyOurs = ours.filter((word) => !theirs.includes(word));
  const onlyTheirs = theirs.filter((word) => !ours.includes(word));
  if (onlyOurs.length + onlyTheirs.length === 0) return isTurnedRound(ours, theirs);
  if (onlyOurs.length === 0 || onlyTheirs.length === 0)
    return [...onlyOurs, ...onlyTheirs].some((word) => NEGATIONS.has(word));
  return (
    ours.length === theirs.length && onlyOurs.some((word) => onlyTheirs.some((other) => areContraryWords(word, other)))
  );
}

export function wordsIn(name: string): string[] {
  return name
    .split(/_|(?<=\p{Ll})(?=\p{Lu})/u)
    .filter((word) => word !== '')
    .map((word) => word.toLowerCase());
}

function digitsOf(name: string): string {
  return name.replace(/\D/g, '');
}

/** As `rgb_to_hex` and `hex_to_rgb` are. */
function isTurnedRound(ours: readonly string[], theirs: readonly string[]): boolean {
  const link = ours.findIndex(
    (word, index) => index > 0 && index < ours.length - 1 && /^(to|from|into|per|by|of|in)$/.test(word),
  );
  return link >= 0 && theirs.slice(theirs.indexOf(ours[link] ?? '')).includes(ours[link - 1] ?? '');
}

function areContraryWords(one: string, other: string): boolean {
  if (GROUPS.some((group) => group.includes(one) && group.includes(other))) return true;
  // Axes and channels, as in `pos_x` and `dx`, and the kinds of number.
  if ([one, other].every((word) => /^(d?[a-z]|[iuf](\d+|size))$/.test(word) && word.length === one.length)) return true;
  if (
    [one, other].every((word) => SHORT_PREFIXED.test(word)) &&
    stemsOf(one, ['l', 'r', 'a', 'u', 'i']).some((stem) => other.endsWith(stem))
  )
    return true;
  const theirs = stemsOf(other, PREFIXES);
  return stemsOf(one, PREFIXES).some((stem) => stem.length >= MIN_STEM && theirs.includes(stem));
}

/** The word itself, and what is left without each prefix that it has. */
function stemsOf(word: string, prefixes: readonly string[]): string[] {
  return [word, ...prefixes.flatMap((prefix) => (word.startsWith(prefix) ? word.slice(prefix.length) : []))];
}
