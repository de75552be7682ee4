//! Messages on the page.

use yew::html::IntoPropValue;
use yew::prelude::*;

use crate::words::Message;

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
