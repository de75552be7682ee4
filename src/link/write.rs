//! Writes a link as the fragment of an address, such as
//! `#train=1,2,1,3,2&algorithm=greedy-pc&step=3&v=1`.

use std::fmt::Display;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::packing::pack;
use super::{
    Arrangement, Embedding, ExperimentForm, ExperimentSetup, LectureSource, Link, PrintLayout,
    ProofTopic, TrainKind, VERSION, View,
};
use crate::hardness::Shelving;
use crate::input::{ReadOptions, Separator, Unit};
use crate::scene::plot::PlotAxis;
use crate::scene::{IntervalForm, Switches};
use crate::small_yard::Scheme;
use crate::solve::greedy_pc::Pool;

/// A train of up to this many bytes is written as plain text, which people can read and edit. A
/// longer one is packed.
const MOST_PLAIN_BYTES: usize = 1200;
/// The characters that are escaped in a value.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b',')
    .remove(b'-')
    .remove(b'_')
    .remove(b'.');

impl Link {
    /// Writes the fragment, including its `#`. Most keys are left out if they have their default
    /// value.
    pub fn fragment(&self) -> String {
        let mut fragment = Fragment(String::new());
        if let Some((source, index)) = &self.viewing.slide {
            fragment.view(&View::Slides(source.clone(), None));
            fragment.put("slide", &(index + 1));
            fragment.put_if_some("lang", self.viewing.language.as_deref());
            fragment.put("v", &VERSION);
            return fragment.0;
        }
        fragment.view(&self.view);
        if self.view.has_train() {
            fragment.train_and_step(self);
            fragment.switches(self.switches);
            fragment.options(&self.options);
        }
        if matches!(self.view, View::Experiment(_)) && self.plot_axis != PlotAxis::default() {
            fragment.put("against", &self.plot_axis.name());
        }
        fragment.flag("present", self.viewing.is_presenting);
        match self.viewing.arrangement {
            Arrangement::ByPhase => {}
            Arrangement::Pinned => fragment.put("stage", &"all"),
            Arrangement::Only(picture) => fragment.put("stage", &picture.name()),
        }
        fragment.put_if_some("lang", self.viewing.language.as_deref());
        fragment.put("v", &VERSION);
        fragment.0
    }

    /// Writes the fragments that restore the page. The first link is the one that was shown, and
    /// the others hold texts that were only typed.
    ///
    /// Those others get the key `as-is`, so that [`Link::was_shown`] is false for them and the
    /// reader still asks its questions.
    pub fn fragments(links: &[Self]) -> Vec<String> {
        let mut fragments = Vec::new();
        for (index, link) in links.iter().enumerate() {
            let mut fragment = link.fragment();
            if index > 0 && !link.options.as_is {
                fragment += "&as-is=0";
            }
            fragments.push(fragment);
        }
        fragments
    }
}

struct Fragment(String);

impl Fragment {
    fn put(&mut self, key: &str, value: &dyn Display) {
        let separator = if self.0.is_empty() { "#" } else { "&" };
        let value = value.to_string();
        self.0.extend([separator, key, "="]);
        self.0.extend(utf8_percent_encode(&value, ESCAPED));
    }

    fn put_if_some(&mut self, key: &str, value: Option<impl Display>) {
        if let Some(value) = value {
            self.put(key, &value);
        }
    }

    fn flag(&mut self, key: &str, is_set: bool) {
        self.put_if_some(key, is_set.then_some("1"));
    }

    fn view(&mut self, view: &View) {
        match view {
            View::Solve => {}
            View::Learn(chapter) => {
                self.put("view", &"learn");
                self.put("chapter", &chapter.name);
            }
            View::Practise(task, exercise) => {
                self.put("view", &"practise");
                self.put("task", &task.name());
                self.put("level", &exercise.level.name());
                self.put("seed", &exercise.seed);
            }
            View::Experiment(setup) => self.experiment(setup),
            View::Worksheet(questions) => {
                let names: Vec<_> = questions.iter().map(|question| question.name()).collect();
                self.put("view", &"worksheet");
                self.put("questions", &names.join(","));
            }
            View::Slides(source, print) => {
                self.put("view", &"slides");
                match source {
                    LectureSource::Current => {}
                    LectureSource::Kept(number) => self.put("kept", number),
                    LectureSource::Shared(packed) => self.put("lecture", packed),
                }
                self.put_if_some("print", print.map(PrintLayout::name));
            }
            View::Contents => self.put("view", &"contents"),
            View::Paper => self.put("view", &"paper"),
            View::SetHomework => self.put("view", &"set-homework"),
            View::Homework(assignment) => {
                self.put("view", &"homework");
                self.put("assignment", assignment);
            }
            View::MarkHomework => self.put("view", &"mark-homework"),
            View::Handout => self.put("view", &"handout"),
            View::WorkList(part) => {
                self.put("view", &"work-list");
                self.put_if_some("part", (*part > 0).then_some(part + 1));
            }
            View::Embed(Embedding {
                pictures,
                has_caption,
                chapter,
            }) => {
                let names: Vec<_> = pictures.iter().map(|picture| picture.name()).collect();
                self.put("embed", &names.join(","));
                self.flag("caption", *has_caption);
                self.put_if_some("of-chapter", chapter.map(|chapter| chapter.name));
            }
        }
    }

