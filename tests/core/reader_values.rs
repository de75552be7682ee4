//! Tests a workbook's cells that hold something other than they show.

use humpyard::{FileOptions, ReadOptions, decode, decode_with, read, read_with};

use crate::reader::{labels, read_file};
use crate::workbooks::{formatted, sheet, xlsx, xlsx_with, zip};

fn text(workbook: &[u8]) -> String {
    decode(workbook).unwrap().text
}

fn ods(table: &str) -> Vec<u8> {
    zip(&[(
        "content.xml",
        &format!("<spreadsheet><table name='A'>{table}</table></spreadsheet>"),
    )])
}

fn ods_column(cells: &[(&str, &str)]) -> Vec<u8> {
    let row = |(attributes, shown): &(&str, &str)| {
        format!("<table-row><table-cell {attributes}><p>{shown}</p></table-cell></table-row>")
    };
    ods(&cells.iter().map(row).collect::<Vec<_>>().concat())
}

#[test]
fn a_format_neither_merges_numbers_nor_blanks_one() {
    for (code, values, expected) in [
        (
            "&quot;Gleis &quot;General",
            ["1", "2.5", "1"],
            "Gleis 1|Gleis 2.5|Gleis 1",
        ),
        (
            "&quot;General &quot;General",
            ["1", "2", "1"],
            "General 1|General 2|General 1",
        ),
        (
            "[$-407]General",
            ["318066501231", "318066501232", "7"],
            "318066501231|318066501232|7",
        ),
        ("General;-General", ["1", "-1", "2"], "1|-1|2"),
        (
            "0.00E+00",
            ["318066501231", "418066501232", "7"],
            "318066501231|418066501232|7",
        ),
        ("0", ["1.2", "1.4", "2.2"], "1.2|1.4|2"),
        ("0\\/00", ["123", "456", "7"], "1/23|4/56|0/07"),
        ("0,", ["1500", "3499", "-3500"], "2|3|-4"),
        (";;;", ["1", "2", "1"], "1|2|1"),
        ("0;-0;", ["1", "0", "1"], "1|0|1"),
        ("&quot;Gleis&quot;", ["1", "2", "1"], "1|2|1"),
        (
            "yyyy",
            ["45292", "45293", "45700"],
            "2024-01-01 0:00:00|2024-01-02 0:00:00|2025",
        ),
    ] {
        let rows = values.map(|value| format!("<row><c s='1'><v>{value}</v></c></row>"));
        assert_eq!(
            text(&formatted(&[code], &rows.concat())).replace('\n', "|"),
            expected,
            "{code}"
        );
    }
    let cells = [
        ("value='1.2'", "1"),
        ("value='1.4'", "1"),
        ("value='5'", ""),
        ("value='7'", "007"),
    ];
    assert_eq!(text(&ods_column(&cells)), "1.2\n1.4\n5\n007");
}

#[test]
fn a_zero_is_a_placeholder_unless_its_column_was_worked_out() {
    let outcome = |results: [u8; 3], settings| {
        let rows = results.map(|result| format!("<row><c><f>B9</f><v>{result}</v></c></row>"));
        let workbook = xlsx_with(
            &[("A", &(sheet("Ziel", &[]) + &rows.concat()))],
            "",
            settings,
        );
        read_file(&workbook).map_or_else(|error| error.to_string(), |reading| labels(&reading))
    };
    for settings in ["<calcPr fullCalcOnLoad='1'/>", ""] {
        assert!(
            outcome([0, 0, 0], settings).contains("formula with no stored value"),
            "{settings}"
        );
        assert_eq!(outcome([0, 1, 0], settings), "0|1|0");
    }
    let array =
        "<row><c><f t='array' ref='A1:A2'>B1:B2</f><v>0</v></c></row><row><c><v>0</v></c></row>";
    let workbook = xlsx_with(&[("A", array)], "", "<calcPr fullCalcOnLoad='1'/>");
    assert_eq!(text(&workbook), "#UNCALCULATED!\n#UNCALCULATED!");
    let numbers = read("Wagen\tZiel\n#UNCALCULATED!\tA\n#UNCALCULATED!\tB").unwrap();
    assert!(
        numbers.notes.concat().contains("They were left empty"),
        "{:?}",
        numbers.notes
    );
    let error = read("Nr\tWagen\tZiel\n1\tW1\tA\n2\t#UNCALCULATED!\t#UNCALCULATED!").unwrap_err();
    assert!(
        error
            .to_string()
            .contains("car 2 is a formula with no stored value"),
        "{error}"
    );
    let formula = ("formula='of:=B9' value='0'", "0");
    let error = read_file(&ods_column(&[("", "Ziel"), formula, formula])).unwrap_err();
    assert!(
        error.to_string().contains("formula with no stored value"),
        "{error}"
    );
}

