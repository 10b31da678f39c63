import { program } from '../support/programs.js';

program(
  'the field is never suggested, and a visible getter is',
  `
  mod bank {
      pub struct Account { balance: u64, pin: u16, open: bool, audit: fn() }
      impl Account {
          pub fn get_balance(&self) -> u64 { self.balance }
          pub fn is_open(&self) -> bool { self.open }
          fn get_pin(&self) -> u16 { self.pin }
      }
  }
  pub fn read(account: &bank::Account) {
      let _ = account.balance(); //~ private-field-call ~> account.get_balance() says: private field of Account
      let _ = account.open(); //~ private-field-call ~> account.is_open()
      let _ = account.pin(); //~ private-field-call nofix says: only the module bank can use the field
      account.audit(); //~ private-field-call nofix
  }
  `,
);

program(
  'visibility is judged from the place of the call',
  `
  pub mod outer {
      pub mod inner { pub struct Gauge { pub(super) level: u8, pub(crate) limit: u8 } }
      pub fn near(gauge: &inner::Gauge) -> u8 { gauge.level() } //~ field-as-method => gauge.level }
  }
  pub fn far(gauge: &outer::inner::Gauge) {
      let _ = gauge.level(); //~ private-field-call nofix
      let _limit = gauge.limit(); //~ field-as-method => gauge.limit;
  }
  `,
);
