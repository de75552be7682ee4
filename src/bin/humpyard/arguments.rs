//! The commands and their arguments. The doc comments on variants and fields are the text of
//! `--help`.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser};
use humpyard::figure::Picture;
use humpyard::find::LONGEST_FOUND;
use humpyard::homework::{Assignment, Task};
use humpyard::small_yard::{Order, Scheme};
use humpyard::{CsvForm, FileOptions, Lines, Method, Pool, ReadOptions, Separator, Unit};

const RULE_HELP: &str = "A rule of your own, such as \"walk - size\". Of the waiting destinations, \
    the one with the least value goes next. The names are walk, need, waste, lead, size, first, \
    last, splits, here, waiting, cars and destinations";

const CONDITION_HELP: &str = "A condition such as \"greedy_pc > colouring\". The names are cars, \
    destinations, omega, triples, colouring, greedy_pc, least_waste, optimum and rule";

fn algorithm_help() -> String {
    let names: Vec<_> = Method::all().map(Method::name).collect();
    format!(
        "The method: {} [default: {}]",
        names.join(", "),
        Method::default().name()
    )
}

/// Sorts a train in a hump yard on few tracks.
#[derive(Parser)]
#[command(name = "humpyard", version)]
pub enum Command {
    /// Finds a plan for a train
    Solve(SolveArguments),
    /// Checks a plan or a schedule, and exits with 1 if it is wrong
    Check(CheckArguments),
    /// Makes a homework assignment, and prints the value of "assignment" for its link
    Assign(AssignArguments),
    /// Marks a class's homework, and exits with 1 if a file is refused
    Mark(MarkArguments),
    /// Shows how a train is read, including the role of each row of a car list
    Read {
        /// The train's file, or - for standard input
        #[arg(default_value = "-")]
        file: PathBuf,
        #[command(flatten)]
        reading_arguments: ReadingArguments,
    },
    /// Prints a random train
    Generate(GenerateArguments),
    /// Runs every method on many trains and prints CSV
    Experiment(ExperimentArguments),
    /// Prints a train that meets a condition, and exits with 1 if it finds none
    Find(FindArguments),
    /// Prints a picture of one step of a solution as SVG
    Draw(DrawArguments),
}

#[derive(Args)]
pub struct SolveArguments {
    /// The train's file, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    #[command(flatten)]
    pub method: MethodArguments,
    /// Prints JSON
    #[arg(long, conflicts_with = "csv")]
    pub json: bool,
    #[command(flatten)]
    pub csv: CsvArguments,
    #[command(flatten)]
    pub reading_arguments: ReadingArguments,
}

#[derive(Args)]
pub struct MethodArguments {
    #[arg(long, value_name = "NAME", help = algorithm_help())]
    pub algorithm: Option<Method>,
    /// Solves by a rule of your own, such as "walk - size"
    #[arg(long, value_name = "FORMULA", allow_hyphen_values = true, long_help = RULE_HELP)]
    pub rule: Option<String>,
    /// The destinations among which GREEDY-PC looks for triples [default: clique]
    #[arg(long, value_name = "clique|all")]
    pub triples: Option<Pool>,
    /// The time that the optimal search may take
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub time_limit: Duration,
    #[command(flatten)]
    pub yard: YardArguments,
    /// The sorting scheme: fewest-pulls, triangular or geometric. By default, the train is sorted
    /// in one roll-in if the yard has enough tracks, and otherwise by fewest-pulls
    #[arg(long, value_name = "NAME")]
    pub scheme: Option<Scheme>,
}

#[derive(Args)]
pub struct DrawArguments {
    /// The train's file, or - for standard input
    #[arg(default_value = "-")]
    pub file: PathBuf,
    /// The picture to draw
    #[arg(long, value_name = "intervals|graph|yard", default_value = "intervals")]
    pub picture: Picture,
    /// The step, counted from 0 as on the page. A step past the end means the last one
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub step: usize,
    /// The size in pixels
    #[arg(long, value_name = "WIDTHxHEIGHT", default_value = "1600x900", value_parser = size)]
    pub size: (u32, u32),
    /// Leaves out the white background
    #[arg(long)]
    pub transparent: bool,
    #[command(flatten)]
    pub method: MethodArguments,
    #[command(flatten)]
    pub reading_arguments: ReadingArguments,
}

