// The parts from which fix-matrix.full.test.ts puts its programs together.

export const FIELDS: Readonly<Record<string, string>> = {
  count: 'u32',
  name: 'String',
  list: 'Vec<String>',
  maybe: 'Option<String>',
  token: 'Token',
  label: "&'static str",
};

export const DECLARATIONS = `use std::{cell::RefCell, rc::Rc, sync::Mutex};
pub struct Token(pub u8);
pub struct Pet { ${Object.entries(FIELDS)
  .map(([name, type]) => `pub ${name}: ${type}`)
  .join(', ')} }
impl Pet { pub fn look(&self) {} pub fn change(&mut self) {} pub fn with<T>(&mut self, _: T) {} }
pub struct Guarded { pub pet: Pet }
impl Drop for Guarded { fn drop(&mut self) {} }
pub fn make() -> Pet { loop {} }
pub fn take<T>(_: T) {}
pub fn pair<A, B>(_: A, _: B) {}
pub fn text(_: &str) {}
pub fn forever(_: &'static str) {}
pub fn repeat<T>(_: impl Fn() -> T) {}
pub fn often<T>(_: impl FnMut() -> T) {}
pub fn once<T>(_: impl FnOnce() -> T) {}
pub fn lasting<T: 'static>(_: T) {}
pub fn lazily<T: 'static>(_: impl FnOnce() -> T) {}
pub fn holds<T>(_: T) -> bool { true }
pub fn often_async<T>(_: impl AsyncFnMut() -> T) {}
pub fn repeat_async<T>(_: impl AsyncFn() -> T) {}
pub trait Thing {}
impl<T> Thing for T {}`;

const CHANGES = /\$R\.(change|with)|&mut \$R/;

/** `excludes` matches the uses that are wrong for the receiver, whatever is done about the call. */
export const RECEIVERS: readonly { parameter: string; setUp?: string; value: string; excludes?: RegExp }[] = [
  { parameter: 'pet: Pet, _: &u8', value: 'pet', excludes: CHANGES },
  { parameter: 'mut pet: Pet, _: &u8', value: 'pet' },
  { parameter: 'pet: &Pet', value: 'pet', excludes: CHANGES },
  { parameter: 'mut pet: &mut Pet', value: 'pet' },
  { parameter: 'mut pet: Box<Pet>, _: &u8', value: 'pet' },
  { parameter: 'pet: Rc<Pet>, _: &u8', value: 'pet', excludes: CHANGES },
  { parameter: 'pets: &mut Vec<Pet>', value: 'pets[0]', excludes: /take\(\$R\)/ },
  { parameter: 'mut outer: Guarded, _: &u8', value: 'outer.pet', excludes: /take\(\$R\)/ },
  { parameter: '_: &u8', value: 'make()' },
  { parameter: '_: &u8', setUp: 'let mut pet = make();', value: 'pet' },
  { parameter: '_: &u8', setUp: 'let mut home = make(); let mut pet = &mut home;', value: 'pet', excludes: /spawn/ },
  { parameter: 'cell: &RefCell<Pet>', value: 'cell.borrow_mut()', excludes: /spawn|move \|\| async/ },
  { parameter: 'lock: &Mutex<Pet>', setUp: 'let mut pet = lock.lock().unwrap();', value: 'pet' },
];

