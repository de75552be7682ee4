use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Sample {
    Two,
    Three,
    GreedyPc,
}

impl Name for Sample {
    const ALL: &'static [Self] = &[Self::Two, Self::Three, Self::GreedyPc];

    fn spelling(self) -> &'static str {
        ["two", "three", "greedy_pc"][self as usize]
    }

    fn meaning(self) -> Message {
        msg!(notation, text = self.spelling())
    }
}

fn value_of(name: Sample) -> f64 {
    [2.0, 3.0, 0.0][name as usize]
}

fn parse(text: &str) -> Result<Formula<Sample>, FormulaError> {
    Formula::parse(text)
}

fn value(text: &str) -> String {
    parse(text).unwrap().value(&value_of).to_string()
}

#[test]
fn precedence_is_the_usual_one_and_arithmetic_goes_from_left_to_right() {
    for (text, expected) in [
        ("1 + two * three", "7"),
        ("(1 + two) * three", "9"),
        ("10 - three - two", "5"),
        ("12 / two / three", "2"),
        ("-two * -three", "6"),
        ("two - -+three", "5"),
        ("0.1 + 0.2 + .3", "0.6000000000000001"),
        ("min(three, 7, two) + max(two, three) * abs(-4)", "14"),
        ("1 + two = three", "1"),
        ("5 * (two < three) + (two >= three) + (two != 2)", "5"),
        ("not two = three", "1"),
        ("1 or 0 and 0", "1"),
        ("not 0 and 0", "0"),
        ("two and three", "1"),
        ("two × three − 1 ≥ 5", "1"),
        ("ｍａｘ（two，３）＝＝3", "1"),
    ] {
        assert_eq!(value(text), expected, "{text}");
    }
}

#[test]
fn what_is_not_a_number_stays_so_and_is_not_true() {
    for (text, expected) in [
        ("1 / 0", "inf"),
        ("min(0 / 0, 1)", "NaN"),
        ("max(1, 0 / 0)", "NaN"),
        ("0 / 0 < 1 or 0 / 0 >= 1 or 0 / 0", "0"),
        ("0 / 0 != 0 / 0", "1"),
    ] {
        assert_eq!(value(text), expected, "{text}");
    }
}

#[test]
fn an_error_points_at_its_place_and_says_what_to_do() {
    for (text, place, advice) in [
        ("  ", 2..2, "is empty"),
        ("two + thre", 6..10, "The nearest name is “three”"),
        ("Two", 0..3, "The nearest name is “two”"),
        ("greedy-pc > 1", 0..6, "The nearest name is “greedy_pc”"),
        ("maximum(1, 2)", 0..7, "The nearest one is “max”"),
        ("two +", 5..5, "ends too early"),
        ("two + * 3", 6..7, "is missing before “*”"),
        ("2two", 1..4, "such as * is missing before “two”"),
        ("(two + (1)", 0..1, "never closed"),
        ("two)", 3..4, "never opened"),
        ("0,8 * two", 1..2, "with a point"),
        ("1.2.3", 0..5, "is not a number"),
        ("1 < two < 3", 8..9, "a < b and b < c"),
        ("two && three", 4..5, "write “and”"),
        ("two AND three", 4..7, "write “and”"),
        ("ü × two ^ 2", 8..9, "“^” has no meaning"),
        ("min(two)", 0..3, "two or more values"),
        ("abs(1, 2)", 0..3, "one value"),
        ("abs 1", 0..3, "one value"),
        ("alert(1); two", 8..9, "“;” has no meaning"),
    ] {
        let error = parse(text).unwrap_err();
        assert_eq!(error.place(), place, "{text}: {error}");
        assert!(error.to_string().contains(advice), "{text}: {error}");
    }
}