#[derive(Args)]
pub struct CheckArguments {
    /// The train's file, or - for standard input
    pub train: PathBuf,
    /// The file to check. It may hold a line of car numbers for each track, a pseudochain
    /// partition, moves such as "roll 2 1 2; back 1", or the output of `solve`
    pub plan: PathBuf,
    #[command(flatten)]
    pub yard: YardArguments,
    #[command(flatten)]
    pub reading_arguments: ReadingArguments,
}

#[derive(Args)]
pub struct AssignArguments {
    /// Adds a task, and can be repeated. KIND is yardmaster, predict, greedy-pc or small-yard.
    /// LEVEL is easy, medium or hard. TRAIN is a train of your own
    #[arg(long = "task", value_name = "KIND:LEVEL[:TRAIN]", required = true)]
    pub tasks: Vec<Task>,
    /// The seed of the students' trains. Changing the seed or the title gives other trains
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u32,
    /// The title that the students see
    #[arg(
        long,
        value_name = "TEXT",
        default_value = "",
        hide_default_value = true,
        allow_hyphen_values = true
    )]
    pub title: String,
    /// A word that the page asks for before it shows the marks. `humpyard mark` does not ask for it
    #[arg(
        long,
        value_name = "TEXT",
        default_value = "",
        hide_default_value = true
    )]
    pub word: String,
}

#[derive(Args)]
pub struct MarkArguments {
    /// The hand-ins to mark, as files, zip files or folders
    #[arg(required = true)]
    pub files: Vec<PathBuf>,
    /// The assignment's link. By default, the assignment that most students handed in is marked
    #[arg(long, value_name = "LINK")]
    pub assignment: Option<Assignment>,
    #[command(flatten)]
    pub csv: CsvArguments,
}

#[derive(Args)]
pub struct YardArguments {
    /// The order in which the destinations must leave. LIST names them, with commas between
    #[arg(long, value_name = "ascending|descending|LIST")]
    pub order: Option<Order>,
    /// The number of tracks that the yard has
    #[arg(long, value_name = "NUMBER", value_parser = positive)]
    pub tracks: Option<usize>,
}

#[derive(Args)]
pub struct CsvArguments {
    /// Prints CSV
    #[arg(long)]
    csv: bool,
    /// Writes the CSV with semicolons and a byte-order mark, which Excel needs in countries that
    /// use a decimal comma
    #[arg(long, requires = "csv")]
    semicolons: bool,
}

