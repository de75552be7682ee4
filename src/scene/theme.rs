//! The colours of the pictures. The colours of the rest of the page are in `www/theme.css`.

use crate::model::Destination;
use crate::story::{COLOURS, DestinationStyles};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Theme {
    pub name: &'static str,
    /// The background.
    pub paper: &'static str,
    /// The colour of text and outlines.
    pub ink: &'static str,
    /// The colour of less important text.
    pub muted: &'static str,
    /// The colour of lines, which need less contrast than text.
    pub line: &'static str,
    /// A faint shade for areas, such as the stripes behind rows.
    pub wash: &'static str,
    /// The colour of blue arcs. Nothing else uses it.
    pub blue: &'static str,
    pub good: &'static str,
    pub bad: &'static str,
    /// The background of what is highlighted, as with a marker pen.
    pub marker: &'static str,
    /// The colours of the yard's ground: the three layers of a track, and the hump.
    pub ballast: &'static str,
    pub sleeper: &'static str,
    pub rail: &'static str,
    pub grass: &'static str,
    pub slope: &'static str,
}

impl Theme {
    /// Mixes `colour` with the paper: a `strength` of 0 gives the paper, and 1 gives `colour`.
    /// Unlike `Node::tinted`, the result is opaque and hides what lies below.
    pub fn faded(&self, colour: &str, strength: f64) -> String {
        let channel =
            |hex: &str, at: usize| f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap_or(0));
        let [red, green, blue] = [1, 3, 5]
            .map(|at| super::between(channel(self.paper, at), channel(colour, at), strength) as u8);
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    /// Returns the colour for a test that holds, fails, or is still open (`None`).
    pub fn verdict_colour(&self, holds: Option<bool>) -> &'static str {
        holds.map_or(self.ink, |holds| if holds { self.good } else { self.bad })
    }
}

pub(crate) static LIGHT: Theme = Theme {
    name: "light",
    paper: "#ffffff",
    ink: "#1d1b18",
    muted: "#5f5a52",
    line: "#8f887c",
    wash: "#eeeae2",
    blue: "#1559d6",
    good: "#0a7145",
    bad: "#c01f2f",
    marker: "#ffe9a8",
    ballast: "#ebe6db",
    sleeper: "#c4b9a3",
    rail: "#6f685c",
    grass: "#e9efdc",
    slope: "#bccaa0",
};

pub(crate) static DARK: Theme = Theme {
    name: "dark",
    paper: "#1f1e1c",
    ink: "#f3efe7",
    muted: "#b5aea2",
    line: "#7d776d",
    wash: "#33312d",
    blue: "#6cb0ff",
    good: "#63d6a0",
    bad: "#ff8a8a",
    marker: "#54451a",
    ballast: "#32302b",
    sleeper: "#575147",
    rail: "#a39c8f",
    grass: "#293020",
    slope: "#4a5637",
};

/// The destinations' colours, each as a fill and the colour of text on that fill. No fill is blue,
/// because blue is kept for blue arcs.
pub(crate) const PALETTE: [(&str, &str); COLOURS] = [
    ("#ff8517", "#000000"),
    ("#0c7b5e", "#ffffff"),
    ("#c5b7e6", "#000000"),
    ("#c40034", "#ffffff"),
    ("#efd84c", "#000000"),
    ("#8455bc", "#ffffff"),
    ("#80eacd", "#000000"),
    ("#5b5d03", "#ffffff"),
    ("#f290b2", "#000000"),
    ("#003b4a", "#ffffff"),
    ("#8cb15f", "#000000"),
    ("#830277", "#ffffff"),
    ("#bb88ff", "#000000"),
    ("#660000", "#ffffff"),
    ("#ffddff", "#000000"),
    ("#5511aa", "#ffffff"),
    ("#ffbb99", "#000000"),
    ("#aa5588", "#ffffff"),
    ("#66dd77", "#000000"),
    ("#774466", "#ffffff"),
    ("#aaff88", "#000000"),
    ("#aa2299", "#ffffff"),
    ("#55bbbb", "#000000"),
    ("#ccaa88", "#000000"),
];

/// Returns a destination's fill and the colour of text on that fill.
pub(crate) fn colours(
    styles: &DestinationStyles,
    destination: Destination,
) -> (&'static str, &'static str) {
    PALETTE[styles.colour(destination)]
}

#[cfg(test)]
mod tests {
    use super::*;

    type Matrix = [[f64; 3]; 3];

