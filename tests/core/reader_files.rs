//! Tests text encodings and workbooks.

use humpyard::small_yard::Order;
use humpyard::{FileOptions, ReadOptions, decode, decode_with, read, read_with};

use crate::reader::{labels, read_file};
use crate::workbooks::{formatted, sheet, xlsx, zip};

fn outcome(bytes: &[u8]) -> String {
    read_file(bytes).map_or_else(|error| error.to_string(), |reading| labels(&reading))
}

#[test]
fn files_that_were_once_misread_have_their_verdicts() {
    let verdicts = include_str!("../data/inputs/misread/expected.tsv")
        .lines()
        .skip(1);
    assert_eq!(verdicts.clone().count(), 70);
    for line in verdicts {
        let [name, verdict, train, cars, flags] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let text = decode(&std::fs::read(format!("tests/data/inputs/misread/{name}")).unwrap())
            .unwrap()
            .text;
        let mut options = ReadOptions::default();
        options.column = flags.strip_prefix("--column ").map(Into::into);
        // Each entry is the cause of the question, and the column that the user would then choose.
        let question = match name {
            "count-then-list.txt" | "single-spaced-ids.txt" => {
                Some(("choose its destination column", Some("2")))
            }
            "single-spaced-list.txt" => Some(("choose its destination column", Some("3"))),
            "destination-id-and-username.json" => Some((
                "choose its destination column",
                Some("destination.userName"),
            )),
            "telegram-02.txt" => Some(("a table with 16 fields", Some("5"))),
            "letter-counts.txt" | "underscore-counts.txt" => Some(("may be a count of cars", None)),
            "position-ranges.tsv" => Some(("line 2: this row seems to stand for 3 cars", None)),
            "full-stop.csv" => Some(("“Birch” and “Birch.” would be two destinations", None)),
            "several-trains.txt" | "ragged-several-trains.txt" => Some(("several trains", None)),
            "record-per-lines.txt" => Some(("records of 4 lines", None)),
            "prose.txt" => Some(("ordinary text", None)),
            "error-cell.csv" => Some(("line 3: car 2 has “#SPILL!”", None)),
            "formula-zero.xlsx" => Some(("a formula with no stored value", None)),
            "word-train-beside-list.json" => {
                Some(("the text under “seq” looks like a train", Some("seq")))
            }
            "words-before-counts.txt" => Some((
                "“现有车列为” seems to be or contain a title or a label",
                None,
            )),
            "two-label-cells.tsv" => Some((
                "“线别 行次” seems to be or contain a title or a label",
                None,
            )),
            "arrival-and-goal.txt" => Some(("line 2: this text holds several trains", None)),
            "names-with-commas.txt" => Some(("“Portland, OR” may be one name", None)),
            "first-object-lacks-key.json" => Some(("line 4: car 1 has no destination", None)),
            _ => None,
        };
        if let Some((cause, column)) = question {
            let error = read_with(&text, &options).unwrap_err();
            assert!(
                verdict != "read" && error.to_string().contains(cause),
                "{name}: {error}"
            );
            error
                .remedies()
                .iter()
                .take(1)
                .for_each(|remedy| remedy.apply(&mut options));
            options.column = column.map(Into::into);
        }
        if verdict == "refuse" {
            assert!(question.is_some(), "{name}");
            continue;
        }
        // No offer settles these files, so the user has to edit the text or make a second choice.
        let text = match name {
            "full-stop.csv" => text.replace("Birch.", "Birch"),
            "words-before-counts.txt" => text.replace("现有车列为", ""),
            "two-label-cells.tsv" => text.replace("线别\t行次\t", ""),
            "names-with-commas.txt" => format!("\"{}\"", text.trim().replace("; ", "\"; \"")),
            _ => text,
        };
        if name == "telegram-02.txt" {
            options.leave_out = "1".parse().unwrap();
        }
        let reading = read_with(&text, &options).unwrap_or_else(|error| panic!("{name}: {error}"));
        assert_eq!(reading.train.labels().join(","), train, "{name}");
        let numbers = reading
            .train
            .cars()
            .filter_map(|car| reading.train.car_name(car))
            .collect::<Vec<_>>();
        assert!(
            cars.is_empty() || numbers.join(",") == cars,
            "{name}: {numbers:?}"
        );
        if let Some(order) = flags.strip_prefix("--order ") {
            let named = order
                .parse::<Order>()
                .unwrap()
                .destinations(&reading.train)
                .unwrap();
            let named: String = named.into_iter().map(|k| reading.train.label(k)).collect();
            assert_eq!(named, order.replace(['(', ',', ')'], ""), "{name}");
        }
    }
}

