//! The check that the lesson's tests apply to a picture.

use crate::scene::svg::Node;

/// The attributes that a browser rejects if they are negative.
const SIZES: [&str; 6] = ["width", "height", "r", "rx", "font-size", "stroke-width"];
const COORDINATES: [&str; 6] = ["x", "y", "cx", "cy", "d", "transform"];
/// No test's canvas is a hundredth as large, so a greater number comes from a division by almost 0.
const LARGEST_NUMBER: f64 = 1e5;

/// Fails, saying `context`, if the picture is empty or has a negative size or an absurd number.
///
/// A number that is not finite never gets here, because writing it fails a debug assertion.
pub(super) fn assert_well_drawn(picture: &Node, context: &dyn std::fmt::Debug) {
    // The first shape of every picture is its background.
    assert!(shape_count(picture) > 1, "empty picture: {context:?}");
    assert_sound_numbers(picture, context);
}

fn shape_count(node: &Node) -> usize {
    let is_shape = !["svg", "g"].contains(&node.tag);
    usize::from(is_shape) + node.children.iter().map(shape_count).sum::<usize>()
}

fn assert_sound_numbers(node: &Node, context: &dyn std::fmt::Debug) {
    for (name, value) in &node.attributes {
        let least = if SIZES.contains(name) {
            0.0
        } else if COORDINATES.contains(name) {
            -LARGEST_NUMBER
        } else {
            continue;
        };
        let is_sound = |number| (least..=LARGEST_NUMBER).contains(&number);
        assert!(
            numbers_in(value).all(is_sound),
            "<{} {name}=\"{value}\">: {context:?}",
            node.tag
        );
    }
    for child in node.children.iter() {
        assert_sound_numbers(child, context);
    }
}

/// Returns 3 and -1.5 for `M3 -1.50 Z`.
fn numbers_in(value: &str) -> impl Iterator<Item = f64> {
    let is_separator = |character| !matches!(character, '0'..='9' | '.' | '-');
    let words = value.split(is_separator).filter(|word| !word.is_empty());
    words.map(|word| word.parse().expect("a number"))
}
