//! The web worker that decodes files. It is apart so that only those who open a file load it.

fn main() {
    humpyard::web::run_decoder();
}
