//! Starts the page.

fn main() {
    humpyard::web::run_page();
}