#[test]
fn the_limits_are_exact() {
    let sum = "1+".repeat(MOST_CHARACTERS / 2 - 1) + "10";
    assert_eq!(value(&sum), "509");
    for too_long in [sum + "0", "(".repeat(1_000_000)] {
        let error = parse(&too_long).unwrap_err();
        assert!(error.to_string().contains("at most 1,000 characters"));
        assert!(error.pointer().len() < 150);
    }
    for (open, close) in [("(", ")"), ("-", ""), ("not ", ""), ("abs(", ")")] {
        let nested = |depth| format!("{}1{}", open.repeat(depth), close.repeat(depth));
        assert_eq!(value(&nested(DEEPEST_NESTING)), "1");
        let error = parse(&nested(DEEPEST_NESTING + 1)).unwrap_err();
        assert!(error.to_string().contains("32 levels"), "{error}");
    }
}

#[test]
fn a_formula_knows_its_text_and_its_names() {
    let formula = parse(" three *\n\ttwo + three ").unwrap();
    assert_eq!(formula.text(), "three * two + three");
    assert_eq!(formula.names(), [Sample::Three, Sample::Two]);
}

#[test]
fn the_shortfall_shrinks_as_a_condition_comes_closer() {
    let formula = parse("not (two < 9) and (three = 3 or three > 100)").unwrap();
    let shortfalls = [2.0, 5.0, 8.0, 9.0]
        .map(|two| formula.shortfall(&|name| if name == Sample::Two { two } else { 3.0 }));
    assert!(shortfalls.is_sorted_by(|one, next| one > next));
    assert_eq!(shortfalls[3].to_string(), "0");
}

/// Writes random formulas together with their values, which are computed without the parser.
fn formulas() -> impl Strategy<Value = (String, f64)> {
    let leaves = prop_oneof![
        (0..4_u8).prop_map(|number| (number.to_string(), f64::from(number))),
        prop::sample::select(Sample::ALL).prop_map(|name| (name.spelling().into(), value_of(name))),
    ];
    leaves.prop_recursive(5, 30, 2, |inner| {
        (inner.clone(), inner, 0..9).prop_map(|((a, x), (b, y), choice)| {
            let is_true = |value: f64| value != 0.0 && !value.is_nan();
            match choice {
                0 => (format!("({a} + {b})"), x + y),
                1 => (format!("({a}-{b})"), x - y),
                2 => (format!("({a} * {b})"), x * y),
                3 => (format!("({a} / {b})"), x / y),
                4 => (format!("({a} < {b})"), (x < y).into()),
                5 => (format!("({a} >= {b})"), (x >= y).into()),
                6 => (format!("({a} and {b})"), (is_true(x) && is_true(y)).into()),
                7 => (format!("({a} or {b})"), (is_true(x) || is_true(y)).into()),
                _ => (format!("(not {a})"), (!is_true(x)).into()),
            }
        })
    })
}

const PIECES: [&str; 24] = [
    "two", "thre", "min", "abs", "and", "or", "not", "(", ")", ",", "+", "-", "*", "/", "<", "=",
    "!", "1", ".", "e9", " ", "\n", "é", "（",
];

proptest! {
    #![proptest_config(Config {
        cases: 2000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_formula_has_its_value_and_no_shortfall_just_when_it_holds((text, expected) in formulas()) {
        let formula = parse(&text).unwrap();
        prop_assert_eq!(formula.value(&value_of).to_string(), expected.to_string());
        prop_assert_eq!(formula.shortfall(&value_of) > 0.0, !formula.holds(&value_of));
    }

    #[test]
    fn any_text_is_a_formula_or_has_an_error_within_it(
        text in prop_oneof![
            any::<String>(),
            prop::collection::vec(prop::sample::select(&PIECES[..]), 0..12)
                .prop_map(|pieces| pieces.concat()),
        ]
    ) {
        match parse(&text) {
            Ok(formula) => prop_assert_eq!(value(formula.text()), value(&text)),
            Err(error) => {
                prop_assert!(error.place().end <= text.chars().count());
                prop_assert_eq!(error.pointer().matches('\n').count(), 1);
            }
        }
    }
}
