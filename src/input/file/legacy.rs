//! Guesses the encoding of text that is not Unicode.
//!
//! chardetng is made for whole web pages, but a car list has few words. It also knows neither the
//! Mac's encoding nor that of DOS. So its guess is only one of several candidates, and the
//! candidate that gives the fewest odd characters wins.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{
    BIG5, EUC_JP, EUC_KR, Encoding, GBK, IBM866, KOI8_U, MACINTOSH, SHIFT_JIS, WINDOWS_1250,
    WINDOWS_1251, WINDOWS_1252,
};

use crate::input::headings::is_heading;
use crate::input::text::words;

/// The encoding is guessed from about this many bytes.
const SAMPLE_BYTES: usize = 64 * 1024;
/// A sample that was cut short may end with this many bytes of an unfinished character.
const MOST_UNFINISHED_BYTES: usize = 3;
/// A heading is looked for among this many words at the start of the sample.
const HEADING_WORDS: usize = 200;
/// A shorter word, such as one Chinese character, may match a heading by chance.
const LEAST_HEADING_BYTES: usize = 5;
/// Chinese and Japanese punctuation begins here. It may stand between letters, unlike other marks.
const FIRST_CJK_MARK: char = '\u{3000}';
/// Bytes 128 to 255 in Western Europe's DOS code page, which browsers do not have.
const IBM_850: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐\
    └┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u{ad}±‗¾¶§÷¸°¨·¹³²■\u{a0}";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Charset {
    Web(&'static Encoding),
    Dos,
}

impl Charset {
    pub fn named(label: &str) -> Option<Self> {
        let label = label.trim().to_ascii_lowercase();
        let web = |label: &str| Encoding::for_label_no_replacement(label.as_bytes()).map(Self::Web);
        match &*label {
            "ibm850" | "cp850" => Some(Self::Dos),
            "mac-roman" | "macroman" => web("macintosh"),
            label => web(label),
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Web(encoding) => encoding.name(),
            Self::Dos => "IBM850",
        }
    }

    pub fn decode(self, bytes: &[u8]) -> Option<String> {
        match self {
            Self::Web(encoding) => strictly(encoding, bytes),
            Self::Dos => {
                let characters: Vec<_> = (0..128).map(char::from).chain(IBM_850.chars()).collect();
                Some(
                    bytes
                        .iter()
                        .map(|&byte| characters[usize::from(byte)])
                        .collect(),
                )
            }
        }
    }
}

/// Decodes the bytes, or returns `None` if any of them is invalid in this encoding.
pub(super) fn strictly(encoding: &'static Encoding, bytes: &[u8]) -> Option<String> {
    encoding
        .decode_without_bom_handling_and_without_replacement(bytes)
        .map(Into::into)
}

pub(super) fn guess(bytes: &[u8]) -> (Charset, String) {
    let sample = sample(bytes);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    // A full sample is not the end of the text, and may stop inside a character.
    let is_cut = sample.len() >= SAMPLE_BYTES;
    detector.feed(&sample, !is_cut);
    let detected = detector.guess(None, Utf8Detection::Deny);
    let likely = [WINDOWS_1252, detected, MACINTOSH]
        .map(Charset::Web)
        .into_iter()
        .chain([Charset::Dos]);
    let others = [
        WINDOWS_1250,
        WINDOWS_1251,
        GBK,
        SHIFT_JIS,
        BIG5,
        EUC_JP,
        EUC_KR,
        KOI8_U,
        IBM866,
    ]
    .map(Charset::Web);
    let mut ranked: Vec<_> = likely
        .chain(others)
        .filter_map(|charset| Some((rank(charset, &sample, is_cut)?, charset)))
        .collect();
    // The sort is stable, so the earlier of two equals wins.
    ranked.sort_by_key(|&(rank, _)| rank);
    let whole = ranked
        .into_iter()
        .find_map(|(_, charset)| Some((charset, charset.decode(bytes)?)));
    whole.expect("every byte is a character in Windows-1252")
}

