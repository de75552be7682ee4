//! Tests each form of input, and each refusal.

use humpyard::{ReadError, ReadOptions, Reading, Unit, decode, read, read_with};

/// The train of every sample file, with its destinations numbered in the order of their first cars.
const SHAPE: [usize; 10] = [1, 2, 3, 4, 5, 3, 4, 6, 2, 1];

fn shape(reading: &Reading) -> Vec<usize> {
    reading
        .train
        .cars()
        .map(|car| reading.train.destination_of(car).index() + 1)
        .collect()
}

/// Returns each car's destination, with bars between them.
pub fn labels(reading: &Reading) -> String {
    reading.train.labels().join("|")
}

pub fn read_file(bytes: &[u8]) -> Result<Reading, ReadError> {
    read(&decode(bytes)?.text)
}

fn with_column(column: &str) -> ReadOptions {
    let mut options = ReadOptions::default();
    options.column = Some(column.into());
    options
}

#[test]
fn every_sample_file_is_the_same_train() {
    let mut files = 0;
    for entry in std::fs::read_dir("tests/data/inputs").unwrap() {
        let path = entry.unwrap().path();
        let result = || read_file(&std::fs::read(&path).unwrap());
        match path.file_name().unwrap().to_str().unwrap() {
            "README.md" | "misread" => continue,
            "refuse-missing-destination.csv" => {
                assert_eq!(
                    result().unwrap_err().to_string(),
                    "line 3: car 2 has no destination"
                );
            }
            "refuse-sets-skip-a-car.txt" => {
                assert_eq!(result().unwrap_err().to_string(), "car 3 is in no set");
            }
            name => assert_eq!(
                result().map(|reading| shape(&reading)),
                Ok(SHAPE.to_vec()),
                "{name}"
            ),
        }
        files += 1;
    }
    assert_eq!(files, 14);
}

#[test]
fn sequences_read_as_their_cars() {
    for text in [
        "1 2 1 3 2",
        "1;2;1;3;2;",
        "1\t2\t1\t3\t2\t\t",
        "1, 2 1\n3;2",
        "1,2,1\n3,2",
        "1\r2\r1\r3\r2",
        "1\u{a0}2\u{a0}1\u{202f}3\u{2028}2",
        "（1，2，1、3，2）。",
        "1, 2, 01, 3, 2.0.",
        "\u{feff}# Example II.1, with 5 cars\nσ = (1, 2, 1,\n  3, 2).",
        "1, 2, 1, 3, 2 # from the paper",
        "σ = 1, 2, 1, 3, 2",
        "Train: 1 2 1 3 2",
        "Example II.1. Let σ = (1, 2, 1, 3, 2).",
        "$$\\sigma = \\left(1,\\, 2,~1, \\\\ & 3, 2\\right)$$",
        "\\[ \\sigma_1 = \\langle 1, 2, 1, 3, 2 \\rangle. \\]",
        "train = [1, 2, 1, 3, 2,]",
        "np.array([1., 2., 1., 3., 2.])",
        "array([1, 2, 1, 3, 2], dtype=int64)",
        "x <- c(1L, 2L, 1L, 3L, 2L)",
        "[1] 1 2 1\n[4] 3 2",
        "[\n  1,\n  2,\n  1,\n  3,\n  2\n]",
        "{\"name\": \"x\", \"train\": [1, 2, 1, 3, 2]}",
        "[{\"car\": 7, \"destination\": 1}, {\"destination\": 2}, {\"destination\": 1}, \
         {\"destination\": 3}, {\"destination\": 2}]",
        "```json\n// five cars\n[1, 2, 1, 3, 2]\n```",
        "1 → 2 → 1 → 3 → 2",
        "1 & 2 & 1 & 3 & 2 \\\\",
        "i 1 2 3 4 5\nσ(i) 1 2 1 3 2",
        "Car 1: 1\nCar 2: 2\nCar 3: 1\nCar 4: 3\nCar 5: 2",
        ">>> train\ntensor([1, 2, 1, 3, 2])",
        "[1] 1 2 1 3 2\nLevels: 1 2 3",
        "\"\",\"x\"\n\"1\",1\n\"2\",2\n\"3\",1\n\"4\",3\n\"5\",2",
        "car,dest\n1,1\n2,2\n3,1\n4,3\n5,2\nTotal,5",
        "1 2 1\n3 2",
        "12132",
        "My train\n1,2,1,3,2",
        "Destination\t1\t2\t1\t3\t2",
        "Car,1,2,3,4,5\nDestination,1,2,1,3,2",
        "destination\n1\n2\n\n1\n3\n2",
        "S_1 = {1, 3}, S_2 = {2, 5} and S_3 = {4}.",
        "Let $n = 5$, $d = 3$ and $S = \\{S_1, S_2, S_3\\}$ with $S_{1} = \\{1, 3\\}$, $S_2 = \
         \\{2, 5\\}$ and $S_3 = \\{4\\}$.",
        "S₁ = {1,3}\nS₂ = {2,5}\nS₃ = {4}",
        "S = {{1, 3}, {2, 5}, {4}}",
        "n = 5\nt = 3\nInbound Train:\n1 -> 1\n2 -> 2\n3 -> 1\n4 -> 3\n5 -> 2",
        "sep=|\ncar|dest\n1|1\n2|2\n3|1\n4|3\n5|2",
        "| car | block |\n|---|---|\n| 1 | 1 |\n| 2 | 2 |\n| 3 | 1 |\n| 4 | 3 |\n| 5 | 2 |",
        "car  dest\n1    1\n2    2\n3    1\n4    3\n5    2",
        "#,Destination station\n#1,1\n#2,2\n# a comment, with a comma\n#3,1\n#4,3\n#5,2",
        "Ziel;Basel\n\nNr;Last;Ziel\n1;2,5;1\n2;3,5;2\n;;\n3;1,5;1,0\nNr;Last;Ziel\n4;1;3\n5;1;2",
    ] {
        assert_eq!(
            read(text).map(|reading| labels(&reading)).as_deref(),
            Ok("1|2|1|3|2"),
            "{text}"
        );
    }
}

