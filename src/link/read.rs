//! Reads a link from the fragment of an address.

use std::rc::Rc;

use super::fields::Fields;
use super::packing::unpack;
use super::{
    Arrangement, Embedding, ExperimentForm, ExperimentSetup, LectureSource, Link, PractiseTask,
    PrintLayout, ProofTopic, TrainKind, VERSION, View, Viewing,
};
use crate::hardness::{Puzzle, Shelving};
use crate::homework::Assignment;
use crate::input::ReadOptions;
use crate::lesson::chapters::Chapter;
use crate::lesson::examples::OPENING_TRAIN;
use crate::lesson::exercise::{Exercise, Level};
use crate::lesson::worksheet::SheetQuestion;
use crate::scene::plot::PlotAxis;
use crate::scene::{IntervalForm, Picture, Switches};
use crate::solve::Method;
use crate::solve::rule::Rule;
use crate::story::YardChoice;
use crate::words::{Message, msg};

/// Some released links have a partition or an order but no train. They were made when the opening
/// train had these numbers for names, so they open with this train.
const NUMBERED_OPENING_TRAIN: &str = "1,2,3,4,5,3,4,6,2,1";

/// Punctuation that may follow a link in a sentence. Mail and chat programs often take it for a
/// part of the link.
///
/// A browser escapes some of it: `%22` is `"`, `%3E` is `>`, and the last three are the Chinese
/// `。`, `，` and `）`.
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
const PLAIN_VIEWS: [(&str, View); 6] = [
    ("solve", View::Solve),
    ("contents", View::Contents),
    ("paper", View::Paper),
    ("handout", View::Handout),
    ("set-homework", View::SetHomework),
    ("mark-homework", View::MarkHomework),
];

impl Link {
    /// Returns whether the fragment asks for nothing in particular, except perhaps a language.
    pub fn is_bare(fragment: &str) -> bool {
        let mut pairs = fragment.trim_start_matches('#').split('&');
        pairs.all(|pair| pair.is_empty() || pair.starts_with("lang="))
    }

    /// Reads the link in `fragment`. Fails if it is damaged, or of a later version.
    pub fn parse(fragment: &str) -> Result<Self, Message> {
        // A train may end in a bracket of its own, so closing punctuation is removed only if the
        // link fails with it.
        let whole = Self::parse_whole(fragment);
        let trimmed = without_closing_punctuation(fragment);
        if whole.is_err() && trimmed.len() < fragment.len() {
            Self::parse_whole(trimmed)
        } else {
            whole
        }
    }

    fn parse_whole(fragment: &str) -> Result<Self, Message> {
        let fields = Fields::of(fragment);
        if fields.parsed::<u32>("v") > Some(VERSION) {
            return Err(msg!(link_newer));
        }
        let mut link = Self::to(view(&fields).unwrap_or(View::Solve));
        if link.can_have_puzzle() {
            link = with_puzzle(link, &fields);
        }
        let names_destinations =
            || fields.text("partition").is_some() || fields.text("order").is_some();
        let is_experiment = matches!(link.view, View::Experiment(_));
        if let Some(train) = long_text(&fields, "train").filter(|_| !is_experiment) {
            link.train = train.into();
        } else if &*link.train == OPENING_TRAIN && names_destinations() {
            link.train = NUMBERED_OPENING_TRAIN.into();
        }
        link.options = options(&fields);
        let rule = fields.text("rule").filter(|_| !is_experiment);
        let implied_method = rule.as_ref().map_or(link.method, |_| Method::Rule);
        link = with_rule(link, rule, &fields);
        link.method = fields.parsed("algorithm").unwrap_or(implied_method);
        link.plot_axis = fields.value("against", PlotAxis::find).unwrap_or_default();
        link.pool = fields.parsed("triples").unwrap_or_default();
        link.partition = fields.text("partition");
        link.yard = YardChoice {
            order: fields.parsed("order"),
            tracks: fields.parsed("tracks"),
            scheme: fields.parsed("scheme"),
        };
        link.waiting_order = fields.parsed("line");
        // The step is read as a `u64`, so that a link is valid on 32-bit wasm whenever it is valid
        // elsewhere.
        let step: u64 = fields.parsed("step").unwrap_or(0);
        link.step = step.try_into().unwrap_or(usize::MAX);
        let is_numbered = |key| {
            fields
                .text(key)
                .is_some_and(|name| name.parse::<usize>().is_ok())
        };
        if is_numbered("chapter") || is_numbered("of-chapter") {
            link.numbered_beat = fields.parsed("beat");
        } else if fields.text("beat").is_some() || fields.text("step").is_some() {
            // A link with a puzzle opens at that puzzle, unless it gives a beat or a step.
            link.beat = fields.parsed("beat");
        }
        link.refusal = fields.parsed("refusal");
        link.picks = fields.value("picks", indices).unwrap_or_default();
        link.inquiry = fields.value("ask", indices).unwrap_or_default();
        link.why = match fields.text("proof").as_deref() {
            Some("pulls") => Some(ProofTopic::Pulls),
            _ => fields.is_set("proof").then_some(ProofTopic::Tracks),
        };
        link.switches = switches(&fields);
        link.viewing = viewing(&fields);
        if let View::Slides(source, _) = &link.view {
            link.viewing.slide = fields
                .value("slide", index)
                .map(|slide| (source.clone(), slide));
            link.viewing.is_presenting = link.viewing.slide.is_some();
        }
        match fields.into_damage() {
            Some(cause) => Err(msg!(link_damaged, cause)),
            None => Ok(link.with_rule_if_needed()),
        }
    }

