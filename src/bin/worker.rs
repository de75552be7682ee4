//! The web worker that searches and experiments.

fn main() {
    humpyard::web::run_solver();
}
