//! Reports a panic. Nothing in the wasm can be trusted after one, so the message is plain HTML from
//! `index.html`.

use std::cell::RefCell;
use std::panic::PanicHookInfo;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::HtmlTextAreaElement;

thread_local! {
    static INPUT: RefCell<Rc<str>> = RefCell::default();
}

/// Keeps the user's text for the crash message to show. This is called before the text is read, in
/// case reading it is what panics.
pub(super) fn keep(input: &Rc<str>) {
    INPUT.set(Rc::clone(input));
}

pub(super) fn report(panic: &PanicHookInfo<'_>) {
    let element = |id| gloo::utils::document().get_element_by_id(id);
    if let (Some(message), Some(cause), Some(input)) = (
        element("crash"),
        element("crash-cause"),
        element("crash-input"),
    ) {
        cause.set_text_content(Some(&panic.to_string()));
        INPUT.with_borrow(|text| input.unchecked_ref::<HtmlTextAreaElement>().set_value(text));
        let _ = message.remove_attribute("hidden");
    }
}
