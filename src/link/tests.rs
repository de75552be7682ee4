use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::packing::pack;
use super::*;
use crate::homework::Assignment;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::worksheet::SheetQuestion;
use crate::scene::IntervalForm;
use crate::small_yard::Scheme;
use crate::words::msg;

#[test]
fn damaged_and_newer_links_say_so() {
    assert_eq!(Link::parse("#v=2&view=unheard-of"), Err(msg!(link_newer)));
    let packed = pack(&"1,2,3,4,5,17,".repeat(500));
    let huge = pack(&"1,".repeat(6_000_000));
    for (fragment, cause) in [
        (
            "#train=1,2&algorithm=best",
            "“best” is not a valid value for “algorithm”",
        ),
        ("#train=1,2&step=-1", "“-1” is not a valid value for “step”"),
        ("#train=%FF", "not valid text"),
        ("#train=1,2&algor", "key=value"),
        ("#view=learn&chapter=0", "chapter"),
        ("#view=learn&chapter=16", "chapter"),
        ("#view=learn&chapter=unheard-of", "chapter"),
        (
            "#view=homework&assignment=1.ye2.1..fc08d2fe",
            "incomplete or has been changed",
        ),
        (
            &format!("#z={}", &packed[..packed.len() / 8 * 4]),
            "cut off",
        ),
        (&format!("#z={huge}"), "more than 10 MB"),
    ] {
        let error = Link::parse(fragment).unwrap_err().to_string();
        assert!(error.contains(cause), "“{error}” lacks “{cause}”");
    }
}

#[test]
fn homework_links_hold_no_train() {
    for fragment in [
        "#view=homework&assignment=1.ye1.1..fc08d2fe&v=1",
        "#view=set-homework&v=1",
        "#view=mark-homework&v=1",
    ] {
        assert_eq!(Link::parse(fragment).unwrap().fragment(), fragment);
    }
}

#[test]
fn a_link_opens_with_a_sentences_punctuation_after_it() {
    for whole in [
        "#view=homework&assignment=1.ye1.1..fc08d2fe&v=1",
        "#view=homework&assignment=1.ye1.1..fc08d2fe",
    ] {
        for after in [".", ")", ").", "]", ",", "%3E", "%22", "%E3%80%82"] {
            let link = Link::parse(&format!("{whole}{after}")).unwrap();
            assert_eq!(link, Link::parse(whole).unwrap(), "{after}");
            let pasted = format!("(https://example.org/{whole}{after}")
                .parse()
                .unwrap();
            assert_eq!(View::Homework(pasted), link.view);
        }
    }
    assert_eq!(&*Link::parse("#train=(1,2,1)").unwrap().train, "(1,2,1)");
}

#[test]
fn a_whole_link_to_a_newer_assignment_says_so() {
    let cause = |text: &str| text.parse::<Assignment>().unwrap_err().message();
    assert_eq!(
        cause("http://10.0.0.1/#view=homework&assignment=3.a.b.c&v=1"),
        msg!(assignment_newer)
    );
    assert_eq!(cause("3.a.b.c"), msg!(assignment_newer));
    assert_eq!(cause("127.0.0.1/#view=homework"), msg!(assignment_damaged));
}

fn chapters() -> impl Strategy<Value = &'static Chapter> {
    prop::sample::select(Chapter::all().collect::<Vec<_>>())
}

fn practise_views() -> impl Strategy<Value = View> {
    let tasks = prop::sample::select(PractiseTask::ALL.to_vec());
    let levels = prop::sample::select(Level::ALL.to_vec());
    (tasks, levels, any::<u32>())
        .prop_map(|(task, level, seed)| View::Practise(task, Exercise { level, seed }))
}

fn embedded_views() -> impl Strategy<Value = View> {
    let pictures = prop::sample::subsequence(Picture::ALL.to_vec(), 1..=3);
    let parts = (pictures, any::<bool>(), prop::option::of(chapters()));
    parts.prop_map(|(pictures, has_caption, chapter)| {
        View::Embed(Embedding {
            pictures,
            has_caption,
            chapter,
        })
    })
}

