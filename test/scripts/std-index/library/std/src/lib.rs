#![no_std]
#![feature(staged_api)]
#![stable(feature = "tiny", since = "1.0.0")]

#[stable(feature = "tiny", since = "1.0.0")]
pub use tiny_core::{error, ops};

#[stable(feature = "tiny", since = "1.0.0")]
pub mod prelude {
    #[stable(feature = "tiny", since = "1.0.0")]
    pub use tiny_core::{error::Outcome::*, ops::*};
}

#[stable(feature = "tiny", since = "1.0.0")]
pub mod io {
    #[stable(feature = "tiny", since = "1.0.0")]
    pub struct Error {
        code: i32,
    }
}

#[stable(feature = "tiny", since = "1.0.0")]
pub mod os;
