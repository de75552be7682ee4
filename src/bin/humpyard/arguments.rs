//! What the command line accepts. The doc comments are its help text.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser};
use humpyard::homework::{Assignment, Task};
use humpyard::small_yard::{Order, Scheme};
use humpyard::{CsvForm, FileOptions, Lines, Method, Pool, ReadOptions, Separator, Unit};

fn algorithm_help() -> String {
    let names: Vec<_> = Method::all().map(Method::name).collect();
    format!(
        "One of {}; {} by default",
        names.join(", "),
        Method::default().name()
    )
}

/// Sorts a train in a hump yard on few tracks.
#[derive(Parser)]
#[command(name = "humpyard", version)]
pub enum Command {
    /// Finds a plan for a train
    Solve(Solve),
    /// Marks a plan or a schedule; exits with 1 if it is wrong
    Check(Check),
    /// Sets homework, and prints the value for its link
    Assign(Assign),
    /// Marks a class's homework; exits with 1 if a file is refused
    Mark(Mark),
    /// Shows how a train is read: for a car list, what each row is taken for
    Read {
        /// The train's file, or - for standard input
        #[arg(default_value = "-")]
        file: PathBuf,
        #[command(flatten)]
        source: Source,
    },
    /// Prints a random train
    Generate(Generate),
    /// Runs every method on random trains and prints CSV
    Experiment(Experiment),
}

#[derive(Args)]
pub struct Solve {
    /// The train's file, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    #[arg(long, value_name = "NAME", help = algorithm_help())]
    pub algorithm: Option<Method>,
    /// Where GREEDY-PC looks for triples; clique by default
    #[arg(long, value_name = "clique|all")]
    pub triples: Option<Pool>,
    /// How long the optimal search may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub time_limit: Duration,
    #[command(flatten)]
    pub yard: Yard,
    /// fewest-pulls, triangular or geometric; without it, one pass if that fits, else fewest-pulls
    #[arg(long, value_name = "NAME")]
    pub scheme: Option<Scheme>,
    /// Prints JSON
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    #[command(flatten)]
    pub csv: Csv,
    #[command(flatten)]
    pub source: Source,
}

#[derive(Args)]
pub struct Check {
    /// The train's file, or - for standard input
    pub train: PathBuf,
    /// A line of car numbers per track, a pseudochain partition, moves such as "roll 2 1 2; back 1",
    /// or the output of `solve`
    pub plan: PathBuf,
    #[command(flatten)]
    pub yard: Yard,
    #[command(flatten)]
    pub source: Source,
}

#[derive(Args)]
pub struct Assign {
    /// yardmaster, predict, greedy-pc or small-yard, then easy, medium or hard, then perhaps a train of
    /// your own; once for each task
    #[arg(long = "task", value_name = "KIND:LEVEL[:TRAIN]", required = true)]
    pub tasks: Vec<Task>,
    /// Another seed or title gives other trains
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u32,
    /// What the students see it as
    #[arg(
        long,
        value_name = "TEXT",
        default_value = "",
        hide_default_value = true,
        allow_hyphen_values = true
    )]
    pub title: String,
    /// A marking word, which the page asks for before it shows marks; `humpyard mark` does not
    #[arg(
        long,
        value_name = "TEXT",
        default_value = "",
        hide_default_value = true
    )]
    pub word: String,
}

#[derive(Args)]
pub struct Mark {
    /// Hand-ins, zips of them, or folders of either
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    /// The assignment's link; without it, the one that most students handed in
    #[arg(long, value_name = "LINK")]
    pub assignment: Option<Assignment>,
    #[command(flatten)]
    pub csv: Csv,
}

#[derive(Args)]
pub struct Yard {
    /// The order in which destinations must leave; a list has commas
    #[arg(long, value_name = "ascending|descending|LIST")]
    pub order: Option<Order>,
    /// The yard has only this many tracks
    #[arg(long, value_name = "NUMBER", value_parser = track_count)]
    pub tracks: Option<usize>,
}

