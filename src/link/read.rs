//! From an address's fragment to a link.

use super::fields::Fields;
use super::packing::unpack;
use super::{Arrangement, Embedding, Link, Setup, Task, VERSION, View, Viewing, Why};
use crate::homework::Assignment;
use crate::input::ReadOptions;
use crate::lesson::chapters::Chapter;
use crate::lesson::examples::OPENING_TRAIN;
use crate::lesson::exercise::{Exercise, Level};
use crate::scene::{Form, Picture, Switches};
use crate::story::YardChoice;
use crate::words::{Message, msg};

/// Released links without a train name the opening train's destinations by these numbers.
const NUMBERED_OPENING_TRAIN: &str = "1,2,3,4,5,3,4,6,2,1";

/// What follows a link in a sentence, and what mail and chat programs often take for a part of it. A browser
/// escapes some of these: `%22` is `"`, `%3E` is `>`, and the last three are the Chinese `。`, `，` and `）`.
const CLOSING_PUNCTUATION: [&str; 19] = [
    ".",
    ",",
    ";",
    ":",
    "!",
    "?",
    ")",
    "]",
    "}",
    ">",
    "'",
    "%20",
    "%22",
    "%29",
    "%3E",
    "%5D",
    "%E3%80%82",
    "%EF%BC%8C",
    "%EF%BC%89",
];

/// The views that need no further key.
const PLAIN_VIEWS: [(&str, View); 4] = [
    ("solve", View::Solve),
    ("handout", View::Handout),
    ("set-homework", View::SetHomework),
    ("mark-homework", View::MarkHomework),
];

impl Link {
    /// Fails if the link is damaged, or of a later version.
    pub fn parse(fragment: &str) -> Result<Self, Message> {
        // A train may end in a bracket of its own, so punctuation goes only from a link that fails with it.
        Self::parse_whole(fragment).or_else(|damage| match without_closing_punctuation(fragment) {
            trimmed if trimmed.len() < fragment.len() => Self::parse_whole(trimmed),
            _ => Err(damage),
        })
    }

    fn parse_whole(fragment: &str) -> Result<Self, Message> {
        let fields = Fields::of(fragment);
        if fields.parsed::<u32>("v") > Some(VERSION) {
            return Err(msg!(link_newer));
        }
        let mut link = Self::to(view(&fields).unwrap_or(View::Solve));
        let packed = fields
            .text("z")
            .and_then(|packed| fields.accept(unpack(&packed)));
        if let Some(train) = packed.or(fields.text("train")) {
            link.train = train.into();
        } else if &*link.train == OPENING_TRAIN
            && ["partition", "order"]
                .iter()
                .any(|key| fields.text(key).is_some())
        {
            link.train = NUMBERED_OPENING_TRAIN.into();
        }
        link.options = options(&fields);
        link.method = fields.parsed("algorithm").unwrap_or(link.method);
        link.pool = fields.parsed("triples").unwrap_or_default();
        link.partition = fields.text("partition");
        link.yard = YardChoice {
            order: fields.parsed("order"),
            tracks: fields.parsed("tracks"),
            scheme: fields.parsed("scheme"),
        };
        link.waiting_order = fields.parsed("line");
        link.step = fields
            .parsed::<u64>("step")
            .map_or(0, |step| step.try_into().unwrap_or(usize::MAX));
        (link.beat, link.refusal) = (fields.parsed("beat"), fields.parsed("refusal"));
        link.picks = fields
            .value("picks", |list| list.split(',').map(index).collect())
            .unwrap_or_default();
        link.why = match fields.text("proof").as_deref() {
            Some("pulls") => Some(Why::Pulls),
            _ => fields.is_set("proof").then_some(Why::Tracks),
        };
        (link.switches, link.viewing) = (switches(&fields), viewing(&fields));
        fields
            .into_damage()
            .map_or(Ok(link), |cause| Err(msg!(link_damaged, cause)))
    }

    /// Whether the page wrote the fragment for a train that it showed. Links typed by hand have no version.
    pub fn was_shown(fragment: &str) -> bool {
        let fields = Fields::of(fragment);
        fields.text("v").is_some() && fields.text("as-is").is_none()
    }
}

