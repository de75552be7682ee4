//! Marking a class in the file worker, which has the code for zips and hand-ins.

use js_sys::{Array, Date, Error, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;

use super::Marked;
use super::service::{REPORT_PAUSE_MS, post};
use crate::homework::{File, MAX_ARCHIVE_BYTES, Marking, unpack};

/// The page adds a report's rows to its table in one go.
const MOST_ROWS_PER_REPORT: usize = 50;

/// `request` holds the assignment, which may be empty, and then the files.
pub(super) async fn mark(request: Array) {
    let assignment = request.shift().as_string().and_then(|text| text.parse().ok());
    let mut files = Vec::new();
    for file in request.iter().map(JsCast::unchecked_into::<web_sys::File>) {
        match bytes_of(&file).await {
            Ok(bytes) => files.extend(unpack(&file.name(), &bytes)),
            Err(error) => {
                let cause = String::from(error.unchecked_ref::<Error>().message());
                files.push(File::unreadable(&file.name(), &cause));
            }
        }
    }
    let mut marking = Marking::new(files, assignment);
    let assignment = marking.assignment().map(ToString::to_string).unwrap_or_default();
    let (mut refused, mut sent) = (marking.refused().to_vec(), 0);
    loop {
        let due = Date::now() + REPORT_PAUSE_MS;
        while marking.mark_next() && Date::now() < due && marking.rows().len() < sent + MOST_ROWS_PER_REPORT {
        }
        let (rows, waiting) = (marking.rows()[sent..].to_vec(), marking.waiting());
        sent += rows.len();
        post(&Marked {
            assignment: assignment.clone(),
            rows,
            refused: std::mem::take(&mut refused),
            waiting,
        });
        if waiting == 0 {
            return;
        }
    }
}

/// Of a file that is too large, just enough to refuse it.
async fn bytes_of(file: &web_sys::File) -> Result<Vec<u8>, JsValue> {
    let start = file.slice_with_i32_and_i32(0, MAX_ARCHIVE_BYTES as i32 + 1)?;
    Ok(Uint8Array::new(&JsFuture::from(start.array_buffer()).await?).to_vec())
}
