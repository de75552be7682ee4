use super::*;

/// Returns a catalogue of `messages` with the plural forms of Czech, which has more than English.
fn catalogue(messages: &str) -> Catalogue {
    let grammar = "thousands_separator = .\n\
                   list_separator = ;\n\
                   list_last_separator = &\n\
                   list_more = +{ $count }";
    let plural = |count| match count {
        1 => "one".into(),
        2..=4 => "few".into(),
        _ => "other".into(),
    };
    Catalogue::parse(format!("{grammar}\n{messages}\n").leak(), Box::new(plural))
}

/// Returns the message `test`, with `argument` as its variable `$x`.
fn test_message(argument: impl Into<Argument>) -> Message {
    Message::new("test x", [argument.into()])
}

fn marks(catalogue: &Catalogue, message: &Message) -> Vec<(String, SpanMark)> {
    catalogue
        .spans(message)
        .into_iter()
        .map(|span| (span.text, span.mark))
        .collect()
}

#[test]
fn an_exact_number_goes_before_a_plural_form_and_that_before_the_default() {
    let czech =
        catalogue("test = { $x ->\n [one] vůz\n [few] vozy\n [3] tři vozy\n *[other] vozů\n }");
    let forms = [0_usize, 1, 2, 3, 4, 5].map(|count| czech.text(&test_message(count)));
    assert_eq!(forms, ["vozů", "vůz", "vozy", "tři vozy", "vozy", "vozů"]);
    assert_eq!(
        czech.text(&test_message(Argument::list(["a", "b"]))),
        "vozy"
    );
}

#[test]
fn text_and_truth_select_by_name() {
    let choice = catalogue("test = { $x ->\n [yes] 1\n [graph] 2\n *[no] 3\n }");
    let chosen = [
        test_message(true),
        test_message("graph"),
        test_message(false),
        test_message("yard"),
    ]
    .map(|message| choice.text(&message));
    assert_eq!(chosen, ["1", "2", "3", "3"]);
}

#[test]
fn counts_are_grouped_and_text_stays_as_it_is() {
    let plain = catalogue("test = { $x }");
    let counts =
        [0_usize, 999, 1000, 100_000, 1_234_567].map(|count| plain.text(&test_message(count)));
    assert_eq!(counts, ["0", "999", "1.000", "100.000", "1.234.567"]);
    assert_eq!(
        plain.text(&test_message("1000 { $x } <b>")),
        "1000 { $x } <b>"
    );
}

#[test]
fn lists_take_the_languages_separators_and_long_ones_are_cut_short() {
    let plain = catalogue("test = [{ $x }]");
    let lists = [0, 1, 2, 3, 9, 10]
        .map(|length| plain.text(&test_message(Argument::list(0_usize..length))));
    assert_eq!(
        lists,
        [
            "[]",
            "[0]",
            "[0&1]",
            "[0;1&2]",
            "[0;1;2;3;4;5;6;7&8]",
            "[0;1;2;3;4&+5]"
        ]
    );
}

#[test]
fn wrapped_lines_are_joined_and_literals_keep_their_spaces() {
    let wrapped = catalogue("test =\n    over the\n    hump{\", \"}{ $x }");
    assert_eq!(wrapped.text(&test_message("again")), "over the hump, again");
}

#[test]
fn spans_mark_terms_destinations_and_strong_words() {
    let marked = catalogue("test = A { TERM(\"chain\", \"row\") } of { $x }.\ninner = only { $x }");
    let bern = Argument::Destination(4, "Bern".into());
    let inner = Message::new(
        "inner x",
        [Argument::Row(vec![2_usize.into(), " ".into(), bern])],
    );
    let expected = [
        ("A ", SpanMark::Plain),
        ("row", SpanMark::Term("chain")),
        (" of ", SpanMark::Plain),
        ("only 2 ", SpanMark::Strong),
        ("Bern", SpanMark::Destination(4)),
        (".", SpanMark::Plain),
    ];
    let message = test_message(Argument::strong(inner));
    assert_eq!(
        marks(&marked, &message),
        expected.map(|(text, mark)| (text.to_owned(), mark))
    );
    assert_eq!(message.destinations(), [4]);
}

#[test]
fn a_damaged_message_shows_as_its_name_and_spoils_no_other() {
    let damaged = catalogue("before = first\ntest = { $x ->\n [one] no default\n }\nafter = last");
    let messages = [
        Message::plain("before"),
        test_message(1_usize),
        Message::plain("after"),
    ];
    assert_eq!(
        messages.map(|message| damaged.text(&message)),
        ["first", "test", "last"]
    );
}

#[test]
fn a_refusal_made_with_no_catalogue_has_its_words_once_there_is_one() {
    let workbook = std::fs::read(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/tests/data/inputs/cars.xlsx"
    ))
    .unwrap();
    let other_sheet = crate::FileOptions {
        sheet: Some("none".into()),
        encoding: None,
    };
    let refusals = || {
        let of_text = |text| crate::read(text).unwrap_err();
        let of_file = crate::decode_with(&workbook, &other_sheet).unwrap_err();
        [
            of_text("Wagen;Stadt;Last\nW7;Bern;1\nW8;Chur;2"),
            of_text(r#"{"a": [1, 2], "b": [2, 1]}"#),
            of_file,
        ]
    };
    Catalogue::parse("", Box::new(|_| String::new())).make_current();
    let as_in_a_worker = refusals();
    Catalogue::built_in().make_current();
    let texts = as_in_a_worker.map(|error| error.to_string());
    assert_eq!(texts, refusals().map(|error| error.to_string()));
    // Without a catalogue, a message shows as its name, and a name has no spaces.
    assert!(texts.iter().all(|text| text.contains(' ')), "{texts:?}");
}
