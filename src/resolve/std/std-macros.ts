// The std index holds no macros. These definitions give their arguments the same types as std's own do.

export const DECLARATIVE_MACROS: Readonly<Record<string, string>> = {
  write: `($out:expr, $($format:tt)*) => { $out.write_fmt($crate::format_args!($($format)*)) }`,
  writeln: `($out:expr $(, $($format:tt)*)?) => { $out.write_fmt($crate::format_args!($($($format)*)?)) }`,
  assert_eq: comparison('=='),
  assert_ne: comparison('=='),
  debug_assert_eq: comparison('=='),
  debug_assert_ne: comparison('=='),
  matches: `($value:expr, $pattern:pat $(if $guard:expr)? $(,)?) => { match $value { $pattern $(if $guard)? => true, _ => false } }`,
  assert_matches: patternAssertion(),
  debug_assert_matches: patternAssertion(),
  dbg: `() => { () };
    ($value:expr $(,)?) => { match $value { shown => { $crate::eprintln!("{:?}", shown); shown } } };
    ($($value:expr),+ $(,)?) => { ($($crate::dbg!($value)),+,) }`,
  try: `($result:expr $(,)?) => { $result? }`,
  ready: `($poll:expr) => {
    match $poll { $crate::task::Poll::Ready(value) => value, _ => return $crate::task::Poll::Pending } }`,
  pin: `($value:expr $(,)?) => { unsafe { $crate::pin::Pin::new_unchecked(&mut { $value }) } }`,
  addr_of: `($place:expr) => { &raw const $place }`,
  addr_of_mut: `($place:expr) => { &raw mut $place }`,
  thread_local: `($($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = $value:expr);* $(;)?) => {
    $($(#[$attribute])* $visibility const $name: $crate::thread::LocalKey<$type> = { let _: $type = $value; loop {} };)* }`,
};

function comparison(operator: string): string {
  return `($left:expr, $right:expr $(, $($format:tt)*)?) => {
    match (&$left, &$right) {
      (left, right) => if *left ${operator} *right { $crate::print!("{:?}{:?}", left, right); $($crate::panic!($($format)*))? }
    } }`;
}

function patternAssertion(): string {
  return `($value:expr, $pattern:pat $(if $guard:expr)? $(, $($format:tt)*)?) => {
    match $value { $pattern $(if $guard)? => {} ref other => { $crate::print!("{:?}", other); $crate::panic!($($($format)*)?) } } }`;
}

/** Known everywhere without an import. Those that are not declared above are built into the type checker. */
export const PRELUDE_MACROS: ReadonlySet<string> = new Set(
  `assert assert_eq assert_ne cfg cfg_select column compile_error concat dbg debug_assert debug_assert_eq
  debug_assert_ne env eprint eprintln file format format_args include include_bytes include_str
  is_x86_feature_detected line matches module_path option_env panic print println stringify thread_local todo try
  unimplemented unreachable vec write writeln`.split(/\s+/),
);

/** Each derive with the path of the trait that it implements. */
export const BUILTIN_DERIVES: ReadonlyMap<string, string> = new Map(
  [
    'clone::Clone',
    'marker::Copy',
    'fmt::Debug',
    'default::Default',
    'cmp::Eq',
    'hash::Hash',
    'cmp::Ord',
    'cmp::PartialEq',
    'cmp::PartialOrd',
  ].map((path) => [path.slice(path.lastIndexOf(':') + 1), `core::${path}`]),
);

export const BUILTIN_ATTRIBUTES: ReadonlySet<string> = new Set(['test', 'bench', 'derive', 'global_allocator']);
