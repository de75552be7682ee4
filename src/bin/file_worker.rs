//! Starts the web worker that decodes files. It is a program of its own, so that only users who
//! open a file have to load it.

fn main() {
    humpyard::web::run_decoder();
}
