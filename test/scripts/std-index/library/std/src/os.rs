#[stable(feature = "tiny", since = "1.0.0")]
pub trait FileExt {
    #[cfg(target_os = "vxworks")]
    #[stable(feature = "tiny", since = "1.0.0")]
    fn attrib(&self) -> [u8; 2];
}

#[stable(feature = "tiny", since = "1.0.0")]
impl FileExt for crate::io::Error {
    #[cfg(target_os = "vxworks")]
    fn attrib(&self) -> [u8; 2] {
        [0, 0]
    }
}
