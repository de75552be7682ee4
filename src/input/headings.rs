//! The words that car lists use, in the main languages of the railways.
//!
//! Each word is spelled as [`letters`] returns it: in small letters, without accents, and with no
//! spaces inside. So "Car No." is listed as `carno`.

use super::label::{has_digit, key};
use super::text::is_among;
use super::unicode::composed;

/// A cell with more bytes than this is a sentence and not a heading, so its words are not looked
/// up.
const MOST_HEADING_BYTES: usize = 100;

/// The surest headings of the destination column.
const DESTINATION: &str = "destination destinations dest block blockto to target ziel zielbahnhof \
    zielort richtung bestimmungsbahnhof nach destino destinazione bestemming 目的地";
/// Words that mark the destination column even within a longer heading, such as "Destination
/// station".
const DESTINATION_PART: &str = "destination dest ziel";
/// Further headings of the destination column. They count only if no heading matches the two lists
/// above.
const OTHER_DESTINATION: &str = "blocks tostation bestimmung bestimmungsort empfangsbahnhof zielbf \
    bestbf empfangsbf zielstation garedestinataire garedarrivee destinacao destinatie destinacija \
    eindbestemming stacjadocelowa przeznaczenie cilovastanice cielovastanica celallomas \
    varisistasyonu maaraasema mottagningsstation назначение назначения стназн куда призначення \
    到站 到达站 到達站 终到站 終到站 目的站 去向 着駅 到着駅 行先 行き先 도착역 목적지 गंतवय";
/// Further words that mark the destination column within a longer heading. They count last.
const OTHER_DESTINATION_PART: &str = "destino destinazione bestemming bestimmungsbahnhof \
    empfangsbahnhof zielbahnhof przeznaczenia urceni rendeltetesi назначения назначение \
    призначення 到站 目的地 着駅";
/// The headings of the column of car numbers, best first. Headings for a car's own number come
/// before those that may stand for a mere position.
const CAR: &str = "carnumber carno carid wagonnumber wagonno wagonid wagennummer wagennr \
    waggonnummer numerodewagon numeroduwagon nduwagon nwagon numerocarro numerodevagon numerwagonu \
    nrwagonu cislovozu номервагона noвагона номервагону 车号 車號 车辆号 車番 車両番号 貨車番号 \
    차량번호 uic car wagon wagen waggon railcar vehicle vagon vagao vagone carro вагон number \
    nummer numero номер id nr no position pos";
const POSITION: &str =
    "position pos seq nr no n lfdnr lfd ordnungsnummer reihung rang lp пп noпп 序号 顺位 順位";
/// The headings of a column that says how many cars a row stands for.
const CAR_COUNT: &str =
    "cars wagons count numberofcars anzahl wagenzahl anzahlwagen вагонов количество 辆数 车数";
/// The names that a train is given in an assignment or a label, as in `σ = (1, 2, 1)`.
const TRAIN: &str = "σ sigma \\sigma s train sequence cars destinations zug состав";
const TRAIN_NUMBER: &str = "train trainno trainnumber zug zugnr zugnummer поезд номерпоезда 车次";
const TOTAL: &str = "total totals subtotal sum count summe summen zwischensumme gesamt \
    gesamtgewicht insgesamt anzahl ubertrag totale totaal totaux somme suma razem celkem osszesen \
    toplam итого всего разом 合计 总计 小计 合計 總計 小計 計 以下空白";
const SIGNATURE: &str = "signature signed driver conductor inspector zugfuhrer wagenmeister \
    машинист составил date checked prepared unterschrift datum erstellt gepruft firma fecha \
    assinatura handtekening podpis подпись дата підпис 签字 签名 签章 日期 制表人 署名";
/// Words that may stand in a second header row, under the heading of the destinations.
const SUBHEADING: &str = "station name code yard bahnhof bf ort gare nom stazione estacion станция \
    наименование код 站名 名称 駅名";

/// Words that show, within a longer heading, that the column is about the cars themselves.
const CAR_PART: Vocabulary = Vocabulary {
    words: "car cars uic evn kennung kennzeichen wg fz fzg",
    stems: "wagon wagen waggon railcar vehicle vehicule veicolo vehiculo fahrzeug vagon vagn \
        voertuig reportingmark rollingstock equipment вагон 车号 車號 车辆 車輛 货车 車両 貨車",
};
const NUMBER_PART: Vocabulary = Vocabulary {
    words: "no nr num id ident tag mark unit asset",
    stems: "number nummer wagennr numero serial identif номер 号 號",
};
/// Words in the heading of a column that holds no car numbers, even if its values all differ.
const NO_CAR_NUMBERS: Vocabulary = Vocabulary {
    words: "kg t to tons tonnes m mm cm km ft lb lbs mass tare tara gross net load len luep lup \
        peso poids vikt date day eta etd year speed price cost value volume type class model \
        series kind art last from origin von track train zug route zip plz phone tel order seal \
        bill un nhm cargo goods amount quantity qty вес масса тара оси осеи тип род путь год кг т \
        м",
    stems: "weight length axle brak capacity distance time arriv depart waybill consign shipment \
        invoice container station postcode postal customer commodity longueur lunghezza gewicht \
        masse brutto netto nutzlast lange achs brems datum zeit ankunft abfahrt baujahr preis wert \
        menge entfernung gattung typ bauart wagenart gleis bahnhof zugn fracht sendung auftrag \
        plombe ladung kunde длин дата врем груз накладн отправ станц поезд контеинер пломб цена \
        сумма 重 长 長 轴 日期 时间 票 运单 箱 站 车种 车型 车次 股道 货物 品名 价 里程",
};

