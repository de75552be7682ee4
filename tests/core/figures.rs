//! Figures as SVG, from the crate and from `humpyard draw`.

use std::ops::ControlFlow;

use humpyard::Train;
use humpyard::figure::{Figure, FigureOptions, Picture, draw};

use crate::command_line::run;

/// Example VI.1 with letters for its 16 destinations, so that no car's number reads as a label.
const EXAMPLE_IN_LETTERS: &str = "A,A,B,A,B,C,C,C,D,B,B,A,E,C,C,D,B,A,A,F,F,B,E,G,H,A,I,J,H,K,L,M,B,E,H,J,N,N,O,P,P,L,G,D,J,E,G,H,M,K";

fn figure(train: &Train, change: impl FnOnce(&mut FigureOptions)) -> Figure {
    let mut options = FigureOptions::default();
    change(&mut options);
    draw(train, &options, |_| ControlFlow::Continue(())).unwrap()
}

#[test]
fn each_picture_of_the_papers_example_labels_all_destinations_at_every_step() {
    let train = humpyard::read(EXAMPLE_IN_LETTERS).unwrap().train;
    let last_step = figure(&train, |_| {}).last_step;
    for picture in [Picture::Intervals, Picture::Graph, Picture::Yard] {
        for step in 0..=last_step {
            let svg = figure(&train, |own| (own.picture, own.step) = (picture, step)).svg;
            let is_missing = |label: &char| !svg.contains(&format!(">{label}</text>"));
            let missing: String = ('A'..='P').filter(is_missing).collect();
            assert_eq!(missing, "", "{picture:?} at step {step}");
        }
    }
}

#[test]
fn a_figure_has_its_size_stands_alone_and_keeps_names_as_text() {
    let train = Train::from_labels(["<b>", "R&D", "<b>"]).unwrap();
    for (width, height) in [(100, 100), (777, 333), (8000, 100), (300, 8000)] {
        let svg = figure(&train, |own| own.size = (width, height)).svg;
        assert!(svg.contains(&format!(r#"width="{width}" height="{height}""#)));
        for foreign in ["<b>", "R&D", "class=", "var(--", "NaN"] {
            assert!(!svg.contains(foreign), "{foreign} at {width} × {height}");
        }
    }
    assert!(figure(&train, |_| {}).svg.contains(">R&amp;D</text>"));
}

#[test]
fn the_command_prints_the_crates_figure() {
    let train = humpyard::read("4,3,2,1").unwrap().train;
    let expected = figure(&train, |own| {
        (own.picture, own.step, own.size) = (Picture::Yard, 7, (800, 450));
        (own.order, own.tracks) = (Some("ascending".parse().unwrap()), Some(2));
        own.is_transparent = true;
    });
    let arguments = "draw --picture yard --step 7 --size 800x450 --transparent";
    let (code, svg, _) = run(
        &format!("{arguments} --order ascending --tracks 2"),
        "4,3,2,1",
    );
    assert_eq!((code, svg.trim_end()), (Some(0), expected.svg.trim_end()));
    assert_ne!(run(arguments, "4,3,2,1").1, svg);
}

#[test]
fn the_command_refuses_bad_arguments_with_their_cause() {
    for (arguments, cause) in [
        ("draw --size 1600", "as in 1600x900"),
        ("draw --size 0x900", "from 100 to 8,000 pixels"),
        ("draw --picture map", "intervals, graph or yard"),
        ("draw --rule sise", "The nearest name is “size”"),
    ] {
        let (code, output, error) = run(arguments, "1,2,1");
        assert!(code != Some(0) && output.is_empty(), "{arguments}");
        assert!(error.contains(cause), "{arguments}: {error}");
    }
}
