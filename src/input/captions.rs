//! The words that mark a row, or the start of a sequence, as something other than a car.
//!
//! The words are spelled as in [`headings`](super::headings), which has the words for columns.

use super::headings::{Vocabulary, letters, names_total};
use super::text::is_among;

/// A text with more bytes than this is a sentence and not a caption.
const MOST_BYTES: usize = 100;

/// Words that speak of a total, in addition to those that [`names_total`] knows.
const TOTAL_PART: Vocabulary = Vocabulary {
    words: "totalling altogether overall zusammen ergebnis итог итоги",
    stems: "итого всего количество 合计 总计 小计 共计 汇总 总数 总重 总辆数 合計 總計 小計",
};
/// The words for cars, which are what a total counts.
const CARS: &str = "car cars wagon wagons vehicles railcars wagen waggons fahrzeuge вагон вагона \
    вагонов ваг 辆 車 车";
/// The words that may stand beside "total" or "cars" in a total's label.
const BESIDE_TOTAL: &str = "grand sub of the all for in no number train page weight mass length \
    axles load gross net loaded empty t kg m tons tonnes general der aller alle des im zug zuges \
    zahl seite gewicht lange achsen в по поезде поезду составе составу общии общая общее вес \
    масса т 共";
/// The words that may stand before "cars" in a count, as in "number of cars".
const BEFORE_CARS: &str = "all alle все number no of zahl der 共";
const ENGINE: &str = "lok loks lokomotive zuglok elok diesellok schiebelok vorspannlok \
    triebfahrzeug tfz loco locomotive engine locomotiva locomotora lokomotywa локомотив лок \
    тепловоз электровоз 机车 本务机车 本务机 機車 機関車";
const EXAMPLE: Vocabulary = Vocabulary {
    words: "example sample eg bsp zb muster exemple esempio ejemplo пример например образец напр 例",
    stems: "beispiel musterzeile 示例 样例 范例 例如 举例 記入例",
};
const GROUP: Vocabulary = Vocabulary {
    words: "group block section cut part portion groupe gruppo grupo zugteil",
    stems: "gruppe групп 组 組",
};
/// Words from the lines of a brake calculation, or from other figures about the whole train.
const CALCULATION: Vocabulary = Vocabulary {
    words: "weight mass length axles braked braking percentage tonnage achsen масса вес длина осеи",
    stems: "gewicht bremsh bremsp bremsst bremsber zuglange achsenzahl achszahl тормоз нажати 制动 \
        闸瓦 总重 换长 计长",
};
/// Words that people write before a train, as in `Input: 1 2 1`.
const LABEL: Vocabulary = Vocabulary {
    words: "input data example sample test case order sequence seq train cars wagons consist \
        destinations given row zeile строка arriving incoming inbound eingabe beispiel aufgabe \
        gegeben folge wagen ziele ввод вход входные пример задача дано порядок поезд поезда состав \
        вагоны вагонов",
    stems: "reihenfolge wagenfolge zugfolge zielfolge reihung eingangszug последовательност 车列 \
        車列 顺序 順序 序列 行次 输入 样例 例题",
};

/// Returns the runs of letters in a caption, or none if the text is too long for a caption.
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

/// Whether the text states a number of cars, as `6 cars`, `Number of cars` and `共6辆` do.
fn states_car_count(text: &str) -> bool {
    let words = words_of(text);
    let Some((last, before)) = words.split_last() else {
        return false;
    };
    let says_more_than_cars = text.starts_with(char::is_numeric) || !before.is_empty();
    says_more_than_cars
        && is_among(last, CARS)
        && before.iter().all(|word| is_among(word, BEFORE_CARS))
}

/// Whether any part of the text speaks of a total. The text may still be a name, such as "Total
/// Raffinerie".
pub(super) fn mentions_total(text: &str) -> bool {
    text.contains(['∑', 'Σ'])
        || (text.contains('共') && text.contains('辆'))
        || states_car_count(text)
        || words_of(text).iter().any(|word| is_total_word(word))
}

/// Whether the text is a total's label and nothing else, as `Grand total` and `Summe: 6 Wagen` are.
pub(super) fn is_total_label(text: &str) -> bool {
    // Without a colon, these words may also be the names of an oil company and of places.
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
    /// The letters of an engine's class, such as the "BR" of "BR 185", are at most this many.
    const LONGEST_CLASS: usize = 2;
    let fits = |word: &String| is_among(word, ENGINE) || word.chars().count() <= LONGEST_CLASS;
    mentions_engine(text) && words_of(text).iter().all(fits)
}

pub(super) fn mentions_example(text: &str) -> bool {
    // The full stops of "e.g." and "z. B." would cut them into single letters.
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
