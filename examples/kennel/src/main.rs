mod dog;

use dog::Dog;

fn is_puppy(dog: &Dog) -> bool {
    dog.age() < 2
}

fn obeys(dog: &Dog) -> bool {
    dog.on_command("sit")
}

fn tag_width(dog: &Dog) -> usize {
    dog.name.len
}

fn main() {
    let dog = Dog::new("Rex", 1);
    println!("{} {} {} {}", is_puppy(&dog), obeys(&dog), tag_width(&dog), dog.chip_number());
}
