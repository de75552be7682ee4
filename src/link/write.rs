//! From a link to an address's fragment: `#train=1,2,1,3,2&algorithm=greedy-pc&step=3&v=1`.

use std::fmt::Display;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::packing::pack;
use super::{Arrangement, Embedding, Link, VERSION, View, Why};
use crate::input::ReadOptions;
use crate::scene::{Form, Switches};
use crate::solve::greedy_pc::Pool;

/// Longer trains are packed.
const PLAIN_BYTES: usize = 1200;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b',')
    .remove(b'-')
    .remove(b'_')
    .remove(b'.');

impl Link {
    /// With its `#`. What is as usual is left out.
    pub fn fragment(&self) -> String {
        let mut fragment = Fragment(String::new());
        fragment.view(&self.view);
        if self.view.has_train() {
            fragment.subject(self);
            fragment.switches(self.switches);
            fragment.options(&self.options);
        }
        fragment.flag("present", self.viewing.is_presenting);
        match self.viewing.arrangement {
            Arrangement::ByPhase => {}
            Arrangement::Pinned => fragment.put("stage", &"all"),
            Arrangement::Only(picture) => fragment.put("stage", &picture.name()),
        }
        fragment.some("lang", self.viewing.language.as_deref());
        fragment.put("v", &VERSION);
        fragment.0
    }

    /// The fragments of a link that was shown, and of those after it whose texts were only typed.
    pub fn fragments(links: &[Self]) -> Vec<String> {
        let fragment = |(index, link): (usize, &Self)| {
            link.fragment()
                + if index > 0 && !link.options.as_is {
                    "&as-is=0"
                } else {
                    ""
                }
        };
        links.iter().enumerate().map(fragment).collect()
    }
}

struct Fragment(String);

impl Fragment {
    fn put(&mut self, key: &str, value: &dyn Display) {
        self.0
            .extend([if self.0.is_empty() { "#" } else { "&" }, key, "="]);
        self.0
            .extend(utf8_percent_encode(&value.to_string(), ESCAPED));
    }

    fn some(&mut self, key: &str, value: Option<impl Display>) {
        if let Some(value) = value {
            self.put(key, &value);
        }
    }

    fn flag(&mut self, key: &str, is_set: bool) {
        self.some(key, is_set.then_some("1"));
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
            View::Experiment(setup) => {
                self.put("view", &"experiment");
                self.put("cars", &setup.sizes_text());
                self.put("count", &setup.count);
                self.put("seed", &setup.seed);
            }
            View::SetHomework => self.put("view", &"set-homework"),
            View::Homework(assignment) => {
                self.put("view", &"homework");
                self.put("assignment", assignment);
            }
            View::MarkHomework => self.put("view", &"mark-homework"),
            View::Handout => self.put("view", &"handout"),
            View::WorkList(part) => {
                self.put("view", &"work-list");
                self.some("part", (*part > 0).then_some(part + 1));
            }
            View::Embed(Embedding {
                pictures,
                has_caption,
                chapter,
            }) => {
                self.put(
                    "embed",
                    &pictures
                        .iter()
                        .map(|picture| picture.name())
                        .collect::<Vec<_>>()
                        .join(","),
                );
                self.flag("caption", *has_caption);
                self.some("of-chapter", chapter.map(|chapter| chapter.name));
            }
        }
    }

    /// The train, what is done with it, and how far that has come.
    fn subject(&mut self, link: &Link) {
        if link.train.len() > PLAIN_BYTES {
            self.put("z", &pack(&link.train));
        } else {
            self.put("train", &link.train);
        }
        // An order leaves no method anything to choose.
        self.some(
            "algorithm",
            link.yard.order.is_none().then_some(link.method.name()),
        );
        self.put("step", &link.step);
        self.some(
            "triples",
            (link.pool != Pool::default()).then_some(link.pool.name()),
        );
        self.some("partition", link.partition.as_deref());
        self.some("order", link.yard.order.as_ref());
        self.some("line", link.waiting_order.as_ref());
        self.some("tracks", link.yard.tracks);
        self.some(
            "scheme",
            link.yard.scheme.map(crate::small_yard::Scheme::name),
        );
        self.some(
            "proof",
            link.why
                .map(|why| if why == Why::Pulls { "pulls" } else { "1" }),
        );
        self.some("beat", link.beat);
        let picks: Vec<_> = link
            .picks
            .iter()
            .map(|index| (index + 1).to_string())
            .collect();
        self.some("picks", (!picks.is_empty()).then(|| picks.join(",")));
        self.some("refusal", link.refusal);
    }

    fn switches(
        &mut self,
        Switches {
            form,
            rows,
            transitive,
            ..
        }: Switches,
    ) {
        match form {
            None => {}
            Some(Form::Laps) => self.flag("laps", true),
            Some(form) => self.put("by-track", &usize::from(form == Form::ByTrack)),
        }
        self.some("rows", rows.map(usize::from));
        self.flag("transitive", transitive);
    }

    fn options(&mut self, options: &ReadOptions) {
        self.some("column", options.column.as_deref());
        self.some("unit", options.unit.map(crate::Unit::name));
        self.flag("reverse", options.reverse);
        self.some("separator", options.separator.map(crate::Separator::name));
        self.some("header", options.header);
        self.some("car-column", options.car_column.as_deref());
        self.flag("counts", options.counts);
        self.flag("as-is", options.as_is);
        for (key, lines) in [("leave-out", &options.leave_out), ("take", &options.take)] {
            self.some(key, Some(lines).filter(|lines| !lines.is_empty()));
        }
    }
}
