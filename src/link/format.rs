//! Links as text: `train=1,2,1,3,2&algorithm=greedy-pc&step=3`.

use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::packing::{pack, unpack};
use super::{Arrangement, Embedding, Link, Setup, Task, View, Viewing, Why, reading};
use crate::homework::Assignment;
use crate::lesson::chapters::CHAPTERS;
use crate::lesson::exercise::{Exercise, Level};
use crate::scene::{Form, Picture, Switches};
use crate::solve::greedy_pc::Pool;
use crate::story::YardChoice;
use crate::words::{Message, msg, shortened};

/// A link without `v` is of version 1.
const VERSION: u32 = 1;
/// Longer trains are packed.
const PLAIN_BYTES: usize = 1200;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'-').remove(b'_').remove(b'.');

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum LinkError {
    Newer,
    Damaged(Message),
}

impl LinkError {
    pub fn message(&self) -> Message {
        match self {
            Self::Newer => msg!(link_newer),
            Self::Damaged(cause) => msg!(link_damaged, cause = cause.clone()),
        }
    }
}

/// A link's keys and values. Unknown keys are passed over.
pub(super) struct Fields<'a>(Vec<(&'a str, &'a str)>);

impl Fields<'_> {
    pub fn text(&self, key: &str) -> Result<Option<String>, LinkError> {
        let decode = |&(_, value): &(&str, &str)| percent_decode_str(value).decode_utf8().map(Into::into);
        let found = self.0.iter().find(|(name, _)| *name == key).map(decode);
        found.transpose().map_err(|_| LinkError::Damaged(msg!(link_no_text, key)))
    }

    pub fn value<T>(&self, key: &str, parse: impl Fn(&str) -> Option<T>) -> Result<Option<T>, LinkError> {
        let parse = |text: String| {
            parse(&text)
                .ok_or_else(|| LinkError::Damaged(msg!(link_bad_value, value = shortened(&text, 30), key)))
        };
        self.text(key)?.map(parse).transpose()
    }

    pub fn parsed<T: FromStr>(&self, key: &str) -> Result<Option<T>, LinkError> {
        self.value(key, |text| text.parse().ok())
    }

    pub fn flag(&self, key: &str) -> Result<Option<bool>, LinkError> {
        self.value(key, |text| ["0", "1"].contains(&text).then_some(text == "1"))
    }

    fn switches(&self) -> Result<Switches, LinkError> {
        let by_track =
            self.flag("by-track")?.map(|is_set| if is_set { Form::ByTrack } else { Form::ByDestination });
        Ok(Switches {
            form: if self.flag("laps")? == Some(true) { Some(Form::Laps) } else { by_track },
            rows: self.flag("rows")?,
            transitive: self.flag("transitive")?.unwrap_or_default(),
        })
    }

    fn viewing(&self) -> Result<Viewing, LinkError> {
        let arrangement = |name: &str| {
            let only = Picture::ALL.into_iter().find(|picture| picture.name() == name).map(Arrangement::Only);
            only.or((name == "all").then_some(Arrangement::Pinned))
        };
        Ok(Viewing {
            is_presenting: self.flag("present")?.unwrap_or_default(),
            arrangement: self.value("stage", arrangement)?.unwrap_or_default(),
            language: self.text("lang")?,
        })
    }

    fn view(&self) -> Result<View, LinkError> {
        let pictures = |list: &str| {
            list.split(',')
                .map(|name| Picture::ALL.into_iter().find(|picture| picture.name() == name))
                .collect()
        };
        if let Some(pictures) = self.value::<Vec<_>>("embed", pictures)? {
            let pictures = Picture::ALL.into_iter().filter(|picture| pictures.contains(picture)).collect();
            return Ok(View::Embed(Embedding {
                pictures,
                has_caption: self.flag("caption")?.unwrap_or_default(),
            }));
        }
        let known = |name: &str| {
            [
                "solve",
                "learn",
                "practise",
                "experiment",
                "handout",
                "set-homework",
                "homework",
                "mark-homework",
            ]
            .into_iter()
            .find(|&known| known == name)
        };
        Ok(match self.value("view", known)? {
            Some("learn") => {
                let chapter = self.value("chapter", |text| {
                    text.parse::<usize>().ok()?.checked_sub(1).filter(|&index| index < CHAPTERS.len())
                })?;
                View::Learn(chapter.unwrap_or(0))
            }
            Some("practise") => {
                let task =
                    self.value("task", |name| Task::ALL.into_iter().find(|task| task.name() == name))?;
                let level =
                    self.value("level", |name| Level::ALL.into_iter().find(|level| level.name() == name))?;
                View::Practise(
                    task.unwrap_or(Task::Yardmaster),
                    Exercise { level: level.unwrap_or_default(), seed: self.parsed("seed")?.unwrap_or(1) },
                )
            }
            Some("experiment") => {
                let usual = Setup::default();
                let or = |key, usual: String| self.text(key).map(|text| text.unwrap_or(usual));
                let (sizes, count, seed) = (
                    or("cars", usual.sizes_text())?,
                    or("count", usual.count.to_string())?,
                    or("seed", usual.seed.to_string())?,
                );
                View::Experiment(Setup::parse(&sizes, &count, &seed).map_err(LinkError::Damaged)?)
            }
            Some("set-homework") => View::SetHomework,
            Some("homework") => {
                let assignment = self.text("assignment")?.unwrap_or_default().parse::<Assignment>();
                View::Homework(assignment.map_err(|error| LinkError::Damaged(error.message()))?)
            }
            Some("mark-homework") => View::MarkHomework,
            Some("handout") => View::Handout,
            _ => View::Solve,
        })
    }
}

