import { program } from '../support/programs.js';

program(
  'both traits are named, each with its call',
  `
  pub trait Pilot { fn fly(&self) {} fn name() {} }
  pub trait Wizard { fn fly(&self) {} fn name() {} }
  pub struct Human;
  impl Pilot for Human {}
  impl Wizard for Human {}
  pub fn run<T: Pilot + Wizard>(human: Human, other: &T) {
      human.fly(); //~ ambiguous-method nofix says: Pilot::fly(&human) or Wizard::fly(&human)
      other.fly(); //~ ambiguous-method nofix says: both Pilot and Wizard
      Human::name(); //~ ambiguous-method nofix says: <Human as Pilot>::name or <Human as Wizard>::name
  }
  `,
);

program(
  'the only call that compiles is offered as a guess',
  `
  pub trait Pilot { fn fly(&self, _height: u8) {} }
  pub trait Wizard { fn fly(&self) {} }
  impl Pilot for u8 {}
  impl Wizard for u8 {}
  pub fn run(value: u8) {
      value.fly(3); //~ ambiguous-method ~> Pilot::fly(&value, 3)
  }
  `,
);

program(
  'an inherent method, an earlier step or a trait out of scope is no alternative',
  `
  pub trait Pilot { fn fly(&self) {} fn land(self) where Self: Sized {} }
  pub trait Wizard { fn fly(&self) {} fn land(&self) {} }
  mod far { pub trait Bird { fn land(self) where Self: Sized {} } impl Bird for super::Human {} }
  pub struct Human;
  impl Human { fn fly(&self) {} }
  impl Pilot for Human {}
  impl Wizard for Human {}
  pub fn run(human: Human) { human.fly(); human.land(); }
  `,
);
