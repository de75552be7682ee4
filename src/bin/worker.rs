//! Starts the web worker that runs the optimal search and the experiment.

fn main() {
    humpyard::web::run_solver();
}