#[test]
fn hidden_columns_are_passed_over_with_a_note_and_can_be_chosen() {
    let list = "Wagen;Ziel;Ziel\nW1;X;A\nW2;X;B";
    let in_ods = list
        .lines()
        .map(|row| row.replace(';', "</p></table-cell><table-cell><p>"));
    let in_ods: Vec<_> = in_ods
        .map(|row| format!("<table-row><table-cell><p>{row}</p></table-cell></table-row>"))
        .collect();
    for workbook in [
        xlsx(&[(
            "A",
            &format!(
                "<col min='2' max='2' hidden='1'/><col min='9' max='16384' hidden='1'/>{}",
                sheet(list, &[])
            ),
        )]),
        ods(&format!(
            "<table-column/><table-column visibility='collapse'/>{}",
            in_ods.concat()
        )),
    ] {
        let reading = read(&text(&workbook)).unwrap();
        assert_eq!(labels(&reading), "A|B");
        assert_eq!(reading.notes, ["Skipped column 2 (hidden in the sheet)."]);
        let mut options = ReadOptions::default();
        options.column = Some("2".into());
        let chosen = read_with(&text(&workbook), &options).unwrap();
        assert_eq!((labels(&chosen).as_str(), chosen.notes.len()), ("X|X", 0));
    }
    let only = xlsx(&[(
        "A",
        &format!(
            "<col min='2' max='2' hidden='1'/>{}",
            sheet("Wagen;Ziel\nW1;A", &[])
        ),
    )]);
    assert!(
        read_file(&only)
            .unwrap_err()
            .to_string()
            .contains("the destination column is hidden")
    );
    let row = xlsx(&[(
        "A",
        &format!("<col min='2' max='2' width='0'/>{}", sheet("A;X;B;A", &[])),
    )]);
    assert_eq!(labels(&read_file(&row).unwrap()), "A|B|A");
}

#[test]
fn escapes_are_decoded() {
    let names = "Z_x00FC_rich\n_xD83D__xDE82_\n_x005F_x0041_\nBern_x000D_\nflat_xyz_";
    assert_eq!(
        text(&xlsx(&[("A", &sheet(names, &[]))])),
        "Zürich\n🚂\n_x0041_\nBern\nflat_xyz_"
    );
}

#[test]
fn a_part_is_found_through_its_parent_folder() {
    let link = "<Relationships><Relationship Id='r' Type='x/worksheet' Target='../data/./1.xml'/>\
        </Relationships>";
    let workbook = zip(&[
        (
            "xl/workbook.xml",
            "<workbook><sheet name='A' r:id='r'/></workbook>",
        ),
        ("xl/_rels/workbook.xml.rels", link),
        ("data/1.xml", &sheet("Ziel\nA", &[])),
    ]);
    assert_eq!(text(&workbook), "Ziel\nA");
}

#[test]
fn a_merged_header_of_any_height_is_a_header() {
    for height in 2..8 {
        let list = format!(
            "Nr;Last;Ziel\n{}1;20;A\n2;20;B",
            ";netto;\n".repeat(height - 1)
        );
        let merges = [format!("A1:A{height}"), format!("C1:C{height}")];
        let workbook = xlsx(&[("A", &sheet(&list, &[&merges[0], &merges[1]]))]);
        assert_eq!(labels(&read_file(&workbook).unwrap()), "A|B", "{height}");
    }
}

#[test]
fn an_encoding_for_a_workbook_gets_a_note() {
    let mut options = FileOptions::default();
    options.encoding = Some("gbk".into());
    let note = decode_with(&xlsx(&[("A", &sheet("Ziel\nA", &[]))]), &options)
        .unwrap()
        .note
        .unwrap();
    assert!(note.contains("no encoding to choose"), "{note}");
}
