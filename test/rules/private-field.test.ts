import { program } from '../support/programs.js';

program(
  'a read gets the visible getter',
  `
  mod bank {
      pub struct Account { balance: u64, owner: String, limit: u64, pin: u16 }
      impl Account {
          pub fn balance(&self) -> u64 { self.balance }
          pub fn owner(&self) -> &str { &self.owner }
          pub fn get_limit(&self) -> u64 { self.limit }
          fn pin(&self) -> u16 { self.pin }
      }
  }
  pub fn run(account: &bank::Account, list: Vec<u8>) {
      let _ = account.balance; //~ private-field => account.balance(); says: private to the module bank
      let _ = account.limit; //~ private-field ~> account.get_limit()
      let _: &str = &account.owner; //~ private-field ~> = account.owner();
      let _: String = account.owner; //~ private-field ~> account.owner().to_owned()
      let _ = account.pin; //~ private-field nofix
      let _ = list.len; //~ private-field => list.len();
  }
  `,
);

program(
  'a write has no fix',
  `
  mod bank {
      pub struct Account { balance: u64, log: Vec<u8> }
      impl Account {
          pub fn balance(&self) -> u64 { self.balance }
          pub fn set_balance(&mut self, _: u64) {}
          pub fn log(&self) -> Vec<u8> { self.log.clone() }
      }
  }
  pub fn run(account: &mut bank::Account) {
      account.balance = 1; //~ private-field nofix says: account.set_balance(...)
      account.balance += 1; //~ private-field nofix
      let _ = &mut account.balance; //~ private-field nofix
      account.log[0] = 1; //~ private-field nofix
      account.log.push(1); //~ private-field nofix
  }
  `,
);
