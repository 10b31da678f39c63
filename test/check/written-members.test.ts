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