#[test]
fn names_keep_their_spaces_and_marks() {
    for (text, expected) in [
        ("Bern Basel Bern", "Bern|Basel|Bern"),
        ("Bern Basel Bern\nChur Basel", "Bern|Basel|Bern|Chur|Basel"),
        ("Basel SBB\nBern\nBasel SBB", "Basel SBB|Bern|Basel SBB"),
        (
            "Bern, Basel\nSBB, Chur, Basel SBB.",
            "Bern|Basel SBB|Chur|Basel SBB",
        ),
        ("Bad Bf., Bern, Bad Bf.", "Bad Bf.|Bern|Bad Bf."),
        ("Frankfurt (Main), Bern", "Frankfurt (Main)|Bern"),
        ("Zürich, Yard\tBern, Yard", "Zürich, Yard|Bern, Yard"),
        (
            "['Gen\u{e8}ve', \"L'Aquila\", 'Gene\u{300}ve']",
            "Genève|L'Aquila|Genève",
        ),
        ("[\"Z\\u00fcrich\", \"a, \\\"b\\\"\"]", "Zürich|a, \"b\""),
        (
            "'s-Hertogenbosch, 's-Gravenhage",
            "'s-Hertogenbosch|'s-Gravenhage",
        ),
        (
            "Straße, STRASSE, St. Gallen, st.gallen",
            "Straße|Straße|St. Gallen|St. Gallen",
        ),
        ("北京，上海，北京", "北京|上海|北京"),
        ("Москва; МОСКВА; Βόλος; ΒΌΛΟΣ", "Москва|Москва|Βόλος|Βόλος"),
        ("A, Block, B\nBlock, A", "A|Block|B|Block|A"),
        ("=1+1, <b>x</b>, a=b", "=1+1|<b>x</b>|a=b"),
        ("1.1, 1.10, 1.1", "1.1|1.10|1.1"),
        ("[12]", "12"),
        ("New York - Boston - New York", "New York|Boston|New York"),
        ("1\t2\t3\nA\tB\tA", "A|B|A"),
        ("1 2 3\n3 1 2", "1|2|3|3|1|2"),
        ("101 Bern\n102 Basel SBB\n105 Bern", "Bern|Basel SBB|Bern"),
        (
            "Car   Destination\n101   New York\n102   Boston",
            "New York|Boston",
        ),
        (
            "   car  destination\n0  101     New York\n1  102       Boston",
            "New York|Boston",
        ),
        ("Bern = {1, 3}; Chur = {2}", "Bern|Chur|Bern"),
    ] {
        assert_eq!(
            read(text).map(|reading| labels(&reading)).as_deref(),
            Ok(expected),
            "{text}"
        );
    }
}