    /// Matrices that simulate normal vision, protanopia, deuteranopia and tritanopia (Machado,
    /// Oliveira and Fernandes, 2009).
    const EYES: [Matrix; 4] = [
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]],
        [
            [0.1523, 1.0526, -0.2049],
            [0.1145, 0.7863, 0.0992],
            [-0.0039, -0.0481, 1.0520],
        ],
        [
            [0.3673, 0.8606, -0.2280],
            [0.2801, 0.6725, 0.0474],
            [-0.0118, 0.0429, 0.9689],
        ],
        [
            [1.2555, -0.0767, -0.1788],
            [-0.0784, 0.9308, 0.1476],
            [0.0047, 0.6914, 0.3039],
        ],
    ];

    fn times(matrix: Matrix, vector: [f64; 3]) -> [f64; 3] {
        matrix.map(|row| row.iter().zip(vector).map(|(x, y)| x * y).sum())
    }

    /// Returns the colour in linear RGB, with a share `glare` of white added, as in a bright room.
    fn light(hex: &str, glare: f64) -> [f64; 3] {
        [1, 3, 5].map(|at| {
            let value = f64::from(u8::from_str_radix(&hex[at..at + 2], 16).unwrap()) / 255.0;
            let linear = if value <= 0.040_45 {
                value / 12.92
            } else {
                ((value + 0.055) / 1.055).powf(2.4)
            };
            glare + (1.0 - glare) * linear
        })
    }

    /// Returns the contrast ratio as WCAG defines it.
    fn contrast(one: &str, other: &str, glare: f64) -> f64 {
        let [x, y] = [one, other]
            .map(|hex| times([[0.2126, 0.7152, 0.0722]; 3], light(hex, glare))[0] + 0.05);
        x.max(y) / x.min(y)
    }

    fn oklab(rgb: [f64; 3]) -> [f64; 3] {
        let cones = times(
            [
                [0.4122, 0.5363, 0.0514],
                [0.2119, 0.6807, 0.1074],
                [0.0883, 0.2817, 0.6300],
            ],
            rgb.map(|x| x.clamp(0.0, 1.0)),
        );
        times(
            [
                [0.2105, 0.7936, -0.0041],
                [1.9780, -2.4286, 0.4506],
                [0.0259, 0.7828, -0.8087],
            ],
            cones.map(f64::cbrt),
        )
    }

    #[test]
    fn text_is_readable_even_washed_out() {
        let on_paper = [&LIGHT, &DARK]
            .into_iter()
            .flat_map(|t| [t.ink, t.muted, t.blue, t.good, t.bad].map(|ink| (ink, t.paper)));
        for (one, other) in PALETTE.into_iter().chain(on_paper) {
            assert!(
                contrast(one, other, 0.0) >= 4.5 && contrast(one, other, 0.1) >= 3.0,
                "{one} and {other}"
            );
        }
    }

    #[test]
    fn a_faded_label_is_readable_on_every_fill() {
        for (theme, (fill, _)) in [&LIGHT, &DARK]
            .into_iter()
            .flat_map(|theme| PALETTE.map(|fill| (theme, fill)))
        {
            let faded = theme.faded(fill, crate::scene::marks::FADED);
            assert!(
                contrast(theme.muted, &faded, 0.0) >= 3.0,
                "{fill} on {}",
                theme.name
            );
        }
    }

    #[test]
    fn fills_are_far_apart_for_normal_vision() {
        let seen = PALETTE.map(|(fill, _)| oklab(light(fill, 0.0)));
        for (index, one) in seen.iter().enumerate() {
            assert!(
                seen[..index]
                    .iter()
                    .all(|other| distance(one, other) >= 0.09),
                "colour {index}"
            );
        }
    }

    fn distance(one: &[f64; 3], other: &[f64; 3]) -> f64 {
        one.iter()
            .zip(other)
            .map(|(x, y)| (x - y).powi(2))
            .sum::<f64>()
            .sqrt()
    }

    #[test]
    fn fills_stay_apart_for_every_eye() {
        // A difference of about 0.02 in Oklab can just be seen. The first twelve colours must be
        // furthest apart, because most trains need no others.
        for (count, glare, least) in [(12, 0.0, 0.05), (COLOURS, 0.0, 0.045), (COLOURS, 0.1, 0.03)]
        {
            for eye in EYES {
                let seen = PALETTE.map(|(fill, _)| oklab(times(eye, light(fill, glare))));
                for (index, one) in seen[..count].iter().enumerate() {
                    for other in &seen[..index] {
                        let distance = distance(one, other);
                        assert!(
                            distance >= least,
                            "colour {index} with glare {glare}: {distance}"
                        );
                    }
                }
            }
        }
    }
}
