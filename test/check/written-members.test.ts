import { expect, test } from 'vitest';
import { checkProgram } from '../support/programs.js';

test('the accesses in a body that a macro may rewrite count as unsure, whether or not they are looked up', () => {
  const source = `
  pub struct Dog { pub age: (u8,) }
  #[dog_macros::rewrite]
  pub async fn f(dog: Dog) { dog.age().0; assert!(String::new().is_empty()); std::future::ready(1).await; }
  //- @registry/dog_macros
  `;
  for (const explain of [false, true])
    expect(checkProgram(source, explain)).toMatchObject({ findings: [], stats: { sites: 4, unsure: 4 } });
});

test('a review learns of every line that was not judged, so that it calls nothing there fixed', () => {
  const source = `
  pub fn sure(text: &str) { text.len(); }
  pub fn unread(dog: far::Dog) { dog.age(); }
  #[dog_macros::rewrite]
  pub fn rewritten(text: &str) {
      text.len();
      u8::MAXX;
      let _ = text;
  }
  //- @registry/far
  //- @registry/dog_macros
  `;
  expect(checkProgram(source, false).unsureLines).toEqual(new Map([['src/lib.rs', new Set([2, 5, 6])]]));
});
