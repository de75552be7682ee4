//! The words that mark a row, or the start of a sequence, as something other than a car.
//!
//! They are written as in [`headings`](super::headings), which has the words for columns.

use super::headings::{Vocabulary, letters, names_total};
use super::text::is_among;

/// A longer text is a sentence, and no caption.
const MOST_BYTES: usize = 100;

/// Beside the words that are a total on their own.
const TOTAL_PART: Vocabulary = Vocabulary {
    words: "totalling altogether overall zusammen ergebnis итог итоги",
    stems: "итого всего количество 合计 总计 小计 共计 汇总 总数 总重 总辆数 合計 總計 小計",
};
/// What a total counts.
const CARS: &str = "car cars wagon wagons vehicles railcars wagen waggons fahrzeuge вагон вагона вагонов \
    ваг 辆 車 车";
/// The other words that a total's label may have.
const BESIDE_TOTAL: &str = "grand sub of the all for in no number train page weight mass length axles load \
    gross net loaded empty t kg m tons tonnes general der aller alle des im zug zuges zahl seite gewicht \
    lange achsen в по поезде поезду составе составу общии общая общее вес масса т 共";
const ENGINE: &str = "lok loks lokomotive zuglok elok diesellok schiebelok vorspannlok triebfahrzeug tfz \
    loco locomotive engine locomotiva locomotora lokomotywa локомотив лок тепловоз электровоз 机车 本务机车 \
    本务机 機車 機関車";
const EXAMPLE: Vocabulary = Vocabulary {
    words: "example sample eg bsp zb muster exemple esempio ejemplo пример например образец напр 例",
    stems: "beispiel musterzeile 示例 样例 范例 例如 举例 記入例",
};
const GROUP: Vocabulary = Vocabulary {
    words: "group block section cut part portion groupe gruppo grupo zugteil",
    stems: "gruppe групп 组 組",
};
/// The lines of a brake calculation, and the train's other figures.
const CALCULATION: Vocabulary = Vocabulary {
    words: "weight mass length axles braked braking percentage tonnage achsen масса вес длина осеи",
    stems: "gewicht bremsh bremsp bremsst bremsber zuglange achsenzahl achszahl тормоз нажати 制动 闸瓦 \
        总重 换长 计长",
};
/// What people write before a train.
const LABEL: Vocabulary = Vocabulary {
    words: "input data example sample test case order sequence seq train cars wagons consist destinations \
        given row zeile строка arriving incoming inbound eingabe beispiel aufgabe gegeben folge wagen ziele \
        ввод вход входные пример задача дано порядок поезд поезда состав вагоны вагонов",
    stems: "reihenfolge wagenfolge zugfolge zielfolge reihung eingangszug последовательност 车列 車列 顺序 \
        順序 序列 行次 输入 样例 例题",
};

/// The runs of letters in a caption. A text that is too long for one has none.
fn words_of(text: &str) -> Vec<String> {
    let words = text
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty());
    if text.len() > MOST_BYTES {
        Vec::new()
    } else {
        words.map(letters).collect()
    }
}

fn is_total_word(word: &str) -> bool {
    // German joins its words, as in "Gesamtlänge" and "Wagenanzahl".
    let is_compound = word.starts_with("gesamt")
        || ["summe", "anzahl", "wagenzahl"]
            .iter()
            .any(|end| word.ends_with(end));
    is_compound || names_total(word) || TOTAL_PART.is_in(word)
}

/// `6 cars`, `Number of cars` or `共6辆`.
fn states_car_count(text: &str) -> bool {
    let words = words_of(text);
    let counts = text.starts_with(char::is_numeric) || words.len() > 1;
    counts
        && words.last().is_some_and(|word| is_among(word, CARS))
        && words
            .iter()
            .rev()
            .skip(1)
            .all(|word| is_among(word, "all alle все number no of zahl der 共"))
}

/// Whether a total is spoken of anywhere in the text. It may yet be a name, such as "Total Raffinerie".
pub(super) fn mentions_total(text: &str) -> bool {
    text.contains(['∑', 'Σ'])
        || (text.contains('共') && text.contains('辆'))
        || states_car_count(text)
        || words_of(text).iter().any(|word| is_total_word(word))
}

/// Whether the text is a total's label and nothing else, as `Grand total` and `Summe: 6 Wagen` are.
pub(super) fn is_total_label(text: &str) -> bool {
    // These are also the names of a company and of places.
    if is_among(&letters(text), "total sum suma somme count") && !text.contains(':') {
        return false;
    }
    let words = words_of(text);
    let fits =
        |word: &String| is_total_word(word) || is_among(word, CARS) || is_among(word, BESIDE_TOTAL);
    states_car_count(text)
        || (words.iter().any(|word| is_total_word(word)) && words.iter().all(fits))
}

pub(super) fn mentions_engine(text: &str) -> bool {
    words_of(text).iter().any(|word| is_among(word, ENGINE))
}

/// Whether the text is `Lok`, `E-Lok` or `Lok BR 185`, but not `engine parts`.
pub(super) fn names_engine(text: &str) -> bool {
    const LONGEST_CLASS: usize = 2;
    let fits = |word: &String| is_among(word, ENGINE) || word.chars().count() <= LONGEST_CLASS;
    mentions_engine(text) && words_of(text).iter().all(fits)
}

pub(super) fn mentions_example(text: &str) -> bool {
    // The full stops of "e.g." and "z. B." would part them into letters.
    EXAMPLE.is_in(text)
        || ["e.g.", "z.B.", "z. B."]
            .iter()
            .any(|short| text.contains(short))
}

pub(super) fn mentions_group(text: &str) -> bool {
    GROUP.is_in(text)
}

pub(super) fn mentions_calculation(text: &str) -> bool {
    CALCULATION.is_in(text)
}

pub(super) fn mentions_label(text: &str) -> bool {
    LABEL.is_in(text)
}
