//! Turns an SVG into pixels, with the browser's own renderer.

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::document;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

pub(super) const SVG: &str = "image/svg+xml";

/// A canvas that one SVG after another can be drawn on.
pub(super) struct Raster {
    canvas: HtmlCanvasElement,
    context: CanvasRenderingContext2d,
}

impl Raster {
    pub fn new() -> Result<Self, JsValue> {
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
        // Every picture is read back, which is slow if the canvas lives on the graphics card.
        let options = js_sys::JSON::parse(r#"{"willReadFrequently": true}"#)?;
        let context = canvas.get_context_with_context_options("2d", &options)?;
        let context = context.ok_or(JsValue::NULL)?.unchecked_into();
        Ok(Self { canvas, context })
    }

    /// Replaces the canvas's content by `svg`, with `scale` pixels for each of the SVG's own.
    pub async fn draw(&self, svg: &str, scale: u32) -> Result<(), JsValue> {
        let source = ObjectUrl::from(Blob::new_with_options(svg, Some(SVG)));
        let image = HtmlImageElement::new()?;
        image.set_src(&source);
        JsFuture::from(image.decode()).await?;
        let (width, height) = (
            image.natural_width() * scale,
            image.natural_height() * scale,
        );
        self.canvas.set_width(width);
        self.canvas.set_height(height);
        self.context
            .draw_image_with_html_image_element_and_dw_and_dh(
                &image,
                0.0,
                0.0,
                width.into(),
                height.into(),
            )
    }

    /// Returns the pixels row by row, with four bytes each.
    pub fn rgba(&self) -> Result<Vec<u8>, JsValue> {
        let (width, height) = (self.canvas.width().into(), self.canvas.height().into());
        Ok(self
            .context
            .get_image_data(0.0, 0.0, width, height)?
            .data()
            .0)
    }

    pub async fn png(&self) -> Result<Blob, JsValue> {
        let encoding = js_sys::Promise::new(&mut |resolve, reject| {
            if let Err(error) = self.canvas.to_blob(&resolve) {
                let _ = reject.call1(&JsValue::NULL, &error);
            }
        });
        let encoded: web_sys::Blob = JsFuture::from(encoding).await?.dyn_into()?;
        Ok(encoded.into())
    }
}