impl Link {
    /// Reads an address's fragment, with or without its `#`.
    pub fn parse(fragment: &str) -> Result<Self, LinkError> {
        let pairs = fragment.trim_start_matches('#').split('&').filter(|pair| !pair.is_empty());
        let fields = pairs.map(|pair| pair.split_once('=')).take(100).collect::<Option<_>>().map(Fields);
        let fields = fields.ok_or_else(|| LinkError::Damaged(msg!(link_no_pair)))?;
        if fields.parsed::<u32>("v")? > Some(VERSION) {
            return Err(LinkError::Newer);
        }
        let mut link = Self::to(fields.view()?);
        let packed =
            fields.text("z")?.map(|packed| unpack(&packed)).transpose().map_err(LinkError::Damaged)?;
        if let Some(train) = packed.or(fields.text("train")?) {
            link.train = train.into();
        }
        link.options = reading::parse(&fields)?;
        link.method = fields.parsed("algorithm")?.unwrap_or(link.method);
        link.pool = fields.parsed("triples")?.unwrap_or_default();
        link.partition = fields.text("partition")?;
        link.step = fields.parsed::<u64>("step")?.map_or(0, |step| step.try_into().unwrap_or(usize::MAX));
        (link.beat, link.refusal) = (fields.parsed("beat")?, fields.parsed("refusal")?);
        link.why = fields
            .value("proof", |text| match text {
                "0" => Some(None),
                "1" => Some(Some(Why::Tracks)),
                "pulls" => Some(Some(Why::Pulls)),
                _ => None,
            })?
            .flatten();
        link.yard = YardChoice {
            order: fields.parsed("order")?,
            tracks: fields.parsed("tracks")?,
            scheme: fields.parsed("scheme")?,
        };
        (link.switches, link.viewing) = (fields.switches()?, fields.viewing()?);
        Ok(link)
    }

    /// The fragment, with its `#`.
    pub fn fragment(&self) -> String {
        let digit = |is_set: bool| u8::from(is_set).to_string();
        let flag = |is_set: bool| is_set.then(|| digit(true));
        let mut fields = self.view_fields();
        if self.view.has_train() {
            let Switches { form, rows, transitive } = self.switches;
            fields.push(if self.train.len() > PLAIN_BYTES {
                ("z", pack(&self.train))
            } else {
                ("train", self.train.to_string())
            });
            let others = [
                // An order leaves no method anything to choose.
                ("algorithm", self.yard.order.is_none().then(|| self.method.name().into())),
                ("step", Some(self.step.to_string())),
                ("triples", (self.pool != Pool::default()).then(|| self.pool.name().into())),
                ("partition", self.partition.clone()),
                ("beat", self.beat.map(|beat| beat.to_string())),
                ("refusal", self.refusal.map(|refusal| refusal.to_string())),
                (
                    "by-track",
                    form.filter(|&form| form != Form::Laps).map(|form| digit(form == Form::ByTrack)),
                ),
                ("laps", flag(form == Some(Form::Laps))),
                ("rows", rows.map(digit)),
                ("transitive", flag(transitive)),
                ("proof", self.why.map(|why| if why == Why::Pulls { "pulls".into() } else { digit(true) })),
                ("order", self.yard.order.as_ref().map(ToString::to_string)),
                ("tracks", self.yard.tracks.map(|tracks| tracks.to_string())),
                ("scheme", self.yard.scheme.map(|scheme| scheme.name().into())),
            ];
            fields.extend(
                others
                    .into_iter()
                    .chain(reading::fields(&self.options))
                    .filter_map(|(key, value)| Some((key, value?))),
            );
        }
        let stage = match self.viewing.arrangement {
            Arrangement::ByPhase => None,
            Arrangement::Pinned => Some("all".to_owned()),
            Arrangement::Only(picture) => Some(picture.name().to_owned()),
        };
        let viewing = [
            ("present", flag(self.viewing.is_presenting)),
            ("stage", stage),
            ("lang", self.viewing.language.clone()),
        ];
        fields.extend(viewing.into_iter().filter_map(|(key, value)| Some((key, value?))));
        let pairs: Vec<_> = fields
            .iter()
            .map(|(key, value)| format!("{key}={}", utf8_percent_encode(value, ESCAPED)))
            .collect();
        format!("#{}&v={VERSION}", pairs.join("&"))
    }

    fn view_fields(&self) -> Vec<(&'static str, String)> {
        let view = |name: &str| ("view", name.to_owned());
        match &self.view {
            View::Solve => Vec::new(),
            View::Learn(index) => vec![view("learn"), ("chapter", (index + 1).to_string())],
            View::Practise(task, exercise) => {
                vec![
                    view("practise"),
                    ("task", task.name().into()),
                    ("level", exercise.level.name().into()),
                    ("seed", exercise.seed.to_string()),
                ]
            }
            View::Experiment(setup) => vec![
                view("experiment"),
                ("cars", setup.sizes_text()),
                ("count", setup.count.to_string()),
                ("seed", setup.seed.to_string()),
            ],
            View::SetHomework => vec![view("set-homework")],
            View::Homework(assignment) => vec![view("homework"), ("assignment", assignment.to_string())],
            View::MarkHomework => vec![view("mark-homework")],
            View::Handout => vec![view("handout")],
            View::Embed(Embedding { pictures, has_caption }) => {
                let names = pictures.iter().map(|picture| picture.name()).collect::<Vec<_>>().join(",");
                [("embed", names)].into_iter().chain(has_caption.then(|| ("caption", "1".into()))).collect()
            }
        }
    }
}