/** `@` is the mistaken call, `$R` its receiver and `$T` the field's type. */
export const USES: readonly { fields?: string[]; output?: string; body: string }[] = [
  { body: 'take(@);' },
  { body: 'take(@); take(@);' },
  { body: 'pair(@, @);' },
  { body: 'take(@); $R.look();' },
  { body: 'let a = @; $R.look(); take(a);' },
  { body: 'let a = @; $R.change(); take(a);' },
  { body: 'let a = &@; $R.change(); take(a);' },
  { body: 'let a = &@; take(a); $R.change();' },
  { body: 'let a = &mut @; $R.look(); take(a);' },
  { body: 'let a: &$T = @; take(a);' },
  { body: 'let a: &mut $T = @; take(a);' },
  { body: 'let a: $T = @; take(a); $R.look();' },
  { body: 'let a; { a = &@; } take(a);' },
  { body: 'let a = { let b = &@; b }; $R.change(); take(a);' },
  { body: 'let a = if true { &@ } else { return }; $R.change(); take(a);' },
  { body: 'let a = (1, Some(&@)); $R.change(); take(a);' },
  { body: '$R.with(@);' },
  { body: '$R.with(&@);' },
  { body: 'for _ in 0..2 { take(@); }' },
  { body: 'loop { take(@); break; }' },
  { body: "'a: loop { loop { take(@); continue 'a; } }" },
  { body: 'while $R.count > 0 { if true { take(@); return; } }' },
  { body: 'if true { take(@); } else { $R.look(); }' },
  { body: 'if true { take(@); } $R.look();' },
  { body: 'match 1 { 1 => take(@), _ => $R.look() }' },
  { body: 'if true { take(@); panic!() } $R.look();' },
  { body: 'let Some(_) = Some(1) else { take(@); return }; $R.look();' },
  { body: 'assert!(true, "{}", { take(@); 1 }); $R.look();' },
  { body: 'let mut all = Vec::new(); for _ in 0..2 { all.push(&@); $R.change(); }' },
  { body: 'let all = vec![&@]; $R.change(); take(all);' },
  { body: 'repeat(|| @);' },
  { body: 'often(|| @);' },
  { body: 'once(|| @);' },
  { body: 'once(|| @); $R.look();' },
  { body: 'once(move || @); $R.look();' },
  { body: 'repeat(move || &@);' },
  { body: 'often(|| &mut @);' },
  { body: 'let get = || @; get(); get();' },
  { body: 'let get = || take(&@); $R.change(); get();' },
  { body: 'let boxed: Box<dyn Fn()> = Box::new(|| take(@)); boxed();' },
  { body: 'let later = async { take(@) }; $R.change(); take(later);' },
  { body: 'std::thread::spawn(|| take(&@));' },
  { body: 'let a = &@; std::thread::spawn(move || take(a));' },
  { body: 'lasting(@);' },
  { body: 'lasting((1, Some(@)));' },
  { body: 'let a = @; lasting(move || take(a));' },
  { body: 'let a = @; lasting(async move { take(a) });' },
  { body: 'lazily(|| @);' },
  { body: 'let a = || @; lazily(a);' },
  { body: 'lasting::<Box<dyn Thing>>(Box::new(@));' },
  { body: 'let a: Rc<dyn std::any::Any> = Rc::new(@); take(a);' },
  { body: 'take(std::any::Any::type_id(&@));' },
  { body: 'let mut all: Vec<Box<dyn Thing>> = Vec::new(); all.push(Box::new(@)); lasting(all);' },
  { body: 'match 1 { 1 if holds(@) => {} _ => $R.look() }' },
  { body: 'match Some(make()) { Some(a) if holds(@) => take(a), _ => {} }' },
  { body: 'match @ { a if holds(&a) => take(a), b => take(b) }' },
  { body: 'match $R.count { 1 if holds(&mut @) => {} _ => {} }' },
  { body: 'often_async(async || @);' },
  { body: 'often_async(async || take(&mut @));' },
  { body: 'often_async(async || &mut @);' },
  { body: 'repeat_async(async move || take(@));' },
  { body: 'repeat_async(async || take(&mut @));' },
  { body: 'often(|| async { take(&mut @) });' },
  { body: 'often(move || async { take(&@) });' },
  { body: 'often(|| async move { take(@) });' },
  { body: 'often(|| || take(&mut @));' },
  { body: 'let mut a = async || take(&mut @); let b = a(); let c = a(); pair(b, c);' },
  { body: 'let held = &$R; take(@); take(held);' },
  { body: 'let held = &mut $R; take(@); take(held);' },
  { body: 'take($R); take(@);' },
  { body: '@ = todo!();' },
  { body: 'std::mem::swap(&mut @, &mut @);' },
  { output: '$T', body: '@' },
  { output: '&$T', body: '@' },
  { output: '&mut $T', body: '@' },
  { output: "&'static $T", body: '@' },
  { output: 'Option<&$T>', body: 'if true { return Some(@); } $R.change(); None' },
  { output: 'impl Sized', body: '&@' },
  { fields: ['name', 'label'], body: 'text(@);' },
  { fields: ['name', 'label'], body: 'forever(@);' },
  { fields: ['name', 'label'], body: "let a: &'static str = @; take(a);" },
  { fields: ['name', 'label'], body: 'let a = @.trim(); $R.change(); take(a);' },
  { fields: ['name', 'label'], body: 'println!("{} {:?}", @, $R.change());' },
  { fields: ['name', 'label'], body: 'assert_eq!(@, "a"); $R.look();' },
  { fields: ['name', 'label'], output: "&'static str", body: '@' },
  { fields: ['name', 'label'], output: '&str', body: '@.trim()' },
  { fields: ['name'], body: 'take(@ + "a"); $R.look();' },
  { fields: ['name'], body: "@.push('a');" },
  { fields: ['name'], body: "repeat(|| @.push('a'));" },
  { fields: ['name'], body: "let add = || @.push('a'); add();" },
  { fields: ['count'], body: '@ += 1;' },
  { fields: ['count'], body: 'take(@ == 5_000_000_000);' },
  { fields: ['count'], body: 'take(@ == -1);' },
  { fields: ['count'], body: 'take(-@);' },
  { fields: ['count'], body: 'take(@ << 40);' },
  { fields: ['count'], body: 'take(*@ + 1);' },
  { fields: ['list'], body: 'for each in @ { take(each); } $R.look();' },
  { fields: ['list'], body: 'for each in @.iter() { $R.change(); take(each); }' },
  { fields: ['list'], body: 'for each in @.iter() { take(*each); }' },
  { fields: ['list'], body: 'take(@[0]);' },
  { fields: ['list'], body: '@.push(@[0].clone());' },
  { fields: ['list'], body: '@.retain(|each| { $R.look(); each.is_empty() });' },
  { fields: ['list'], body: 'let gone = @.drain(..); $R.look();' },
  { fields: ['list'], body: '@.sort_by_key(|each| each.trim());' },
  { fields: ['list'], body: 'if let [first, ..] = @[..] { take(first); }' },
  { fields: ['maybe'], body: 'take(@.unwrap()); $R.look();' },
  { fields: ['maybe'], body: 'take(@.take());' },
  { fields: ['maybe'], body: 'if let Some(a) = @ { $R.look(); take(a); }' },
  { fields: ['maybe'], body: 'if let Some(ref mut a) = @ { $R.look(); take(a); }' },
  { fields: ['maybe'], body: 'while let Some(a) = @ { take(a); }' },
  { fields: ['maybe'], body: 'match @ { Some(ref a) => { $R.change(); take(a) } None => {} }' },
  { fields: ['maybe'], body: 'match @ { Some(_) => {} }' },
  { fields: ['maybe'], body: 'let Some(a) = @; take(a);' },
  { fields: ['maybe'], output: 'Option<&str>', body: '@' },
  { fields: ['maybe'], output: 'Option<usize>', body: 'Some(@?.len())' },
];