/// Ranks how well the sample reads in `charset`, with the best rank lowest. A known heading in a
/// script other than Latin counts first, and then the number of odd characters.
fn rank(charset: Charset, sample: &[u8], is_cut: bool) -> Option<(bool, usize)> {
    let most_dropped = if is_cut { MOST_UNFINISHED_BYTES } else { 0 };
    let text =
        (0..=most_dropped).find_map(|dropped| charset.decode(&sample[..sample.len() - dropped]))?;
    let is_foreign_heading = |word: &str| {
        word.len() >= LEAST_HEADING_BYTES
            && !word.bytes().any(|byte| byte.is_ascii())
            && is_heading(word)
    };
    let lacks_heading = !words(&text).take(HEADING_WORDS).any(is_foreign_heading);
    let odd_characters = words(&text).map(|word| oddities(word, charset)).sum();
    Some((lacks_heading, odd_characters))
}

/// Returns the first cells that are not plain ASCII.
fn sample(bytes: &[u8]) -> Vec<u8> {
    let mut sample = Vec::new();
    let cells = bytes.split_inclusive(|byte| b"\n\r,;".contains(byte));
    for piece in cells.filter(|cell| !cell.is_ascii()) {
        sample.extend(piece.iter().take(SAMPLE_BYTES));
        if sample.len() >= SAMPLE_BYTES {
            break;
        }
    }
    sample
}

fn is_accented_latin(character: char) -> bool {
    ('À'..='ž').contains(&character) && character.is_alphabetic()
}

/// Counts the word's characters that stand where no language would have them.
fn oddities(word: &str, charset: Charset) -> usize {
    let padded: Vec<_> = [' '].into_iter().chain(word.chars()).chain([' ']).collect();
    let has_ascii_letter = word.contains(|c: char| c.is_ascii_alphabetic());
    let is_odd = |three: &&[char]| {
        let (before, character, after) = (three[0], three[1], three[2]);
        let is_inside = before.is_alphabetic() && after.is_alphabetic();
        let is_stray_capital = character.is_uppercase()
            && (before.is_lowercase() || (before.is_alphabetic() && after.is_lowercase()));
        if character.is_ascii() || "’–—·´×\u{ad}".contains(character) {
            false
        } else if is_accented_latin(character) {
            let is_bare = !has_ascii_letter && !"àÅÄÖÜäöüé".contains(character);
            let is_western = charset == Charset::Web(WINDOWS_1252);
            let is_in_run = is_western && is_accented_latin(before) && is_accented_latin(after);
            let is_foreign = is_western && is_unlike_western(before, character, after);
            is_bare || is_stray_capital || is_in_run || is_foreign
        } else if character.is_alphabetic() && !"ºªµƒˆ".contains(character) {
            let is_half_width = ('\u{ff61}'..='\u{ff9f}').contains(&character);
            is_stray_capital
                || is_half_width
                || before.is_ascii_lowercase()
                || after.is_ascii_lowercase()
        } else {
            let is_usual = "°ºªµ€£§«»“”„‘…²³½∑№，、。；：（）・\u{a0}".contains(character);
            // Windows-1252 shows the Polish ł and Ł as these two marks. After a unit's letter, as
            // in `m³`, they are real.
            let ends_word =
                "³£".contains(character) && word.chars().filter(|c| c.is_alphabetic()).count() > 2;
            !is_usual || (is_inside && character < FIRST_CJK_MARK) || ends_word
        }
    };
    padded.windows(3).filter(is_odd).count()
}

/// Whether a Western letter stands where no Western language has it. Windows-1252 shows Czech,
/// Polish, Hungarian and Turkish letters in that way.
fn is_unlike_western(before: char, character: char, after: char) -> bool {
    match character {
        'ý' | 'Ý' | 'þ' | 'Þ' | 'ð' | 'È' | 'Ÿ' => before != ' ' || after.is_lowercase(),
        'ì' | 'ù' => after.is_alphabetic(),
        'ò' => before == 'e',
        'ø' | 'Ø' => "eiíáì".contains(after),
        'è' => "íáaeiou".contains(after),
        'ñ' => !"aeiouáéíóú".contains(after) && !after.is_uppercase(),
        'õ' => after != 'e',
        _ => false,
    }
}