#[derive(Args)]
pub struct Csv {
    /// Prints CSV
    #[arg(long)]
    csv: bool,
    /// With --csv: semicolons and a byte-order mark, as Excel wants them in German and similar settings
    #[arg(long, requires = "csv")]
    semicolons: bool,
}

impl Csv {
    /// `None` if CSV was not asked for.
    pub fn form(&self) -> Option<CsvForm> {
        self.csv.then_some(if self.semicolons {
            CsvForm::Semicolons
        } else {
            CsvForm::Commas
        })
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading the train")]
pub struct Source {
    /// The destination column of a car list, by heading or by number from 1
    #[arg(long, value_name = "NAME|NUMBER")]
    column: Option<String>,
    /// The column of the cars' own numbers, by heading or by number, or 0 for none
    #[arg(long, value_name = "NAME|NUMBER")]
    car_column: Option<String>,
    /// Reads a plain sequence, in which one car is a character, word, name or line
    #[arg(long, conflicts_with_all = ["column", "car_column", "separator", "header"])]
    unit: Option<Unit>,
    /// The input lists the train from the rear
    #[arg(long)]
    reverse: bool,
    /// What parts a list's cells: comma, semicolon, tab, bar, space or aligned
    #[arg(long, value_name = "NAME")]
    separator: Option<Separator>,
    /// The line of a list's header, or 0 if it has none
    #[arg(long, value_name = "LINE")]
    header: Option<usize>,
    /// Lines that hold no car, such as 3,7-9
    #[arg(long, value_name = "LINES")]
    leave_out: Option<Lines>,
    /// Rows that are cars, whatever they look like
    #[arg(long, value_name = "LINES")]
    take: Option<Lines>,
    /// Reads the numbers in names such as Bern(2), and positions such as 1~3, as counts of cars
    #[arg(long)]
    counts: bool,
    /// Takes the train as it was read, and turns a question about it into a note
    #[arg(long)]
    as_is: bool,
    /// A workbook's sheet, by name or by number from 1
    #[arg(long, value_name = "NAME|NUMBER")]
    sheet: Option<String>,
    /// A text file's encoding, such as windows-1251 or gbk
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl Source {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        (options.column, options.unit, options.reverse) =
            (self.column.clone(), self.unit, self.reverse);
        (options.separator, options.header) = (self.separator, self.header);
        (options.car_column, options.counts, options.as_is) =
            (self.car_column.clone(), self.counts, self.as_is);
        options.leave_out = self.leave_out.clone().unwrap_or_default();
        options.take = self.take.clone().unwrap_or_default();
        options
    }

    pub fn file_options(&self) -> FileOptions {
        let mut options = FileOptions::default();
        (options.sheet, options.encoding) = (self.sheet.clone(), self.encoding.clone());
        options
    }
}

#[derive(Args)]
pub struct Generate {
    /// The number of cars
    #[arg(long, default_value_t = 50)]
    pub cars: usize,
    /// Draws each car from this many destinations; without it, every grouping is equally likely
    #[arg(long)]
    pub destinations: Option<usize>,
    /// The same seed gives the same train, here and on the page
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
}

#[derive(Args)]
pub struct Experiment {
    /// The sizes of the trains
    #[arg(long, value_delimiter = ',', default_value = "100,300")]
    pub cars: Vec<usize>,
    /// Trains per size
    #[arg(long, default_value_t = 50, value_parser = clap::value_parser!(u64).range(1..))]
    pub count: u64,
    /// The seed of each size's first train; the others count up from it
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// How long the optimal search may take per train
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub time_limit: Duration,
}

fn track_count(text: &str) -> Result<usize, &'static str> {
    text.parse()
        .ok()
        .filter(|&count| count > 0)
        .ok_or("expected a whole number, 1 or more")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds, zero or more")
}