#[test]
fn guesses_and_merges_get_a_note() {
    assert_eq!(
        read("Bern, BERN, Chur").unwrap().notes,
        ["Merged spellings: “BERN” as “Bern”."]
    );
    for (text, note) in [
        ("1, 2, 1, Depot", "“Depot”"),
        ("dest\nA\nn/a", "“n/a”"),
        ("pos,dest\n2,A\n1,B", "not sorted by their position"),
    ] {
        assert!(read(text).unwrap().notes.concat().contains(note), "{text}");
    }
    for text in ["Stadt\nBern\nChur\nBern", "Stadt\nBasel SBB\nChur"] {
        assert!(
            read(text)
                .unwrap()
                .notes
                .concat()
                .contains("“Stadt” was read as a car"),
            "{text}"
        );
    }
    for text in [
        "Bern\nChur\nBern",
        "Stadt, Bern, Chur",
        "A\nB\nB",
        "12\n13\n13",
        "Ziel\nBern\nChur",
    ] {
        assert_eq!(read(text).unwrap().notes, [""; 0], "{text}");
    }
    let word = read("ABACB").unwrap();
    assert_eq!(
        (&word.notes[..], word.alternative),
        (
            &["Each character was read as a car.".to_owned()][..],
            Some(Unit::Name)
        )
    );
    let mut options = ReadOptions::default();
    options.unit = word.alternative;
    assert_eq!(labels(&read_with("ABACB", &options).unwrap()), "ABACB");
    assert!(
        decode(b"K\xf6ln")
            .unwrap()
            .note
            .unwrap()
            .contains("Windows-1252")
    );
}

#[test]
fn refusals_say_where_and_why() {
    for (text, expected) in [
        (" \n", "the input is empty"),
        ("[]", "the train has no cars"),
        ("car,destination\n", "the list has no cars below it"),
        (
            "1,2,\n3,,4",
            "line 2, character 3: car 4 has no destination",
        ),
        ("1\t\t2", "car 2 has no destination"),
        ("(1,2,3", "line 1, character 1: the train opens with “(”"),
        ("1,2,3)", "line 1, character 5: “3)” has an extra bracket"),
        ("[[1,2],[3]]", "holds further lists"),
        ("1, 2, ..., 9", "cars that are left out"),
        ("c(1:5, 2)", "cars that are left out"),
        ("[1, null, 2]", "missing value"),
        ("1\n#N/A\n2", "line 2, character 1: car 2 has “#N/A”"),
        ("Car\nW1\nW2", "none of destinations"),
        ("σ = (1, 2, 1) (1)", "extra bracket"),
        (
            "σ = (1, 2, 1), n = 3",
            "character 14: “, n = 3” stands after the closing bracket",
        ),
        ("\"car,dest\"\n\"1,A\"\n\"2,B\"", "one quoted cell"),
        ("1-2-1", "cannot separate cars"),
        ("a, \"b, c", "line 1, character 4: this quotation mark"),
        ("1,2\u{0}3", "U+0000"),
        (
            "S1 = {1, 2}\nS2 = {2, 3}",
            "line 2, character 7: car 2 is in two sets",
        ),
        ("S1 = {1}, S2 = {2}, S3 = (3)", "belongs to no set"),
        ("n = 3, S1 = {1}, S2 = {2}", "car 3 is in no set"),
        ("S1 = {1}, S1 = {2}", "two sets have the same name"),
        ("n = 3\nt = 2\n1 -> 1\n2 -> 2", "states 3 cars but lists 2"),
        (
            "n = 2\nt = 3\n1 -> 1\n2 -> 2",
            "states 3 destinations but lists 2",
        ),
        ("1 -> 1\n1 -> 2", "line 2: car 1 is listed twice"),
        ("1 -> 1\n2 ->", "line 2: car 2 has no destination"),
        (
            "car,dest\n\n\n1,Zürich, Yard",
            "line 4: this row has 3 cells",
        ),
        (
            "car,note,dest\n1,\"6 inch,Bern\n2,x,Chur\n",
            "line 2: a quotation mark opens here",
        ),
    ] {
        let message = read(text)
            .map(|reading| labels(&reading))
            .expect_err(text)
            .to_string();
        assert!(message.contains(expected), "{text:?} gave {message:?}");
    }
    for (bytes, expected) in [
        (&b""[..], "empty"),
        (b"\x89PNG\r\n\x1a\n\0\0", "binary"),
        (b"PK\x03\x04...", "zip"),
        (b"K\xc3\xb6ln\nK\xf6ln", "line 2"),
    ] {
        assert!(
            read_file(bytes).unwrap_err().to_string().contains(expected),
            "{expected}"
        );
    }
}