#[test]
fn a_long_text_keeps_its_encoding_wherever_the_sample_ends() {
    for (label, names) in [
        ("gbk", "北京 上海 广州 郑州北 "),
        ("big5", "台北 高雄 花蓮 台中 "),
        ("shift_jis", "東京 大阪 名古屋 さいたま "),
        ("euc-kr", "서울 부산 대전 광주 "),
    ] {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        for indent in 0..5 {
            let text = " ".repeat(indent) + &names.repeat(4000);
            let decoded = decode(&encoding.encode(&text).0).unwrap();
            assert!(
                decoded.text == text,
                "{label} after {indent} spaces was read as {:?}",
                decoded.encoding
            );
        }
    }
}

#[test]
fn legacy_encodings_are_recognised_from_a_few_names() {
    let mut wrong = Vec::new();
    for (label, texts) in [
        (
            "windows-1252",
            &[
                "Köln",
                "Genève, Bern",
                "Tromsø, Århus, Forlì, A Coruña",
                "São Paulo, Évora, Guimarães",
                "Besançon; Nîmes; L’Haÿ",
                "Gießen, Malmö, Å",
                "Nr;Länge m³;Preis €;Ziel\n1;2;3;Zürich",
            ][..],
        ),
        (
            "windows-1250",
            &[
                "Plzeň, Břeclav, Děčín",
                "Łódź, Kraków, Gdańsk",
                "Győr, Pécs, Győr",
                "Wrocław, Poznań",
                "Košice, Žilina, Trenčín",
            ],
        ),
        ("iso-8859-2", &["Łódź, Świnoujście, Gdańsk, Elbląg"]),
        (
            "windows-1251",
            &[
                "Москва, Омск, Москва",
                "Київ, Львів, Одеса",
                "Вагон;Станция назначения\n1;Уфа",
            ],
        ),
        ("koi8-r", &["Москва, Тверь, Пермь, Самара"]),
        ("ibm866", &["Москва, Тверь, Пермь, Самара"]),
        ("windows-1253", &["Αθήνα, Λάρισα, Βόλος"]),
        ("windows-1254", &["İzmir, Eskişehir, Elazığ"]),
        (
            "gbk",
            &[
                "北京,上海,北京,广州",
                "车号,到站\n1,郑州\n2,西安",
                "武汉\n成都\n武汉",
            ],
        ),
        (
            "big5",
            &["車號,目的地\n1,台北\n2,高雄", "台北,高雄,花蓮,台中"],
        ),
        ("shift_jis", &["東京,大阪,名古屋,札幌", "車番,着駅\n1,仙台"]),
        ("euc-jp", &["車番,着駅\n1,仙台", "東京,大阪,さいたま,札幌"]),
        ("iso-2022-jp", &["東京,大阪"]),
        ("euc-kr", &["서울,부산,대전,서울"]),
        ("macintosh", &["Zürich, Genève, Köln"]),
    ] {
        let encoding = encoding_rs::Encoding::for_label(label.as_bytes()).unwrap();
        for text in texts {
            let decoded = decode(&encoding.encode(text).0).map(|decoded| decoded.text);
            wrong.extend((decoded.as_deref() != Ok(text)).then_some((label, text, decoded)));
        }
    }
    assert_eq!(wrong, []);
    assert_eq!(
        outcome(b"Z\x81rich, K\x94ln, Gie\xe1en"),
        "Zürich|Köln|Gießen"
    );
    let unmarked: Vec<_> = "Москва\nПермь\nМосква"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    assert_eq!(outcome(&unmarked), "Москва|Пермь|Москва");
    assert!(
        outcome(b"1,2,\x073").contains("character 5: the text holds the control character U+0007")
    );
}

