//! The words that the program shows to people.
//!
//! The logic produces a [`Message`], which names a sentence in `locales/` and carries its
//! arguments. A message becomes words only when it is shown, in the language that is current then.

mod argument;
mod catalogue;
#[cfg_attr(not(feature = "web"), allow(dead_code))]
pub(crate) mod figures;
mod message;
#[cfg(test)]
mod tests;
mod text;

pub(crate) use self::argument::Argument;
#[cfg(feature = "web")]
pub(crate) use self::catalogue::{Catalogue, Span, SpanMark};
pub(crate) use self::message::Message;
#[cfg(any(feature = "web", test))]
pub(crate) use self::text::capitalised;
pub(crate) use self::text::{counted, grouped, in_half_width, is_ideograph, shortened};

/// One type for each message, written by `build.rs`. Dead code is allowed here because no build
/// uses all messages. The test `every_english_message_is_said_somewhere` finds the unused ones.
#[allow(dead_code, non_camel_case_types, clippy::pedantic)]
pub(crate) mod messages {
    use super::{Argument, Message};

    include!(concat!(env!("OUT_DIR"), "/messages.rs"));
}

/// Makes the message of the given name, as in `msg!(plan_missing_car, car = first)`. If a variable
/// has the argument's name, `msg!(plan_missing_car, car)` is enough. A message without arguments
/// can be made in a constant.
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
