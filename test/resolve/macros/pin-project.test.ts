import { expect, it } from 'vitest';
import { checkProgram } from '../../support/programs.js';

// rustc cannot build these here, as the real macro is not at hand.
function check(source, packageName = 'pin-project') {
  return checkProgram(`
  use std::pin::Pin;
  use pin_project::pin_project;
  ${source}
  //- Cargo.toml
  [package]
  name = "app"
  version = "0.1.0"
  edition = "2021"
  [dependencies]
  pin_project = { package = "${packageName}", version = "1" }
  `);
}

const receiversOf = ({ sites }, name) => sites.filter(({ member }) => member === name).map((site) => site.receiverType);
const TIMED = `#[pin_project] pub struct Timed<F> { #[pin] inner: F, laps: Vec<u8> }`;

it('projects pinned fields to pins, and others to references', () => {
  const result = check(`${TIMED}
  fn f(timed: Pin<&mut Timed<u8>>) { let this = timed.project(); this.inner.probe(); this.laps.probe(); }
  fn g(timed: Pin<&Timed<u8>>) { let this = timed.project_ref(); this.inner.probe(); this.laps.probe(); }`);
  expect(receiversOf(result, 'probe')).toEqual(['Pin<&mut u8>', '&mut Vec<u8>', 'Pin<&u8>', '&Vec<u8>']);
});

it('reports a called field of a projection, and a projection that is not called', () => {
  const { findings } = check(`${TIMED}
  fn f(timed: Pin<&mut Timed<u8>>) { timed.project().laps().push(1); }
  fn g(timed: Pin<&mut Timed<u8>>) { let this = timed.project; }`);
  expect(findings.map(({ rule, fix }) => [rule, fix !== null])).toEqual([
    ['field-as-method', true],
    ['method-as-field', true],
  ]);
  expect(JSON.stringify(findings)).not.toContain('<generated>');
});

it("declares an enum's projection under the name that it is given", () => {
  const result = check(`#[pin_project(project = StateProj)] enum State<F> { Running(#[pin] F), Done { code: u8 } }
  fn f(state: Pin<&mut State<char>>) {
      match state.project() { StateProj::Running(f) => f.probe(), StateProj::Done { code } => code.probe() };
  }`);
  expect(receiversOf(result, 'probe')).toEqual(['Pin<&mut char>', '&mut u8']);
});

it.each([
  ['mentions `Self`', 'struct Timed<F> { #[pin] inner: F, next: Option<Box<Self>> }', 'pin-project'],
  ['pins under a condition', 'struct Timed<F> { #[cfg_attr(unix, pin)] inner: F }', 'pin-project'],
  ["has another crate's attribute", 'struct Timed<F> { inner: F }', 'other'],
])('is unsure of a type that %s', (_name, item, packageName) => {
  const source = `#[pin_project] ${item} fn f(timed: Pin<&mut Timed<u8>>) { timed.project().inner(); }`;
  expect(check(source, packageName).sites.map(({ answer }) => answer)).toEqual(['unsure', 'unsure']);
});
