//! The web worker that reads long texts. It is apart so that only those who paste one load it.

fn main() {
    humpyard::web::run_reader();
}