    /// Returns whether the page wrote `fragment` for a train that it accepted without a question.
    ///
    /// A link that was typed by hand has no version. [`Link::fragments`] adds the key `as-is` to a
    /// text that was typed but never shown.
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

/// Gives `link` its rule. Only Solve has a field in which an error can be shown and mended, so any
/// other view refuses a formula that has one.
fn with_rule(mut link: Link, rule: Option<String>, fields: &Fields<'_>) -> Link {
    let Some(text) = rule else { return link };
    if link.view != View::Solve {
        let parsed = text.parse::<Rule>();
        fields.accept(parsed.map_err(|error| msg!(rule_refused, cause = error.message())));
    }
    link = link.with_rule_text(text.into());
    match fields.text("broken-rule") {
        Some(typed) => link.with_rule_text(typed.into()),
        None => link,
    }
}

/// Gives `link` the puzzle of the keys `planks` and `placed`, if there is one.
fn with_puzzle(link: Link, fields: &Fields<'_>) -> Link {
    let parsed = fields.text("planks").map(|text| text.parse::<Puzzle>());
    let Some(puzzle) = parsed.and_then(|parsed| fields.accept(parsed)) else {
        return link;
    };
    let mut link = link.with_puzzle(puzzle.clone());
    let numbers = |list: &str| {
        list.split(',')
            .map(|number| number.parse().ok())
            .collect::<Option<Vec<_>>>()
    };
    let placed = fields.value("placed", |list| {
        Shelving::from_shelf_numbers(puzzle, &numbers(list)?)
    });
    link.shelving = placed.map(Rc::new).or(link.shelving);
    link
}

/// Turns a number that counts from 1 into an index.
fn index(number: &str) -> Option<usize> {
    number.parse::<usize>().ok()?.checked_sub(1)
}

fn indices(list: &str) -> Option<Vec<usize>> {
    list.split(',').map(index).collect()
}

/// Reads a list of pictures, and returns them in the page's own order, each once.
fn pictures(list: &str) -> Option<Vec<Picture>> {
    let named: Vec<_> = list.split(',').map(Picture::find).collect::<Option<_>>()?;
    let mut pictures = Picture::ALL.to_vec();
    pictures.retain(|picture| named.contains(picture));
    Some(pictures)
}

/// Returns the text of a train or of a list of trains. The packed key `z` wins over the plain
/// `key`.
fn long_text(fields: &Fields<'_>, key: &str) -> Option<String> {
    let packed = fields.text("z");
    let unpacked = packed.and_then(|packed| fields.accept(unpack(&packed)));
    unpacked.or(fields.text(key))
}

fn view(fields: &Fields<'_>) -> Option<View> {
    if let Some(pictures) = fields.value("embed", pictures) {
        return Some(View::Embed(Embedding {
            pictures,
            has_caption: fields.is_set("caption"),
            chapter: fields.value("of-chapter", Chapter::find),
        }));
    }
    match &*fields.text("view")? {
        "learn" => {
            let chapter = fields.value("chapter", Chapter::find);
            Some(View::Learn(chapter.unwrap_or_else(Chapter::first)))
        }
        "work-list" => Some(View::WorkList(fields.value("part", index).unwrap_or(0))),
        "worksheet" => {
            let questions = fields.value("questions", sheet_questions);
            Some(View::Worksheet(
                questions.unwrap_or(SheetQuestion::ALL.into()),
            ))
        }
        "slides" => Some(slides_view(fields)),
        "practise" => Some(practise_view(fields)),
        "experiment" => experiment_setup(fields).map(View::Experiment),
        "homework" => assignment(fields).map(View::Homework),
        _ => fields.value("view", plain_view),
    }
}

fn plain_view(name: &str) -> Option<View> {
    let (_, view) = PLAIN_VIEWS.into_iter().find(|(known, _)| *known == name)?;
    Some(view)
}

fn slides_view(fields: &Fields<'_>) -> View {
    let source = match (fields.text("lecture"), fields.parsed("kept")) {
        (Some(packed), _) => LectureSource::Shared(packed.into()),
        (None, Some(number)) => LectureSource::Kept(number),
        (None, None) => LectureSource::Current,
    };
    let print = fields.value("print", |name| {
        PrintLayout::ALL
            .into_iter()
            .find(|layout| layout.name() == name)
    });
    View::Slides(source, print)
}

fn practise_view(fields: &Fields<'_>) -> View {
    let task = fields.value("task", |name| {
        PractiseTask::ALL
            .into_iter()
            .find(|task| task.name() == name)
    });
    let level = fields.value("level", |name| {
        Level::ALL.into_iter().find(|level| level.name() == name)
    });
    let exercise = Exercise {
        level: level.unwrap_or_default(),
        seed: fields.parsed("seed").unwrap_or(1),
    };
    View::Practise(task.unwrap_or(PractiseTask::Yardmaster), exercise)
}

/// Reads a list of questions, and returns them in the sheet's own order, each once.
fn sheet_questions(list: &str) -> Option<Vec<SheetQuestion>> {
    let find = |name| {
        SheetQuestion::ALL
            .into_iter()
            .find(|known| known.name() == name)
    };
    let named: Vec<_> = list.split(',').map(find).collect::<Option<_>>()?;
    let mut questions = SheetQuestion::ALL.to_vec();
    questions.retain(|question| named.contains(question));
    Some(questions)
}

fn experiment_setup(fields: &Fields<'_>) -> Option<ExperimentSetup> {
    let mut form = ExperimentForm::default();
    form.sizes = fields.text("cars").unwrap_or(form.sizes);
    form.count = fields.text("count").unwrap_or(form.count);
    form.seed = fields.text("seed").unwrap_or(form.seed);
    form.rule = fields.text("rule").unwrap_or_default();
    if let Some(list) = long_text(fields, "trains") {
        (form.kind, form.list) = (TrainKind::List, list);
    } else if let Some(counts) = fields.text("destinations") {
        (form.kind, form.destinations) = (TrainKind::Destinations, counts);
    } else if let Some(sizes) = fields.text("groups") {
        (form.kind, form.groups) = (TrainKind::Groups, sizes);
    }
    fields.accept(form.setup())
}

fn assignment(fields: &Fields<'_>) -> Option<Assignment> {
    let text = fields.text("assignment").unwrap_or_default();
    fields.accept(text.parse::<Assignment>().map_err(|error| error.message()))
}

/// Reads the options for the train's text. A file's sheet and encoding need no key, because the
/// link holds the text that was decoded with them.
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
    let by_track = fields.flag("by-track");
    let form = match by_track {
        _ if fields.is_set("laps") => Some(IntervalForm::Laps),
        Some(true) => Some(IntervalForm::ByTrack),
        Some(false) => Some(IntervalForm::ByDestination),
        None => None,
    };
    Switches {
        form,
        rows: fields.flag("rows"),
        ring: fields.is_set("circle"),
        transitive: fields.is_set("transitive"),
        ..Switches::default()
    }
}

fn viewing(fields: &Fields<'_>) -> Viewing {
    let arrangement = |name: &str| match name {
        "all" => Some(Arrangement::Pinned),
        _ => Picture::find(name).map(Arrangement::Only),
    };
    Viewing {
        is_presenting: fields.is_set("present"),
        arrangement: fields.value("stage", arrangement).unwrap_or_default(),
        language: fields.text("lang"),
        slide: None,
    }
}