#[test]
fn an_unclear_list_asks_for_its_column() {
    for (text, column, expected) in [
        ("Wagen,Stadt\nW1,Bern\nW2,Chur", "stadt", "Bern|Chur"),
        ("Wagen,Stadt\nW1,Bern\nW2,Chur", "2", "Bern|Chur"),
        ("1;Bern\n2;Chur\n3;Bern", "2", "Bern|Chur|Bern"),
        (
            "Zug;4711\nZiel;Maschen\n\nWagen;Bahnhof\n1;A\n2;B\n3;A",
            "2",
            "A|B|A",
        ),
        ("1,5\n2,3\n3,5", "2", "5|3|5"),
        ("1 5\n2 3\n3 5", "2", "5|3|5"),
        ("block,destination\nA,Bern\nA,Chur", "block", "A|A"),
    ] {
        assert!(read(text).expect_err(text).preview().is_some(), "{text}");
        assert_eq!(
            labels(&read_with(text, &with_column(column)).unwrap()),
            expected
        );
    }
    assert!(
        read_with("car,dest\n1,A", &with_column("town"))
            .unwrap_err()
            .to_string()
            .contains("“car”, “dest”")
    );
}

#[test]
fn car_numbers_carry_through_and_reverse_with_the_train() {
    let text = decode(include_bytes!("../data/inputs/cars.xlsx"))
        .unwrap()
        .text;
    let mut options = ReadOptions::default();
    options.reverse = true;
    let reading = read_with(&text, &options).unwrap();
    assert_eq!(reading.summary(), "10 cars, 6 destinations, column Ziel");
    let third = reading.train.cars().nth(2).unwrap();
    assert_eq!(
        (reading.train.label_of(third), reading.train.car_name(third)),
        ("Köln", Some("318049000108"))
    );
}

#[test]
fn the_limits_are_exact() {
    let numbers = |cars: usize, destinations: usize| {
        (0..cars)
            .map(|car| (car % destinations).to_string())
            .collect::<Vec<_>>()
            .join(",")
    };
    assert_eq!(
        read(&numbers(100_000, 5_000)).unwrap().summary(),
        "100,000 cars, 5,000 destinations"
    );
    assert!(
        read(&numbers(100_001, 5))
            .unwrap_err()
            .to_string()
            .contains("100,000 cars")
    );
    assert!(
        read(&numbers(5_001, 5_001))
            .unwrap_err()
            .to_string()
            .contains("5,000 destinations")
    );
}