    fn experiment(&mut self, setup: &ExperimentSetup) {
        let form = setup.written_into(ExperimentForm::default());
        self.put("view", &"experiment");
        if form.kind != TrainKind::List {
            self.put("cars", &form.sizes);
            self.put("count", &form.count);
            self.put("seed", &form.seed);
        }
        match form.kind {
            TrainKind::Uniform => {}
            TrainKind::Destinations => self.put("destinations", &form.destinations),
            TrainKind::Groups => self.put("groups", &form.groups),
            TrainKind::List => self.text("trains", &form.list),
        }
        self.put_if_some("rule", setup.rule.as_deref());
    }

    /// Writes a train or a list of trains under `key`, or packed under `z` if it is long.
    fn text(&mut self, key: &str, text: &str) {
        if text.len() > MOST_PLAIN_BYTES {
            self.put("z", &pack(text));
        } else {
            self.put(key, &text);
        }
    }

    /// Writes the train, how it is sorted, and the step or beat that is shown.
    fn train_and_step(&mut self, link: &Link) {
        let shelving = link.shelving.as_ref().filter(|_| link.can_have_puzzle());
        if let Some(shelving) = shelving {
            self.puzzle(shelving);
        }
        // A puzzle's own train is left out, so that the lengths can be edited in the address.
        if shelving.is_none_or(|shelving| shelving.puzzle().train_text() != *link.train) {
            self.text("train", &link.train);
        }
        // A given order has one best plan, so the method does not matter then.
        if link.yard.order.is_none() {
            self.put("algorithm", &link.method.name());
        }
        self.put_if_some("rule", link.rule.as_deref());
        self.put_if_some("broken-rule", link.broken_rule.as_deref());
        self.put("step", &link.step);
        if link.pool != Pool::default() {
            self.put("triples", &link.pool.name());
        }
        self.put_if_some("partition", link.partition.as_deref());
        self.put_if_some("order", link.yard.order.as_ref());
        self.put_if_some("line", link.waiting_order.as_ref());
        self.put_if_some("tracks", link.yard.tracks);
        self.put_if_some("scheme", link.yard.scheme.map(Scheme::name));
        match link.why {
            None => {}
            Some(ProofTopic::Tracks) => self.flag("proof", true),
            Some(ProofTopic::Pulls) => self.put("proof", &"pulls"),
        }
        self.put_if_some("beat", link.beat);
        self.numbers("picks", &link.picks);
        self.put_if_some("refusal", link.refusal);
        self.numbers("ask", &link.inquiry);
    }

    fn puzzle(&mut self, shelving: &Shelving) {
        // The lengths are only digits, commas and semicolons, which an address may hold unescaped.
        self.0.extend(["&planks=", &shelving.puzzle().to_string()]);
        if !shelving.is_empty() {
            let numbers: Vec<_> = shelving
                .shelf_numbers()
                .iter()
                .map(usize::to_string)
                .collect();
            self.put("placed", &numbers.join(","));
        }
    }

    /// Writes indices as numbers that count from 1, unless there are none.
    fn numbers(&mut self, key: &str, indices: &[usize]) {
        if !indices.is_empty() {
            let number = |index: &usize| (index + 1).to_string();
            let numbers: Vec<_> = indices.iter().map(number).collect();
            self.put(key, &numbers.join(","));
        }
    }

    fn switches(&mut self, switches: Switches) {
        match switches.form {
            None => {}
            Some(IntervalForm::Laps) => self.flag("laps", true),
            Some(form) => self.put("by-track", &usize::from(form == IntervalForm::ByTrack)),
        }
        self.put_if_some("rows", switches.rows.map(usize::from));
        self.flag("circle", switches.ring);
        self.flag("transitive", switches.transitive);
    }

    fn options(&mut self, options: &ReadOptions) {
        self.put_if_some("column", options.column.as_deref());
        self.put_if_some("unit", options.unit.map(Unit::name));
        self.flag("reverse", options.reverse);
        self.put_if_some("separator", options.separator.map(Separator::name));
        self.put_if_some("header", options.header);
        self.put_if_some("car-column", options.car_column.as_deref());
        self.flag("counts", options.counts);
        self.flag("as-is", options.as_is);
        for (key, lines) in [("leave-out", &options.leave_out), ("take", &options.take)] {
            if !lines.is_empty() {
                self.put(key, lines);
            }
        }
    }
}
