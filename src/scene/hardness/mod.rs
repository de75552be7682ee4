//! The pictures of the chapter on hardness.

mod contrast;
mod game;
mod groups;
mod marks;
mod plank_hops;
mod reduction;
mod shelves;

use super::svg::Node;
use super::{Canvas, Scene, eased};
use crate::story::HardnessIllustration;

pub(super) fn draw(
    scene: Scene<'_>,
    illustration: &HardnessIllustration,
    canvas: Canvas,
) -> Vec<Node> {
    let (step_state, progress) = (scene.step_state, eased(scene.time));
    match illustration {
        HardnessIllustration::Game(hops) => game::draw(step_state, hops, progress, canvas),
        HardnessIllustration::LostGames(best) => game::draw_lost_games(step_state, best, canvas),
        HardnessIllustration::Shelves(shelving) => shelves::draw(step_state, shelving, canvas),
        HardnessIllustration::Groups { puzzle, position } => {
            groups::draw(step_state, puzzle, *position, canvas)
        }
        HardnessIllustration::PlankHops { shelving, count } => {
            plank_hops::draw(step_state, shelving, *count, progress, canvas)
        }
        HardnessIllustration::Reduction { puzzle, is_asked } => {
            reduction::draw(step_state, puzzle, *is_asked, canvas)
        }
        HardnessIllustration::Contrast(timings) => contrast::draw(*timings, canvas),
    }
}
