pub struct Dog {
    pub name: String,
    pub age: u32,
    pub on_command: fn(&str) -> bool,
    chip: u64,
}

impl Dog {
    pub fn new(name: &str, age: u32) -> Self {
        Dog { name: name.to_owned(), age, on_command: |command| command == "sit", chip: 276_098 }
    }

    pub fn chip_number(&self) -> u64 {
        self.chip
    }
}
