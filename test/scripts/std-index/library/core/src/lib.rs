// A tiny stand-in for core. It links the real one, but the generator sees only what is declared here.
#![no_std]
#![feature(staged_api)]
#![stable(feature = "tiny", since = "1.0.0")]

#[stable(feature = "tiny", since = "1.0.0")]
pub mod ops {
    #[stable(feature = "tiny", since = "1.0.0")]
    pub trait Index<Idx = usize> {
        #[stable(feature = "tiny", since = "1.0.0")]
        type Output: ?Sized;
    }

    #[stable(feature = "tiny", since = "1.0.0")]
    pub trait IndexPair<Key>: Index<(Key, Key)> {
        #[unstable(feature = "pair", issue = "none")]
        fn pair(&mut self, key: Key) -> &Self::Output;
    }

    #[stable(feature = "tiny", since = "1.0.0")]
    pub fn first<T>(items: &T) -> &T::Output
    where
        T: IndexPair<u8>,
    {
        loop {}
    }
}

#[stable(feature = "tiny", since = "1.0.0")]
pub mod error {
    mod sealed {
        #[unstable(feature = "sealed", issue = "none")]
        pub trait Sealed {}
        #[unstable(feature = "sealed", issue = "none")]
        impl Sealed for u8 {}
    }

    trait Helper {}
    impl Helper for u8 {}

    #[stable(feature = "tiny", since = "1.0.0")]
    pub trait Error: sealed::Sealed {}

    impl dyn Error {
        #[stable(feature = "late", since = "1.80.0")]
        #[deprecated(since = "1.81.0", note = "gone")]
        #[doc(alias = "size")]
        #[rustc_const_unstable(feature = "const_len", issue = "none")]
        pub const unsafe fn len(&self, _with: &impl Error) -> usize {
            0
        }
    }

    #[stable(feature = "tiny", since = "1.0.0")]
    pub enum Outcome<'a, 'b, T> {
        #[stable(feature = "tiny", since = "1.0.0")]
        Borrowed(&'a T, &'b str),
        #[stable(feature = "tiny", since = "1.0.0")]
        Owned { value: [T; 2] },
    }
}