/// Generates the views whose links hold a train.
fn views() -> impl Strategy<Value = View> {
    prop_oneof![
        Just(View::Solve),
        Just(View::Handout),
        prop::sample::subsequence(SheetQuestion::ALL.to_vec(), 1..=4).prop_map(View::Worksheet),
        (0..3_usize).prop_map(View::WorkList),
        chapters().prop_map(View::Learn),
        practise_views(),
        embedded_views(),
    ]
}

/// Varies most fields of `link`, but not its view or its train. The numbers and choices are derived
/// from `step`, and `flags` decide which optional fields are present.
fn vary(link: &mut Link, text: Option<String>, step: usize, flags: [bool; 4]) {
    link.step = step;
    link.method = Method::ALL[step % Method::ALL.len()];
    link.pool = if flags[0] { Pool::All } else { Pool::Clique };
    link.partition.clone_from(&text);
    link.rule = (flags[3] || link.method == Method::Rule).then(|| " walk+1 ".into());
    link.broken_rule = (flags[3] && flags[0]).then(|| "a+b <& \"é\"".into());
    link.options.column = text;
    link.options.reverse = flags[1];
    link.why = [None, Some(ProofTopic::Tracks), Some(ProofTopic::Pulls)][step / 3 % 3];
    link.beat = flags[3].then_some(step % 50);
    link.refusal = flags[2].then_some(step % 7);
    link.picks = (0..step % 3).rev().collect();

    let forms = [
        IntervalForm::ByDestination,
        IntervalForm::ByTrack,
        IntervalForm::Laps,
    ];
    link.switches.form = flags[2].then_some(forms[step % 3]);
    link.switches.rows = flags[1].then_some(flags[3]);
    link.switches.transitive = flags[0];

    link.waiting_order = flags[2].then(|| "Bern, \"Halle, Saale\"".parse().unwrap());
    link.yard.tracks = flags[0].then_some(step);
    link.yard.scheme = flags[1].then_some(Scheme::Geometric);

    let arrangements = [
        Arrangement::ByPhase,
        Arrangement::Pinned,
        Arrangement::Only(Picture::Yard),
    ];
    link.viewing.arrangement = arrangements[step % 3];
    link.viewing.is_presenting = flags[3];
    link.viewing.language = flags[1].then(|| "de".into());
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_link_reads_back(
        view in views(),
        train in "(.|\n){0,900}",
        (text, step, flags) in any::<(Option<String>, usize, [bool; 4])>(),
    ) {
        let mut link = Link { train: train.into(), ..Link::to(view) };
        vary(&mut link, text, step, flags);
        prop_assert_eq!(Link::parse(&link.fragment()), Ok(link));
    }

    #[test]
    fn any_fragment_is_read_or_refused(
        fragment in "((v|z|train|view|step|embed|cars|seed|chapter)=\
                     (learn|practise|experiment|%[0-9A-F]{2}|[0-9]{1,22}|.{0,9})&?){0,5}",
    ) {
        if let Ok(link) = Link::parse(&fragment) {
            prop_assert_eq!(Link::parse(&link.fragment()).map(|again| again.view), Ok(link.view));
        }
    }
}

#[test]
fn every_kind_of_experiment_survives_its_link() {
    let long_list = "1,2,1\n\nBern, Chur, Bern\n".repeat(100);
    for (kind, total) in TrainKind::ALL.into_iter().zip([100, 200, 100, 200]) {
        let form = ExperimentForm {
            kind,
            destinations: "5; 10".into(),
            list: long_list.clone(),
            rule: " walk  + 1".into(),
            ..ExperimentForm::default()
        };
        let setup = form.setup().unwrap();
        assert_eq!(setup.trains.total(), total);
        assert!(setup.trains.nth(total - 1).is_some() && setup.trains.nth(total).is_none());
        let link = Link {
            plot_axis: PlotAxis::Destinations,
            ..Link::to(View::Experiment(setup))
        };
        assert_eq!(Link::parse(&link.fragment()), Ok(link));
    }
}
