//! The page.

fn main() {
    humpyard::web::run_page();
}
