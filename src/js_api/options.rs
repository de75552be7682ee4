//! The options object that a function takes last.

use std::time::Duration;

use js_sys::{Array, JSON, Object, Reflect};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::{Outcome, error};
use crate::small_yard::{Order, SortError};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::DEFAULT_TIME_LIMIT;

/// An options object with no key but those allowed, so that a misspelling does not pass unseen.
pub(super) struct Options(Object);

impl Options {
    pub fn new(options: JsValue, allowed: &[&str]) -> Outcome<Self> {
        let options: Object = if options.is_undefined() || options.is_null() {
            Object::new()
        } else {
            options
                .dyn_into()
                .map_err(|_| error("the options must be an object"))?
        };
        match Object::keys(&options)
            .iter()
            .filter_map(|key| key.as_string())
            .find(|key| !allowed.contains(&&**key))
        {
            Some(key) => Err(error(format!(
                "“{key}” is no option here; use {}",
                allowed.join(", ")
            ))),
            None => Ok(Self(options)),
        }
    }

    pub fn get<T: DeserializeOwned>(&self, name: &str) -> Outcome<Option<T>> {
        let value = Reflect::get(&self.0, &name.into())?;
        serde_wasm_bindgen::from_value(value)
            .map_err(|_| error(format!("the option {name} has a value of the wrong kind")))
    }

    pub fn named<T: std::str::FromStr<Err: std::fmt::Display>>(
        &self,
        name: &str,
    ) -> Outcome<Option<T>> {
        self.get::<String>(name)?
            .map(|text| text.parse().map_err(error))
            .transpose()
    }

    pub fn method(&self) -> Outcome<(Method, Pool, Duration)> {
        let limit = self
            .get("time_limit")?
            .map(Duration::try_from_secs_f64)
            .transpose()
            .map_err(|_| error("time_limit must be zero or more seconds"))?;
        Ok((
            self.named("algorithm")?.unwrap_or_default(),
            self.named("triples")?.unwrap_or_default(),
            limit.unwrap_or(DEFAULT_TIME_LIMIT),
        ))
    }

    pub fn tracks(&self) -> Outcome<Option<usize>> {
        match self.get("tracks")? {
            Some(0) => Err(error(SortError::NoTrack)),
            tracks => Ok(tracks),
        }
    }

    /// Text as on the command line, or an array of labels.
    pub fn order(&self) -> Outcome<Option<Order>> {
        let Ok(labels) = Reflect::get(&self.0, &"order".into())?.dyn_into::<Array>() else {
            return self.named("order");
        };
        let labels: Option<_> = labels.iter().map(|label| label_text(&label)).collect();
        let labels =
            labels.ok_or_else(|| error("an order's destinations must be text or numbers"))?;
        Ok(Some(Order::List(labels)))
    }
}

/// A number is spelled as in a train's array, which is read as JSON.
fn label_text(label: &JsValue) -> Option<String> {
    if label.as_f64().is_some() {
        JSON::stringify(label).ok()?.as_string()
    } else {
        label.as_string()
    }
}
