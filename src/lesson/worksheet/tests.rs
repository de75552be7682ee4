use super::latex::escaped;
use super::*;
use crate::lesson::exercise::Exercise;
use crate::testing::{small_trains, train};

fn answers_of(sheet: &Worksheet) -> Vec<String> {
    let Some(Block::Answers(answers)) = sheet.exercises[0].answer.last() else {
        panic!("the answers come last");
    };
    let text = |answer: &Answer| {
        let working = answer.working.iter().cloned();
        working
            .fold(answer.result.clone(), Message::then)
            .to_string()
    };
    answers.iter().map(text).collect()
}

#[test]
fn the_answers_are_worked_out_for_the_questions_that_were_chosen() {
    let train = train("1,2,3,1,2");
    let sheet = Worksheet::on_train(&train, &SheetQuestion::ALL).unwrap();
    let answers = answers_of(&sheet);
    for (answer, expected) in [
        (0, "ω = 3, first at car 3."),
        (0, "1 [1, 4], 2 [2, 5], 3 [3, 3]"),
        (1, "T = (1, 2, 3), (3, 1, 2)."),
        (
            1,
            "split 1 into its early cars (no. 1) and its late cars (no. 4)",
        ),
        (2, "{1}, 2, {3}: 2 tracks."),
        (3, "Fewest tracks: 2."),
    ] {
        assert!(answers[answer].contains(expected), "{}", answers[answer]);
    }
    let two = Worksheet::on_train(&train, &[SheetQuestion::Triples, SheetQuestion::Plan]).unwrap();
    assert_eq!(two.questions.len(), 2);
    assert_eq!(answers_of(&two), [answers[1].clone(), answers[3].clone()]);
}

#[test]
fn a_large_train_is_refused_with_the_limits() {
    let train = crate::random_train(31, Some(4), 1).unwrap();
    let refusal = Worksheet::on_train(&train, &SheetQuestion::ALL)
        .err()
        .unwrap();
    assert!(refusal.to_string().contains("30 cars"), "{refusal}");
}

#[test]
fn every_sheet_is_latex_with_balanced_groups_and_only_known_letters() {
    let on_train = |train| Worksheet::on_train(&train, &SheetQuestion::ALL).ok();
    let by_level = [Worksheet::in_one_pass, Worksheet::in_small_yard];
    let by_level = by_level.map(|make| make(Exercise::default()));
    for sheet in small_trains(60).filter_map(on_train).chain(by_level) {
        let latex = sheet.to_latex();
        let (_, body) = latex.split_once(r"\begin{document}").unwrap();
        let count = |piece: &str| body.matches(piece).count();
        assert_eq!(count("{") - count(r"\{"), count("}") - count(r"\}"));
        assert_eq!(count(r"\begin{") + 1, count(r"\end{"));
        assert_eq!((count(r"\foreign"), count(r"\clearpage")), (0, 1), "{body}");
    }
}

#[test]
fn a_name_stays_text_in_latex() {
    assert_eq!(
        escaped("\\input{a} 5% & $x^2$ --[é]\n中Ж"),
        r"\textbackslash{}input\{a\} 5\% \& \$x\textasciicircum{}2\$ -\mbox{}-{[}é{]} 中\foreign{0416}{Ж}"
    );
    let train = Train::from_labels([r"\end{document}", "%", r"\end{document}"]).unwrap();
    let latex = Worksheet::on_train(&train, &SheetQuestion::ALL)
        .unwrap()
        .to_latex();
    assert_eq!(latex.matches(r"\end{document}").count(), 1);
    assert!(latex.contains(r"\textbackslash{}end\{document\}"));
}
