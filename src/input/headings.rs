//! The words that car lists use, in the large railway languages.
//!
//! They are written as [`letters`] leaves them: small, without accents, and with nothing between words.

use super::label::{has_digit, key};
use super::text::is_among;
use super::unicode::composed;

const DESTINATION: &str = "destination destinations dest block blockto to target ziel zielbahnhof zielort \
    richtung bestimmungsbahnhof nach destino destinazione bestemming 目的地";
/// Enough on their own as part of a longer heading, such as "Destination station".
const DESTINATION_PART: &str = "destination dest ziel";
/// These count only where the above name no column.
const OTHER_DESTINATION: &str = "blocks tostation bestimmung bestimmungsort empfangsbahnhof zielbf bestbf empfangsbf \
    zielstation garedestinataire garedarrivee destinacao destinatie destinacija eindbestemming stacjadocelowa \
    przeznaczenie cilovastanice cielovastanica celallomas varisistasyonu maaraasema mottagningsstation \
    назначение назначения стназн куда призначення 到站 到达站 到達站 终到站 終到站 目的站 去向 着駅 到着駅 行先 行き先 \
    도착역 목적지 गंतवय";
const OTHER_DESTINATION_PART: &str = "destino destinazione bestemming bestimmungsbahnhof empfangsbahnhof \
    zielbahnhof przeznaczenia urceni rendeltetesi назначения назначение призначення 到站 目的地 着駅";
/// A car's own number first, a mere position last.
const CAR: &str = "carnumber carno carid wagonnumber wagonno wagonid wagennummer wagennr waggonnummer \
    numerodewagon numeroduwagon nduwagon nwagon numerocarro numerodevagon numerwagonu nrwagonu cislovozu \
    номервагона noвагона номервагону 车号 車號 车辆号 車番 車両番号 貨車番号 차량번호 uic car wagon wagen waggon railcar \
    vehicle vagon vagao vagone carro вагон number nummer numero номер id nr no position pos";
const POSITION: &str =
    "position pos seq nr no n lfdnr lfd ordnungsnummer reihung rang lp пп noпп 序号 顺位 順位";
/// Over a column that says how many cars a row stands for.
const CAR_COUNT: &str =
    "cars wagons count numberofcars anzahl wagenzahl anzahlwagen вагонов количество 辆数 车数";
const TRAIN: &str = "σ sigma \\sigma s train sequence cars destinations zug состав";
const TRAIN_NUMBER: &str = "train trainno trainnumber zug zugnr zugnummer поезд номерпоезда 车次";
const TOTAL: &str = "total totals subtotal sum count summe summen zwischensumme gesamt gesamtgewicht insgesamt \
    anzahl ubertrag totale totaal totaux somme suma razem celkem osszesen toplam итого всего разом 合计 总计 小计 合計 總計 小計 計 以下空白";
const SIGNATURE: &str = "signature signed driver conductor inspector zugfuhrer wagenmeister машинист составил \
    date checked prepared unterschrift datum erstellt gepruft firma fecha \
    assinatura handtekening podpis подпись дата підпис 签字 签名 签章 日期 制表人 署名";
/// What may stand under the heading of the destinations.
const SUBHEADING: &str = "station name code yard bahnhof bf ort gare nom stazione estacion станция наименование \
    код 站名 名称 駅名";

/// In a longer heading, these say that the column is about the cars themselves.
const CAR_PART: Vocabulary = Vocabulary {
    words: "car cars uic evn kennung kennzeichen wg fz fzg",
    stems: "wagon wagen waggon railcar vehicle vehicule veicolo vehiculo fahrzeug vagon vagn voertuig \
        reportingmark rollingstock equipment вагон 车号 車號 车辆 車輛 货车 車両 貨車",
};
const NUMBER_PART: Vocabulary = Vocabulary {
    words: "no nr num id ident tag mark unit asset",
    stems: "number nummer wagennr numero serial identif номер 号 號",
};
/// Over a column whose values may all differ, but that does not number the cars.
const NO_CAR_NUMBERS: Vocabulary = Vocabulary {
    words: "kg t to tons tonnes m mm cm km ft lb lbs mass tare tara gross net load len luep lup peso poids \
        vikt date day eta etd year speed price cost value volume type class model series kind art last from \
        origin von track train zug route zip plz phone tel order seal bill un nhm cargo goods amount \
        quantity qty вес масса тара оси осеи тип род путь год кг т м",
    stems: "weight length axle brak capacity distance time arriv depart waybill consign shipment invoice \
        container station postcode postal customer commodity longueur lunghezza gewicht masse brutto netto \
        nutzlast lange achs brems datum zeit ankunft abfahrt baujahr preis wert menge entfernung gattung \
        typ bauart wagenart gleis bahnhof zugn fracht sendung auftrag plombe ladung kunde длин дата врем \
        груз накладн отправ станц поезд контеинер пломб цена сумма 重 长 長 轴 日期 时间 票 运单 箱 站 车种 \
        车型 车次 股道 货物 品名 价 里程",
};

/// Words that are part of a place's name, and so no column of their own.
const NAME_PART: &str = "track gleis voie ramp rampe block yard siding dock platform junction central north south \
    east west nord sud ost hbf bf gbf rbf hb sbb st bad new";

/// Words to look for in a phrase.
pub(super) struct Vocabulary {
    /// These count only as whole words.
    pub words: &'static str,
    /// These also count inside a word, since German joins its words, Russian inflects them and Chinese has no spaces.
    pub stems: &'static str,
}

impl Vocabulary {
    pub fn is_in(&self, phrase: &str) -> bool {
        let all_letters = letters(phrase);
        has_one_of(phrase, self.words)
            || self.stems.split(' ').any(|stem| all_letters.contains(stem))
    }
}

pub(super) fn letters(cell: &str) -> String {
    if cell.len() > 100 {
        return String::new();
    }
    composed(
        &key(cell)
            .chars()
            .filter(|c| c.is_alphanumeric())
            .collect::<String>(),
    )
}

fn is_one_of(cell: &str, words: &str) -> bool {
    is_among(&letters(cell), words)
}

fn has_one_of(cell: &str, words: &str) -> bool {
    let mut own_words = cell
        .split(|c: char| !c.is_alphabetic())
        .filter(|word| !word.is_empty());
    cell.len() < 100 && own_words.any(|word| is_one_of(word, words))
}

pub(super) fn names_destination(cell: &str) -> bool {
    is_one_of(cell, DESTINATION) || is_one_of(cell, OTHER_DESTINATION)
}

pub(super) fn mentions_destination(cell: &str) -> bool {
    !has_digit(cell)
        && (has_one_of(cell, DESTINATION_PART) || has_one_of(cell, OTHER_DESTINATION_PART))
}

/// How surely the heading means the destination, the surest lowest.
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

/// The same for the car's number.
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

/// Whether the heading names a weight, a date, a waybill or anything else that is no car's number.
pub(super) fn rules_out_car_numbers(cell: &str) -> bool {
    // Programs write `grossWeight` and `carType` with no space.
    let mut spaced = String::new();
    for character in cell.chars() {
        if character.is_uppercase() && spaced.ends_with(char::is_lowercase) {
            spaced.push(' ');
        }
        spaced.push(character);
    }
    // "Wagon number on waybill" names a waybill too.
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

/// `∑`, "Total:" or "Total weight".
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