#[test]
fn hidden_rows_are_left_out_with_a_note_and_can_be_taken() {
    for list in [
        "Car;Ziel\nW1;A\n~W2;B\nW3;C",
        "Ziel\nA\n~B\nC",
        "\nA\n~B\nC",
    ] {
        let text = decode(&xlsx(&[("A", &sheet(list, &[]))])).unwrap().text;
        let reading = read(&text).unwrap();
        assert_eq!(
            (&*labels(&reading), &*reading.notes.concat()),
            ("A|C", "Left out line 3 (hidden in the sheet).")
        );
        let mut options = ReadOptions::default();
        options.take = "3".parse().unwrap();
        assert_eq!(labels(&read_with(&text, &options).unwrap()), "A|B|C");
    }
}

#[test]
fn merged_cells_fill_their_range_but_make_up_no_car() {
    for (list, merges, expected) in [
        (
            "Car;From;To\nW1;A;\nW2;C;B\nW3;D;",
            &["B2:C2", "C3:C4"][..],
            "A|B|B",
        ),
        ("Ziel\nA\n\nB\n", &["A2:A3", "A4:A5"], "A|A|B|B"),
        (
            "Car;Ziel\nW1;A\n;\nW2;B\n;",
            &["A2:A3", "B2:B3", "A4:A5", "B4:B5"],
            "A|B",
        ),
        (
            "Zug 7;;\nNr;Ziel;\n1;A;x\n2;B;y\nNotes follow;;",
            &["A1:C1", "B2:C2", "A5:C5"],
            "A|B",
        ),
        (
            "Nr;Last;Ziel\n;t;\n1;20;A\n2;20;B",
            &["A1:A2", "C1:C2"],
            "A|B",
        ),
    ] {
        assert_eq!(
            outcome(&xlsx(&[("A", &sheet(list, merges))])),
            expected,
            "{list}"
        );
    }
}

#[test]
fn cells_read_as_the_sheet_shows_them() {
    let cell = |style, value| format!("<row><c s='{style}'><v>{value}</v></c></row>");
    let cells = [
        cell(1, "7"),
        cell(2, "45292"),
        cell(3, "1.1"),
        cell(0, "318049000101"),
        cell(0, "0.30000000000000004"),
    ];
    let workbook = formatted(&["000", "dd.mm.yyyy", "0.00"], &cells.concat());
    assert_eq!(
        decode(&workbook).unwrap().text,
        "007\n01.01.2024\n1.10\n318049000101\n0.3"
    );
    for (cell, cause) in [
        ("<c><f>B9</f><v/></c>", "formula with no stored value"),
        ("<c t='e'><v>#CALC!</v></c>", "“#CALC!”"),
    ] {
        let xml = sheet("Ziel\nA", &[]) + "<row>" + cell + "</row>";
        assert!(outcome(&xlsx(&[("A", &xml)])).contains(cause), "{cause}");
    }
}

#[test]
fn the_sheet_with_the_list_is_found_and_another_can_be_chosen() {
    let workbook = xlsx(&[
        ("Notes", &sheet("x\ny", &[])),
        ("Monday", &sheet("Ziel\nA", &[])),
        ("Tuesday", &sheet("Ziel\nB", &[])),
    ]);
    let decoded = decode(&workbook).unwrap();
    assert_eq!(decoded.sheet.as_deref(), Some("Monday"));
    assert_eq!(decoded.sheets, ["Notes", "Monday", "Tuesday"]);
    for wanted in ["3", "tuesday"] {
        let mut options = FileOptions::default();
        options.sheet = Some(wanted.into());
        assert_eq!(decode_with(&workbook, &options).unwrap().text, "Ziel\nB");
    }
}

