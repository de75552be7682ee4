use super::*;
use crate::formula::Name;
use crate::model::Car;
use crate::solve::greedy_pc::Pool;
use crate::testing::{small_trains, train};

fn order_by(formula: &str, text: &str) -> String {
    let train = train(text);
    let order = formula.parse::<Rule>().unwrap().plan(&train).order(&train);
    order.iter().map(|&k| train.label(k)).collect()
}

#[test]
fn the_rule_waste_is_least_waste() {
    for train in small_trains(200) {
        let expected = Method::LeastWaste.plan(&train, Pool::Clique);
        assert_eq!(Rule::default().plan(&train), expected);
    }
}

#[test]
fn a_tie_goes_to_the_first_car_and_what_is_not_a_number_comes_last() {
    let text = "a,b,c,d,b";
    assert_eq!(order_by("-first", text), "dcba");
    assert_eq!(order_by("7", text), "abcd");
    assert_eq!(order_by("0 / 0", text), "abcd");
    // The values are 0, 0, −0 and −0.
    assert_eq!(order_by("0 * (2.5 - first)", text), "abcd");
    // The first value is a NaN, and the others are infinite.
    assert_eq!(order_by("(first - 1) / 0", text), "bcda");
    assert_eq!(order_by("-((first - 1) / 0)", text), "bcda");
}

#[test]
fn the_names_have_the_values_that_counting_car_by_car_gives() {
    let rule: Rule = "last - 3 * size".parse().unwrap();
    for train in small_trains(100) {
        let (cars, order) = (train.car_count(), rule.plan(&train).order(&train));
        let mut start = 0;
        for done in 0..order.len() {
            let candidates = walk::ranked(&train, &order[..done], |one| rule.score(one));
            assert_eq!(candidates[0].walk.destination, order[done]);
            for candidate in &candidates {
                let k = candidate.walk.destination;
                let is_own = |index: &usize| train.destination_of(Car::at(index % cars)) == k;
                let own: Vec<_> = (start..start + cars).filter(is_own).collect();
                let numbers = || own.iter().map(|index| index % cars + 1);
                let (walk, need) = (own[own.len() - 1] + 1 - start, candidate.walk.need);
                let expected = [
                    walk,
                    need,
                    walk - need,
                    own[0] - start,
                    own.len(),
                    numbers().min().unwrap(),
                    numbers().max().unwrap(),
                    own[own.len() - 1] / cars - own[0] / cars,
                    start % cars + 1,
                    order.len() - done,
                    cars,
                    order.len(),
                ];
                let values: Vec<_> = RuleName::ALL.iter().map(|n| n.value(candidate)).collect();
                assert_eq!(values, expected, "{}", train.to_text());
            }
            start += candidates[0].walk.length;
        }
    }
}

#[test]
fn scores_get_the_digits_that_tell_them_apart() {
    let written = |values: &[f64]| {
        let scores: Vec<_> = values.iter().copied().map(Score).collect();
        let texts: Vec<_> = Score::written(&scores)
            .iter()
            .map(ToString::to_string)
            .collect();
        texts.join(" ")
    };
    assert_eq!(
        written(&[-2.5, -0.0, 1.0 / 3.0, 12345.6]),
        "−2.5 0 0.333 12346"
    );
    assert_eq!(
        written(&[0.12341, 0.12344, 0.12344]),
        "0.12341 0.12344 0.12344"
    );
    assert_eq!(written(&[0.3, 0.1 + 0.2]), "0.3 0.30000000000000004");
    assert_eq!(
        written(&[1e-7, 1e12, f64::INFINITY, f64::NAN]),
        "1.00e-7 1.00e12 ∞ none"
    );
}