fn without_closing_punctuation(mut fragment: &str) -> &str {
    while let Some(shorter) = CLOSING_PUNCTUATION
        .iter()
        .find_map(|mark| fragment.strip_suffix(mark))
    {
        fragment = shorter;
    }
    fragment
}

/// Of a number that counts from 1.
fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

fn picture(name: &str) -> Option<Picture> {
    Picture::ALL
        .into_iter()
        .find(|picture| picture.name() == name)
}

fn view(fields: &Fields<'_>) -> Option<View> {
    if let Some(named) =
        fields.value::<Vec<_>>("embed", |list| list.split(',').map(picture).collect())
    {
        let pictures = Picture::ALL
            .into_iter()
            .filter(|picture| named.contains(picture))
            .collect();
        let (has_caption, chapter) = (
            fields.is_set("caption"),
            fields.value("of-chapter", Chapter::find),
        );
        return Some(View::Embed(Embedding {
            pictures,
            has_caption,
            chapter,
        }));
    }
    match &*fields.text("view")? {
        "learn" => {
            let chapter = fields.value("chapter", Chapter::find);
            Some(View::Learn(chapter.unwrap_or_else(Chapter::first)))
        }
        "work-list" => Some(View::WorkList(fields.value("part", index).unwrap_or(0))),
        "practise" => {
            let task = fields.value("task", |name| {
                Task::ALL.into_iter().find(|task| task.name() == name)
            });
            let level = fields.value("level", |name| {
                Level::ALL.into_iter().find(|level| level.name() == name)
            });
            let exercise = Exercise {
                level: level.unwrap_or_default(),
                seed: fields.parsed("seed").unwrap_or(1),
            };
            Some(View::Practise(task.unwrap_or(Task::Yardmaster), exercise))
        }
        "experiment" => {
            let usual = Setup::default();
            let or = |key, usual: String| fields.text(key).unwrap_or(usual);
            let (sizes, count) = (
                or("cars", usual.sizes_text()),
                or("count", usual.count.to_string()),
            );
            fields
                .accept(Setup::parse(
                    &sizes,
                    &count,
                    &or("seed", usual.seed.to_string()),
                ))
                .map(View::Experiment)
        }
        "homework" => {
            let assignment = fields
                .text("assignment")
                .unwrap_or_default()
                .parse::<Assignment>();
            fields
                .accept(assignment.map_err(|error| error.message()))
                .map(View::Homework)
        }
        _ => fields.value("view", |name| {
            Some(PLAIN_VIEWS.into_iter().find(|(known, _)| *known == name)?.1)
        }),
    }
}

/// A file's sheet and encoding need no key, since the link holds the text that they gave.
fn options(fields: &Fields<'_>) -> ReadOptions {
    ReadOptions {
        column: fields.text("column"),
        unit: fields.parsed("unit"),
        reverse: fields.is_set("reverse"),
        separator: fields.parsed("separator"),
        header: fields.parsed("header"),
        leave_out: fields.parsed("leave-out").unwrap_or_default(),
        take: fields.parsed("take").unwrap_or_default(),
        car_column: fields.text("car-column"),
        counts: fields.is_set("counts"),
        as_is: fields.is_set("as-is"),
    }
}

fn switches(fields: &Fields<'_>) -> Switches {
    let by_track = fields.flag("by-track").map(|is_set| {
        if is_set {
            Form::ByTrack
        } else {
            Form::ByDestination
        }
    });
    Switches {
        form: if fields.is_set("laps") {
            Some(Form::Laps)
        } else {
            by_track
        },
        rows: fields.flag("rows"),
        transitive: fields.is_set("transitive"),
        ..Switches::default()
    }
}

fn viewing(fields: &Fields<'_>) -> Viewing {
    let arrangement = |name: &str| {
        picture(name)
            .map(Arrangement::Only)
            .or((name == "all").then_some(Arrangement::Pinned))
    };
    Viewing {
        is_presenting: fields.is_set("present"),
        arrangement: fields.value("stage", arrangement).unwrap_or_default(),
        language: fields.text("lang"),
    }
}