#[test]
fn the_list_is_preferred_to_a_cover_sheet_or_a_table_of_stations() {
    for first in [
        "Zug;4711\nZiel;Chur\nGewicht;246\nAchsen;16",
        "Ziel;Gleis\nA;1\nB;2",
    ] {
        let workbook = xlsx(&[
            ("First", &sheet(first, &[])),
            ("List", &sheet("Ziel\nB\nA\nB", &[])),
        ]);
        assert_eq!(outcome(&workbook), "B|A|B", "{first}");
    }
}

#[test]
fn a_cover_sheet_does_not_stand_in_for_a_list_that_is_doubted_or_damaged() {
    let doubted = sheet(
        "Nr;Wagen;Ziel\nLok;185123;B\n1;440040;B\n2;440053;A\n3;440066;B",
        &[],
    );
    let workbook = xlsx(&[("Cover", &sheet("Ziel\nChur", &[])), ("List", &doubted)]);
    assert_eq!(decode(&workbook).unwrap().sheet.as_deref(), Some("List"));
    let workbook = xlsx(&[
        ("Cover", &sheet("Wagenliste\nZug 4711", &[])),
        ("List", "<row><c></row>"),
    ]);
    assert!(outcome(&workbook).contains("not a readable workbook"));
}

#[test]
fn an_unreadable_later_sheet_is_passed_over_with_a_note() {
    let (places, list) = (sheet("Ziel\nA\nB", &[]), sheet("Ziel\nB\nA\nB", &[]));
    let too_large = sheet("A", &["A1:A999999999"]);
    for (unreadable, cause) in [
        ("<row><c></row>", "not a readable workbook"),
        (&*too_large, "which is the limit"),
    ] {
        let workbook = xlsx(&[("First", &places), ("Second", unreadable)]);
        let note = decode(&workbook).unwrap().note.unwrap();
        assert!(
            note.contains("“Second” was skipped") && note.contains(cause),
            "{note}"
        );
        assert_eq!(outcome(&workbook), "A|B");
        assert_eq!(
            outcome(&xlsx(&[
                ("First", &places),
                ("Second", unreadable),
                ("Third", &list)
            ])),
            "B|A|B"
        );

        // A sheet that comes first, or that the user asks for, may well be the train. So its fault
        // refuses the workbook.
        assert!(outcome(&xlsx(&[("First", unreadable), ("Second", &list)])).contains(cause));
        let mut options = FileOptions::default();
        options.sheet = Some("Second".into());
        assert!(
            decode_with(&workbook, &options)
                .unwrap_err()
                .to_string()
                .contains(cause)
        );
    }
    let rows = ["Ziel", "A", "B"]
        .map(|cell| format!("<table-row><table-cell><p>{cell}</p></table-cell></table-row>"));
    let content = format!(
        "<s><table name='First'>{}</table><table name='Second'><a></b></table></s>",
        rows.concat()
    );
    assert_eq!(outcome(&zip(&[("content.xml", &content)])), "A|B");
}

#[test]
fn a_wagon_number_under_a_merged_heading_is_joined() {
    for heading in ["Wagennummer", "Fahrzeug"] {
        let list = format!("Nr;{heading};;;;;Ziel\n1;31;80;4900;010;1;A\n2;31;80;4900;011;9;B");
        let train = read_file(&xlsx(&[("A", &sheet(&list, &["B1:F1"]))]))
            .unwrap()
            .train;
        let numbers: Vec<_> = train.cars().filter_map(|car| train.car_name(car)).collect();
        assert_eq!(
            numbers,
            ["31 80 4900 010 1", "31 80 4900 011 9"],
            "{heading}"
        );
    }
}

