//! All that is said to people. Logic yields a [`Message`], which names a sentence in `locales/` and
//! carries its arguments. It becomes words only when it is shown, in the language of that moment.

mod argument;
mod catalogue;
#[cfg(any(feature = "web", test))]
pub(crate) mod figures;
mod message;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use self::argument::Argument;
#[cfg(feature = "web")]
pub(crate) use self::catalogue::{Catalogue, Mark, Span};
pub(crate) use self::message::Message;
#[cfg(any(feature = "web", test))]
pub(crate) use self::text::capitalised;
pub(crate) use self::text::{counted, grouped, shortened};

/// A type per message, written by `build.rs`. A test finds those that no build uses.
#[allow(dead_code, non_camel_case_types, clippy::pedantic)]
pub(crate) mod messages {
    use super::{Argument, Message};

    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

/// The message of this name: `msg!(car_on_no_track, car)`, or `msg!(car_on_no_track, car = first)`.
/// With no arguments it is a constant.
macro_rules! msg {
    ($id:ident $(, $name:ident $(= $value:expr)?)* $(,)?) => {
        $crate::words::messages::$id {
            $($name: $crate::words::Argument::from($crate::words::msg!(@value $name $($value)?))),*
        }
        .message()
    };
    (@value $name:ident) => { $name };
    (@value $name:ident $value:expr) => { $value };
}
pub(crate) use msg;
