import { program } from '../support/programs.js';

program(
  'functions and constants get the near name',
  `
  pub struct Canvas;
  impl Canvas {
      pub const MAX_SIDE: u32 = 1;
      pub fn blank() -> Self { Canvas }
  }
  pub fn run() {
      let _: Vec<u8> = Vec::with_capcity(1); //~ unknown-associated-item ~> Vec::with_capacity(1)
      let _ = Canvas::MAX_SIDES; //~ unknown-associated-item ~> Canvas::MAX_SIDE;
      let _ = u8::MAXX; //~ unknown-associated-item ~> u8::MAX;
      let _ = Canvas::new(); //~ unknown-associated-item nofix says: its functions are blank
      let _ = Canvas::default(); //~ unknown-associated-item nofix says: #[derive(Default)]
  }
  `,
);

program(
  'variants get the near name, in expressions and patterns',
  `
  pub enum Colour { Green, Grey(u8), Custom { hue: u8 } }
  pub fn make() -> [Colour; 3] {
      [
          Colour::Gren, //~ unknown-associated-item ~> Colour::Green,
          Colour::Gren(1), //~ unknown-associated-item ~> Colour::Grey(1)
          Colour::Custon { hue: 1 }, //~ unknown-associated-item ~> Colour::Custom { hue: 1 }
      ]
  }
  pub fn read(colour: Colour) {
      if let Colour::Gery(_) = colour {} //~ unknown-associated-item ~> Colour::Grey(_)
      if matches!(colour, Colour::green) {} //~ unknown-associated-item ~> Colour::Green)
      if let Colour::Purple = colour {} //~ unknown-associated-item nofix says: it has Green, Grey and Custom
  }
  `,
);

program(
  'a fix in a pattern leaves no value out',
  `
  pub enum Light { Red, Green, Amber }
  pub fn complete(light: Light) {
      match light { Light::Red | Light::Amber => {} Light::Gren => {} } //~ unknown-associated-item ~> Light::Green
  }
  pub fn incomplete(light: Light) {
      match light { Light::Red => {} Light::Gren => {} } //~ unknown-associated-item nofix
  }
  `,
);