#[test]
fn ods_is_read_like_xlsx() {
    let content = "<o:spreadsheet><t:table t:name='A'>
        <t:table-row>
            <t:table-cell><x:p>Car</x:p></t:table-cell>
            <t:table-cell><x:p>Ziel</x:p></t:table-cell>
        </t:table-row>
        <t:table-row>
            <t:table-cell><x:p>W1</x:p></t:table-cell>
            <t:table-cell t:number-rows-spanned='2'>\
                <o:annotation><x:p>note</x:p></o:annotation><x:p>A<x:s/>&amp; B</x:p>\
            </t:table-cell>
        </t:table-row>
        <t:table-row><t:table-cell><x:p>W2</x:p></t:table-cell><t:covered-table-cell/></t:table-row>
        <t:table-row t:visibility='filter'>
            <t:table-cell t:number-columns-repeated='2'><x:p>8</x:p></t:table-cell>
        </t:table-row>
        <t:table-row t:number-rows-repeated='2'>
            <t:table-cell t:number-columns-repeated='2'><x:p>9</x:p></t:table-cell>
        </t:table-row>
        <t:table-row t:number-rows-repeated='1048000'>
            <t:table-cell t:number-columns-repeated='16384'/>
        </t:table-row>
        </t:table></o:spreadsheet>";
    assert_eq!(
        outcome(&zip(&[("content.xml", content)])),
        "A & B|A & B|9|9"
    );
    let endless = content.replace("'16384'/>", "'16384'><x:p>1</x:p></t:table-cell>");
    assert!(outcome(&zip(&[("content.xml", &endless)])).contains("which is the limit"));
}

#[test]
fn other_formats_get_advice() {
    for (bytes, advice) in [
        (
            zip(&[("word/document.xml", "")]),
            "copy the train out of it",
        ),
        (zip(&[("xl/workbook.bin", "")]), "save it as xlsx"),
        (zip(&[("list.csv", "1,2")]), "unpack it"),
        (
            include_bytes!("../data/inputs/misread/password.ods").to_vec(),
            "has a password",
        ),
        (
            zip(&[
                ("content.xml", "?"),
                ("META-INF/manifest.xml", "<m:encryption-data/>"),
            ]),
            "has a password",
        ),
        (b"<html><table>".to_vec(), "open it in a spreadsheet"),
        (b"\xd0\xcf\x11\xe0".to_vec(), "save it as xlsx"),
    ] {
        assert!(outcome(&bytes).contains(advice), "{advice}");
    }
}

#[test]
fn a_workbook_holds_the_largest_train_and_is_bounded_beyond() {
    let rows = (0..100_000).map(|car| format!("W{car};Ort {}\n", car % 50));
    let list: String = ["Wagen;Ziel\n".to_owned()]
        .into_iter()
        .chain(rows)
        .collect();
    let train = read_file(&xlsx(&[("A", &sheet(&list, &[]))]))
        .unwrap()
        .train;
    assert_eq!(train.car_count(), 100_000);
    for (index, car) in train.cars().enumerate() {
        assert_eq!(train.label_of(car), format!("Ort {}", index % 50));
        assert_eq!(train.car_name(car), Some(&*format!("W{index}")));
    }

    for xml in [
        sheet("A", &["A1:A999999999"]),
        "<row r='999999999'><c><v>1</v></c></row>".into(),
    ] {
        assert!(
            outcome(&xlsx(&[("A", &xml)])).contains("which is the limit"),
            "{xml}"
        );
    }
    let mut oversized = zip(&[("content.xml", "<a/>")]);
    let directory = oversized
        .windows(4)
        .position(|mark| mark == b"PK\x01\x02")
        .unwrap();
    // A zip's directory states the unpacked size 24 bytes into its entry.
    oversized[directory + 24..][..4].copy_from_slice(&200_000_000_u32.to_le_bytes());
    assert!(outcome(&oversized).contains("unpacks to more than 100 MB"));
}
