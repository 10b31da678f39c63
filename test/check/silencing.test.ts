import { program } from '../support/programs.js';

program(
  'miscall-ignore silences the named rules on its line, or from right above it',
  `
  pub fn run(text: &str) {
      text.len; // miscall-ignore method-as-field //~ E0615
      // miscall-ignore unknown-method, unknown-field
      // The reason may follow.
      #[allow(unused)]
      (text.absent(), text.absent); //~ E0599 //~ E0609
  }
  `,
);

program(
  'it reaches no other rule or line, and is not read from a string',
  `
  pub fn run(text: &str) {
      text.len; // miscall-ignore unknown-method //~ method-as-field
      text.len; // miscall-ignore //~ method-as-field
      text.len; // miscall-ignore method-as-field //~ E0615
      text.len; //~ method-as-field
      // miscall-ignore method-as-field

      text.len; //~ method-as-field
      (text.len, "// miscall-ignore method-as-field"); //~ method-as-field
      // miscall-ignore private-field-call
      String::new().vec; //~ private-field
  }
  `,
);