/// Words that are usually part of a place's name, as in "Track 1" and "Bern Nord". The space beside
/// such a word does not separate two columns.
const NAME_PART: &str = "track gleis voie ramp rampe block yard siding dock platform junction \
    central north south east west nord sud ost hbf bf gbf rbf hb sbb st bad new";

/// Words to look for in a phrase.
pub(super) struct Vocabulary {
    /// Words that count only as whole words.
    pub words: &'static str,
    /// Words that also count inside another word, since German joins its words, Russian inflects
    /// them and Chinese has no spaces.
    pub stems: &'static str,
}

impl Vocabulary {
    pub fn is_in(&self, phrase: &str) -> bool {
        let all_letters = letters(phrase);
        has_one_of(phrase, self.words)
            || self.stems.split(' ').any(|stem| all_letters.contains(stem))
    }
}

/// Returns the cell's letters and digits in the spelling of the word lists. It returns nothing for
/// a cell that is too long for a heading.
pub(super) fn letters(cell: &str) -> String {
    if cell.len() > MOST_HEADING_BYTES {
        return String::new();
    }
    let alphanumeric: String = key(cell).chars().filter(|c| c.is_alphanumeric()).collect();
    composed(&alphanumeric)
}

fn is_one_of(cell: &str, words: &str) -> bool {
    is_among(&letters(cell), words)
}

fn has_one_of(cell: &str, words: &str) -> bool {
    let mut own_words = cell
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty());
    cell.len() < MOST_HEADING_BYTES && own_words.any(|word| is_one_of(word, words))
}

pub(super) fn names_destination(cell: &str) -> bool {
    is_one_of(cell, DESTINATION) || is_one_of(cell, OTHER_DESTINATION)
}

pub(super) fn mentions_destination(cell: &str) -> bool {
    !has_digit(cell)
        && (has_one_of(cell, DESTINATION_PART) || has_one_of(cell, OTHER_DESTINATION_PART))
}

/// Ranks how surely the heading means the destination. The surest heading has the rank 0.
pub(super) fn destination_rank(cell: &str) -> Option<usize> {
    let has_part = !has_digit(cell) && has_one_of(cell, DESTINATION_PART);
    let tests = [
        is_one_of(cell, DESTINATION),
        has_part,
        names_destination(cell),
        mentions_destination(cell),
    ];
    tests.iter().position(|&passes| passes)
}

/// Ranks how surely the heading means the car's number. The surest heading has the rank 0.
pub(super) fn car_rank(cell: &str) -> Option<usize> {
    let heading = letters(cell);
    CAR.split(' ').position(|name| name == heading)
}

pub(super) fn mentions_car(cell: &str) -> bool {
    CAR_PART.is_in(cell)
}

pub(super) fn mentions_number(cell: &str) -> bool {
    cell.contains(['#', '№']) || NUMBER_PART.is_in(cell)
}

/// Whether the heading names a weight, a date, a waybill or anything else that is not a car's
/// number.
pub(super) fn rules_out_car_numbers(cell: &str) -> bool {
    // Programs write `grossWeight` and `carType` with no space.
    let mut spaced = String::new();
    for character in cell.chars() {
        if character.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    // "Wagon number on waybill" heads car numbers, although it mentions a waybill.
    let names_car_number = mentions_car(cell) && mentions_number(&spaced);
    destination_rank(cell).is_some()
        || names_car_count(cell)
        || (NO_CAR_NUMBERS.is_in(&spaced) && !names_car_number)
}

pub(super) fn names_position(cell: &str) -> bool {
    cell == "#" || is_one_of(cell, POSITION)
}

pub(super) fn names_car_count(cell: &str) -> bool {
    is_one_of(cell, CAR_COUNT)
}

pub(super) fn names_train(name: &str) -> bool {
    is_among(&key(name), TRAIN) || name.ends_with("车列")
}

pub(super) fn names_train_number(cell: &str) -> bool {
    is_one_of(cell, TRAIN_NUMBER)
}

pub(super) fn is_heading(cell: &str) -> bool {
    names_destination(cell) || mentions_destination(cell) || is_one_of(cell, CAR)
}

pub(super) fn names_total(cell: &str) -> bool {
    is_one_of(cell, TOTAL)
}

/// Whether the cell begins as a total does, such as `∑`, "Total:" or "Total weight".
pub(super) fn begins_total(cell: &str) -> bool {
    cell.starts_with(['∑', 'Σ'])
        || names_total(cell)
        || cell.split([' ', ':']).next().is_some_and(names_total)
}

pub(super) fn mentions_signature(cell: &str) -> bool {
    has_one_of(cell, SIGNATURE)
}

pub(super) fn is_part_of_name(word: &str) -> bool {
    is_one_of(word, NAME_PART)
}

pub(super) fn is_subheading(cell: &str) -> bool {
    is_one_of(cell, SUBHEADING)
}
