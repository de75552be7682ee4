//! The object of options that each function takes as its last argument.

use std::time::Duration;

use js_sys::{Array, JSON, Object, Reflect};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::{JsResult, error};
use crate::small_yard::{Order, SortError};
use crate::solve::Method;
use crate::solve::greedy_pc::Pool;
use crate::solve::optimal::DEFAULT_TIME_LIMIT;
use crate::solve::rule::Rule;

/// An object of options whose keys have been checked, so that a misspelt option is an error instead
/// of being ignored.
pub(super) struct Options(Object);

impl Options {
    pub fn new(options: JsValue, allowed: &[&str]) -> JsResult<Self> {
        let options: Object = if options.is_undefined() || options.is_null() {
            Object::new()
        } else {
            options
                .dyn_into()
                .map_err(|_| error("the options must be an object"))?
        };
        for key in Object::keys(&options)
            .iter()
            .filter_map(|key| key.as_string())
        {
            if !allowed.contains(&key.as_str()) {
                let choices = allowed.join(", ");
                return Err(error(format!(
                    "“{key}” is not an option here; use {choices}"
                )));
            }
        }
        Ok(Self(options))
    }

    pub fn get<T: DeserializeOwned>(&self, name: &str) -> JsResult<Option<T>> {
        let value = Reflect::get(&self.0, &name.into())?;
        serde_wasm_bindgen::from_value(value)
            .map_err(|_| error(format!("the option {name} has a value of the wrong kind")))
    }

    /// Reads an option whose value is the name of something, such as a method.
    pub fn named<T: std::str::FromStr<Err: std::fmt::Display>>(
        &self,
        name: &str,
    ) -> JsResult<Option<T>> {
        self.get::<String>(name)?
            .map(|text| text.parse().map_err(error))
            .transpose()
    }

    /// Returns the method, the pool and the time limit. Each has its default if it is not given.
    pub fn method(&self) -> JsResult<(Method, Pool, Duration)> {
        let limit = match self.get("time_limit")? {
            Some(seconds) => Duration::try_from_secs_f64(seconds)
                .map_err(|_| error("time_limit must be zero or more seconds"))?,
            None => DEFAULT_TIME_LIMIT,
        };
        let method = self.named("algorithm")?.unwrap_or_default();
        let pool = self.named("triples")?.unwrap_or_default();
        Ok((method, pool, limit))
    }

    /// Returns the rule to solve by, if there is one and the option `algorithm` agrees with it.
    pub fn rule(&self) -> JsResult<Option<Rule>> {
        let rule = self.named("rule")?;
        let is_rule_named = self
            .named("algorithm")?
            .map(|method: Method| method == Method::Rule);
        match (&rule, is_rule_named) {
            (None, Some(true)) => Err(error("the algorithm “rule” needs the option rule")),
            (Some(_), Some(false)) => Err(error("a rule is a method itself; leave out algorithm")),
            _ => Ok(rule),
        }
    }

    /// Reads the order, and refuses it if a method is chosen too.
    pub fn order_without_method(&self) -> JsResult<Option<Order>> {
        let is_given = |name| self.get::<String>(name).map(|value| value.is_some());
        let refusal = |names| {
            error(format!(
                "an order has one best plan and needs no method; leave out {names}"
            ))
        };
        match self.order()? {
            Some(_) if is_given("rule")? => Err(refusal("rule")),
            Some(_) if is_given("algorithm")? || is_given("triples")? => {
                Err(refusal("algorithm and triples"))
            }
            order => Ok(order),
        }
    }

    pub fn tracks(&self) -> JsResult<Option<usize>> {
        match self.get("tracks")? {
            Some(0) => Err(error(SortError::NoTrack)),
            tracks => Ok(tracks),
        }
    }

    /// Reads the order, which is either text as on the command line or an array of labels.
    pub fn order(&self) -> JsResult<Option<Order>> {
        let Ok(labels) = Reflect::get(&self.0, &"order".into())?.dyn_into::<Array>() else {
            return self.named("order");
        };
        let labels: Option<_> = labels.iter().map(|label| label_text(&label)).collect();
        let labels =
            labels.ok_or_else(|| error("an order's destinations must be text or numbers"))?;
        Ok(Some(Order::List(labels)))
    }
}

/// Returns a label as text. A number is spelled as JSON spells it, because that is how the numbers
/// in a train's array are read.
fn label_text(label: &JsValue) -> Option<String> {
    if label.as_f64().is_some() {
        JSON::stringify(label).ok()?.as_string()
    } else {
        label.as_string()
    }
}