impl CsvArguments {
    /// Returns `None` if CSV was not asked for.
    pub fn form(&self) -> Option<CsvForm> {
        match (self.csv, self.semicolons) {
            (false, _) => None,
            (true, false) => Some(CsvForm::Commas),
            (true, true) => Some(CsvForm::Semicolons),
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading the train")]
pub struct ReadingArguments {
    /// The destination column of a car list, by heading or by number from 1
    #[arg(long, value_name = "NAME|NUMBER")]
    column: Option<String>,
    /// The column of the cars' own numbers, by heading or by number, or 0 for none
    #[arg(long, value_name = "NAME|NUMBER")]
    car_column: Option<String>,
    /// Reads the train as a plain sequence. UNIT says what one car is: character, word, name or
    /// line
    #[arg(long, conflicts_with_all = ["column", "car_column", "separator", "header"])]
    unit: Option<Unit>,
    /// Reads the train from its rear to its front
    #[arg(long)]
    reverse: bool,
    /// The separator between a list's cells: comma, semicolon, tab, bar, space or aligned
    #[arg(long, value_name = "NAME")]
    separator: Option<Separator>,
    /// The line of a list's header, or 0 if it has none
    #[arg(long, value_name = "LINE")]
    header: Option<usize>,
    /// Leaves out these lines because they hold no car, such as 3,7-9
    #[arg(long, value_name = "LINES")]
    leave_out: Option<Lines>,
    /// Reads these lines as cars, whatever they look like
    #[arg(long, value_name = "LINES")]
    take: Option<Lines>,
    /// Reads the numbers in names such as Bern(2), and positions such as 1~3, as counts of cars
    #[arg(long)]
    counts: bool,
    /// Accepts a doubtful train as it was read, and prints a note instead of refusing it
    #[arg(long)]
    as_is: bool,
    /// A workbook's sheet, by name or by number from 1
    #[arg(long, value_name = "NAME|NUMBER")]
    sheet: Option<String>,
    /// A text file's encoding, such as windows-1251 or gbk
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl ReadingArguments {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        options.column.clone_from(&self.column);
        options.car_column.clone_from(&self.car_column);
        options.unit = self.unit;
        options.reverse = self.reverse;
        options.separator = self.separator;
        options.header = self.header;
        options.counts = self.counts;
        options.as_is = self.as_is;
        options.leave_out = self.leave_out.clone().unwrap_or_default();
        options.take = self.take.clone().unwrap_or_default();
        options
    }

    pub fn file_options(&self) -> FileOptions {
        let mut options = FileOptions::default();
        options.sheet.clone_from(&self.sheet);
        options.encoding.clone_from(&self.encoding);
        options
    }
}

#[derive(Args)]
pub struct GenerateArguments {
    /// The number of cars
    #[arg(long, default_value_t = 50)]
    pub cars: usize,
    /// Draws each car from this many destinations. By default, every way to group the cars is
    /// equally likely
    #[arg(long)]
    pub destinations: Option<usize>,
    /// The seed. The same seed gives the same train, here and on the page
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
}

#[derive(Args)]
pub struct ExperimentArguments {
    /// The sizes of the trains in cars, with commas between
    #[arg(long, value_delimiter = ',', default_value = "100,300")]
    pub cars: Vec<usize>,
    /// The number of trains of each size
    #[arg(long, default_value_t = 50, value_parser = clap::value_parser!(u64).range(1..))]
    pub count: u64,
    /// The seed of the first train of each size. Each further train takes the next number
    #[arg(long, default_value_t = 1)]
    pub seed: u64,
    /// The time that the optimal search may take for each train
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub time_limit: Duration,
    /// Adds a last column for a rule of your own, such as "walk - size"
    #[arg(long, value_name = "FORMULA", allow_hyphen_values = true, long_help = RULE_HELP)]
    pub rule: Option<String>,
    /// Gives each train exactly this many destinations. Each of several numbers gets its own trains
    #[arg(long, value_delimiter = ',', value_parser = positive)]
    pub destinations: Vec<usize>,
    /// Lets the cars arrive in groups of this mean size. Each of several sizes gets its own trains
    #[arg(long, value_delimiter = ',', value_parser = positive, conflicts_with = "destinations")]
    pub groups: Vec<usize>,
    /// Takes your own trains, one on each line of FILE, or - for standard input. The column seed
    /// then counts them
    #[arg(
        long,
        value_name = "FILE",
        conflicts_with_all = ["cars", "count", "seed", "destinations", "groups"]
    )]
    pub trains: Option<PathBuf>,
}

#[derive(Args)]
pub struct FindArguments {
    #[arg(allow_hyphen_values = true, help = CONDITION_HELP)]
    pub condition: String,
    /// The rule whose tracks the condition calls rule
    #[arg(long, value_name = "FORMULA", allow_hyphen_values = true, long_help = RULE_HELP)]
    pub rule: Option<String>,
    /// The seed. The same seed gives the same trains, here and on the page
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub seed: u64,
    /// The time that the search may take
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    pub time_limit: Duration,
    /// Passes over the first N trains that are found, and prints another one
    #[arg(long, value_name = "N", default_value_t = 0)]
    pub skip: usize,
    /// The fewest cars that the train may have
    #[arg(long, value_name = "N", default_value_t = 1)]
    pub min_cars: usize,
    /// The most cars that the train may have
    #[arg(long, value_name = "N", default_value_t = LONGEST_FOUND)]
    pub max_cars: usize,
    /// The most destinations that the train may have
    #[arg(long, value_name = "N")]
    pub max_destinations: Option<usize>,
    /// Takes the train in FILE, or - for standard input, and removes cars while the condition holds
    #[arg(
        long,
        value_name = "FILE",
        conflicts_with_all = ["seed", "skip", "min_cars", "max_cars", "max_destinations"]
    )]
    pub shorten: Option<PathBuf>,
    #[command(flatten)]
    pub reading_arguments: ReadingArguments,
}

fn positive(text: &str) -> Result<usize, &'static str> {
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

fn size(text: &str) -> Result<(u32, u32), &'static str> {
    let sides = text.split_once(['x', 'X', '×']);
    sides
        .and_then(|(width, height)| width.parse().ok().zip(height.parse().ok()))
        .ok_or("expected a width and a height, as in 1600x900")
}
