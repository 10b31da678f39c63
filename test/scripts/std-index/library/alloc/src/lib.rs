#![no_std]
#![feature(staged_api, rustc_attrs)]
#![stable(feature = "tiny", since = "1.0.0")]

#[stable(feature = "tiny", since = "1.0.0")]
pub struct List<T>(#[stable(feature = "tiny", since = "1.0.0")] pub T, usize);

impl<T> List<T> {
    fn grow(&mut self, _by: usize) {}
}

impl<T> [T] {
    #[rustc_allow_incoherent_impl]
    #[stable(feature = "tiny", since = "1.0.0")]
    pub fn to_list(&self) -> List<T> {
        loop {}
    }

    #[rustc_allow_incoherent_impl]
    #[stable(feature = "tiny", since = "1.0.0")]
    #[must_use]
    pub fn keep<'a, U: 'static, V: 'a>(&'a self, _kept: U, _lent: V) -> u8 {
        loop {}
    }
}

#[stable(feature = "tiny", since = "1.0.0")]
impl<T> tiny_core::ops::Index<u8> for List<T> {
    type Output = T;
}
