//! The page's language: choosing it, loading its catalogue, and putting messages into `html!`.

use gloo::utils::{document, document_element};
use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::html::IntoPropValue;
use yew::prelude::*;

use super::browser;
use super::state::{Action, PreferenceAction, Store};
use crate::words::{Catalogue, Message, msg};

/// The key of the reader's language in storage. `www/start.js` reads it too.
const STORAGE_KEY: &str = "humpyard.v1.language";

#[wasm_bindgen]
extern "C" {
    /// The codes of the folders in `locales/`.
    #[wasm_bindgen(thread_local_v2, js_name = humpyardLanguages)]
    static CODES: js_sys::Array;

    /// Returns the first language that the page has, trying `code`, then the stored language, and
    /// then the browser's languages.
    #[wasm_bindgen(js_name = humpyardLanguage)]
    pub(super) fn first_known(code: Option<&str>) -> String;

    #[wasm_bindgen(js_name = humpyardCatalogue)]
    fn fetch_catalogue(code: &str) -> Promise;

    #[wasm_bindgen(js_namespace = Intl)]
    type PluralRules;
    #[wasm_bindgen(constructor, js_namespace = Intl)]
    fn new(code: &str) -> PluralRules;
    #[wasm_bindgen(method)]
    fn select(this: &PluralRules, count: f64) -> String;

    #[wasm_bindgen(js_namespace = Intl)]
    type DisplayNames;
    #[wasm_bindgen(constructor, js_namespace = Intl)]
    fn new(code: &str, options: &Object) -> DisplayNames;
    #[wasm_bindgen(method)]
    fn of(this: &DisplayNames, code: &str) -> String;
}

/// Returns each language's code, and its name in that language.
pub(super) fn all() -> Vec<(String, String)> {
    let options = Object::new();
    let _ = Reflect::set(&options, &"type".into(), &"language".into());
    let named = |code: String| (code.clone(), DisplayNames::new(&code, &options).of(&code));
    CODES.with(|codes| {
        codes
            .iter()
            .filter_map(|code| code.as_string())
            .map(named)
            .collect()
    })
}

pub(super) fn current() -> String {
    document_element().get_attribute("lang").unwrap_or_default()
}

fn remember(code: &str) {
    let _ = browser::storage().map(|storage| storage.set_item(STORAGE_KEY, code));
}

pub(super) async fn fetch(code: &str) -> Option<String> {
    JsFuture::from(fetch_catalogue(code))
        .await
        .ok()?
        .as_string()
}

pub(super) fn make_current(code: &str, text: String) {
    let rules = PluralRules::new(code);
    // The catalogue borrows its text for as long as the page lives. The language changes rarely, so
    // the text is leaked.
    Catalogue::parse(
        text.leak(),
        Box::new(move |count| rules.select(count as f64)),
    )
    .make_current();
    let _ = document_element().set_attribute("lang", code);
    document().set_title(&msg!(page_title).to_string());
}

/// The code of the language that the page is in.
#[derive(Clone, Default, PartialEq)]
pub(super) struct PageLanguage(pub AttrValue);

/// Redraws the component when the language changes. A component that takes the whole store does not
/// need this hook.
#[hook]
pub(super) fn use_words() -> PageLanguage {
    use_context().unwrap_or_default()
}

/// Stores the reader's choice of language. Loads the language that the link or the reader asks
/// for, if it is not the current one.
#[hook]
pub(super) fn use_language(store: &Store) {
    let chosen = store.preferences.chosen_language().map(str::to_owned);
    use_effect_with(chosen.clone(), |chosen| {
        if let Some(code) = chosen {
            remember(code);
        }
    });
    let latest_code = use_mut_ref(String::new);
    let dispatcher = store.dispatcher();
    let wanted = store.link.viewing.language.clone().or(chosen);
    use_effect_with(wanted, move |wanted| {
        let code = first_known(wanted.as_deref());
        latest_code.replace(code.clone());
        if code == current() {
            return;
        }
        spawn_local(async move {
            let catalogue = fetch(&code).await;
            // The reader may have chosen another language while this one was loading.
            if *latest_code.borrow() != code {
                return;
            }
            if let Some(text) = catalogue {
                make_current(&code, text);
                dispatcher.dispatch(PreferenceAction::LanguageLoaded(code).into());
            } else {
                dispatcher.dispatch(Action::Notify(Some(msg!(language_not_loaded))));
            }
        });
    });
}

impl IntoPropValue<AttrValue> for Message {
    fn into_prop_value(self) -> AttrValue {
        self.to_string().into()
    }
}

impl IntoPropValue<Option<AttrValue>> for Message {
    fn into_prop_value(self) -> Option<AttrValue> {
        Some(self.to_string().into())
    }
}

impl IntoPropValue<Html> for Message {
    fn into_prop_value(self) -> Html {
        self.to_string().into()
    }
}
