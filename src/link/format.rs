//! Links as text: `train=1,2,1,3,2&algorithm=greedy-pc&step=3`.

use std::str::FromStr;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::packing::{pack, unpack};
use super::{Link, Setup, Task, View, reading};
use crate::lesson::chapters::CHAPTERS;
use crate::lesson::exercise::{Exercise, Level};
use crate::scene::Picture;
use crate::solve::greedy_pc::Pool;
use crate::words::shortened;

/// A link without `v` is of version 1.
const VERSION: u32 = 1;
/// Longer trains are packed.
const PLAIN_BYTES: usize = 1200;
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'-').remove(b'_').remove(b'.');

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LinkError {
    #[error("This link was made by a newer humpyard. Reload the page, or ask for a newer copy.")]
    Newer,
    #[error("This link is damaged: {0}.")]
    Damaged(String),
}

/// A link's keys and values. Unknown keys are passed over.
pub(super) struct Fields<'a>(Vec<(&'a str, &'a str)>);

impl Fields<'_> {
    pub fn text(&self, key: &str) -> Result<Option<String>, LinkError> {
        let decode = |&(_, value): &(&str, &str)| percent_decode_str(value).decode_utf8().map(Into::into);
        let found = self.0.iter().find(|(name, _)| *name == key).map(decode);
        found.transpose().map_err(|_| LinkError::Damaged(format!("its {key} is not valid text")))
    }

    pub fn value<T>(&self, key: &str, parse: impl Fn(&str) -> Option<T>) -> Result<Option<T>, LinkError> {
        let parse = |text: String| {
            parse(&text)
                .ok_or_else(|| LinkError::Damaged(format!("“{}” is no valid {key}", shortened(&text, 30))))
        };
        self.text(key)?.map(parse).transpose()
    }

    pub fn parsed<T: FromStr>(&self, key: &str) -> Result<Option<T>, LinkError> {
        self.value(key, |text| text.parse().ok())
    }

    pub fn flag(&self, key: &str) -> Result<Option<bool>, LinkError> {
        self.value(key, |text| ["0", "1"].contains(&text).then_some(text == "1"))
    }

    fn view(&self) -> Result<View, LinkError> {
        let pictures = |list: &str| {
            list.split(',')
                .map(|name| Picture::ALL.into_iter().find(|picture| picture.name() == name))
                .collect()
        };
        if let Some(pictures) = self.value::<Vec<_>>("embed", pictures)? {
            return Ok(View::Embed(
                Picture::ALL.into_iter().filter(|picture| pictures.contains(picture)).collect(),
            ));
        }
        let known = |name: &str| {
            ["solve", "learn", "practise", "experiment", "handout"].into_iter().find(|&known| known == name)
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
        let fields =
            fields.ok_or_else(|| LinkError::Damaged("part of it is not of the form key=value".into()))?;
        if fields.parsed::<u32>("v")? > Some(VERSION) {
            return Err(LinkError::Newer);
        }
        let mut link = Self::to(fields.view()?);
        let packed = fields
            .text("z")?
            .map(|packed| unpack(&packed))
            .transpose()
            .map_err(|why| LinkError::Damaged(why.into()))?;
        if let Some(train) = packed.or(fields.text("train")?) {
            link.train = train.into();
        }
        link.options = reading::parse(&fields)?;
        link.method = fields.parsed("algorithm")?.unwrap_or(link.method);
        link.pool = fields.parsed("triples")?.unwrap_or_default();
        link.partition = fields.text("partition")?;
        link.step = fields.parsed::<u64>("step")?.map_or(0, |step| step.try_into().unwrap_or(usize::MAX));
        link.switches.by_track = fields.flag("by-track")?;
        link.switches.transitive = fields.flag("transitive")?.unwrap_or_default();
        link.shows_proof = fields.flag("proof")?.unwrap_or_default();
        Ok(link)
    }

    /// The fragment, with its `#`.
    pub fn fragment(&self) -> String {
        let mut fields = self.view_fields();
        if !matches!(self.view, View::Experiment(_)) {
            let flag = |is_set: bool| is_set.then(|| "1".to_owned());
            fields.push(if self.train.len() > PLAIN_BYTES {
                ("z", pack(&self.train))
            } else {
                ("train", self.train.to_string())
            });
            let others = [
                ("algorithm", Some(self.method.name().into())),
                ("step", Some(self.step.to_string())),
                ("triples", (self.pool != Pool::default()).then(|| self.pool.name().into())),
                ("partition", self.partition.clone()),
                ("by-track", self.switches.by_track.map(|by_track| u8::from(by_track).to_string())),
                ("transitive", flag(self.switches.transitive)),
                ("proof", flag(self.shows_proof)),
            ];
            fields.extend(
                others
                    .into_iter()
                    .chain(reading::fields(&self.options))
                    .filter_map(|(key, value)| Some((key, value?))),
            );
        }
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
            View::Handout => vec![view("handout")],
            View::Embed(pictures) => {
                vec![("embed", pictures.iter().map(|picture| picture.name()).collect::<Vec<_>>().join(","))]
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::solve::Method;

    #[test]
    fn damaged_and_newer_links_say_so() {
        assert_eq!(Link::parse("#v=2&view=unheard-of"), Err(LinkError::Newer));
        let packed = pack(&"1,2,3,4,5,17,".repeat(500));
        let huge = pack(&"1,".repeat(6_000_000));
        for (fragment, cause) in [
            ("#train=1,2&algorithm=best", "“best” is no valid algorithm"),
            ("#train=1,2&step=-1", "“-1” is no valid step"),
            ("#train=%FF", "not valid text"),
            ("#train=1,2&algor", "key=value"),
            ("#view=learn&chapter=99", "chapter"),
            (&format!("#z={}", &packed[..packed.len() / 8 * 4]), "cut off"),
            (&format!("#z={huge}"), "more than 10 MB"),
        ] {
            assert!(Link::parse(fragment).unwrap_err().to_string().contains(cause), "{cause}");
        }
    }

    fn views() -> impl Strategy<Value = View> {
        prop_oneof![
            Just(View::Solve),
            Just(View::Handout),
            (0..CHAPTERS.len()).prop_map(View::Learn),
            (0..4_usize, 0..3_usize, any::<u32>()).prop_map(|(task, level, seed)| View::Practise(
                Task::ALL[task],
                Exercise { level: Level::ALL[level], seed }
            )),
            prop::sample::subsequence(Picture::ALL.to_vec(), 1..=3).prop_map(View::Embed),
        ]
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..Config::default() })]

        #[test]
        fn a_link_reads_back(
            view in views(),
            train in "(.|\n){0,900}",
            (text, step, flags) in any::<(Option<String>, usize, [bool; 4])>(),
        ) {
            let mut link = Link { train: train.into(), step, shows_proof: flags[0], ..Link::to(view) };
            (link.method, link.partition) = (Method::ALL[step % 4], text.clone());
            (link.options.column, link.options.reverse) = (text, flags[1]);
            link.switches.by_track = flags[2].then_some(flags[3]);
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
}
