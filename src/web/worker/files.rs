//! The worker that opens files, marks a class and makes files. It has the code for encodings,
//! workbooks, zips and GIFs.

use std::cell::Cell;
use std::io::{self, Cursor};

use js_sys::{Date, Uint8Array};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::File;
use zip::ZipWriter;
use zip::result::ZipResult;
use zip::write::SimpleFileOptions;

use super::gif::GifWriter;
use super::scope::{REPORT_PAUSE_MS, post, serve};
use super::seekable::Seekable;
use super::{Marked, Reply, Request};
use crate::homework::grade_sheet::GradeSheet;
use crate::homework::{self, Assignment, Marking};
use crate::input::{FileOptions, MAX_INPUT_BYTES, decode_with};
use crate::words::msg;

/// The page adds all rows of a report to its table at once, so a larger report would hold it up.
const MOST_ROWS_PER_REPORT: usize = 50;

thread_local! {
    /// The GIF that is being made.
    static GIF: Cell<Option<GifWriter>> = const { Cell::new(None) };
}

/// Runs the file worker, which answers the page's requests until it is ended.
pub fn run_decoder() {
    serve(|request, mut files| match request {
        Request::Decode(options) => spawn_local(decode(files.remove(0), options)),
        Request::Mark { assignment, paths } => {
            let unpack =
                |(file, path): (File, &String)| homework::unpack_from(path, Seekable::new(file));
            let unpacked = files.into_iter().zip(&paths).flat_map(unpack).collect();
            mark(unpacked, assignment.and_then(|text| text.parse().ok()));
        }
        Request::GradeSheet => spawn_local(read_grade_sheet(files.remove(0))),
        Request::Zip => post(&Reply::File(
            zipped(files).expect("the page has made the files"),
        )),
        Request::AddFrame(frame) => {
            let started = || GifWriter::for_frames_like(&frame).expect("memory takes any write");
            let mut writer = GIF.take().unwrap_or_else(started);
            writer.add(frame).expect("the frames have one size");
            GIF.set(Some(writer));
            post(&Reply::Finished);
        }
        Request::FinishGif => {
            let writer = GIF.take().expect("the page has sent a frame");
            post(&Reply::File(
                writer.finish().expect("memory takes any write"),
            ));
        }
        Request::Search { .. }
        | Request::Experiment { .. }
        | Request::Find(_)
        | Request::Contrast { .. } => {
            unreachable!("trains go to the solver")
        }
    });
}

async fn decode(file: File, options: FileOptions) {
    let decoded = match bytes_of(&file, MAX_INPUT_BYTES).await {
        Ok(bytes) => decode_with(&bytes, &options).map_err(|error| error.message()),
        Err(_) => Err(msg!(file_unreadable)),
    };
    post(&Reply::Decoded(decoded));
}

async fn read_grade_sheet(file: File) {
    let bytes = bytes_of(&file, MAX_INPUT_BYTES)
        .await
        .map_err(|_| msg!(file_unreadable));
    post(&Reply::GradeSheet(
        bytes.and_then(|bytes| GradeSheet::read(&bytes)),
    ));
}

fn mark(files: Vec<homework::File>, assignment: Option<Assignment>) {
    let mut marking = Marking::new(files, assignment);
    let assignment = marking.assignment().map(ToString::to_string);
    let mut refused = marking.refused().to_vec();
    let mut sent = 0;
    loop {
        let report_time = Date::now() + REPORT_PAUSE_MS;
        while marking.mark_next() {
            let is_report_full = marking.rows().len() >= sent + MOST_ROWS_PER_REPORT;
            if is_report_full || Date::now() >= report_time {
                break;
            }
        }
        let rows = marking.rows()[sent..].to_vec();
        let waiting = marking.waiting();
        sent += rows.len();
        // Only the first report lists the refused files.
        let refused = std::mem::take(&mut refused);
        post(&Reply::Marked(Marked {
            assignment: assignment.clone(),
            rows,
            refused,
            waiting,
        }));
        if waiting == 0 {
            return;
        }
    }
}

fn zipped(files: Vec<File>) -> ZipResult<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    for file in files {
        zip.start_file(file.name(), SimpleFileOptions::default())?;
        io::copy(&mut Seekable::new(file), &mut zip)?;
    }
    Ok(zip.finish()?.into_inner())
}

/// Returns the file's bytes. Of a file that is longer than `limit`, it returns one byte more than
/// the limit, which is enough to refuse the file.
async fn bytes_of(file: &File, limit: usize) -> Result<Vec<u8>, JsValue> {
    let start = file.slice_with_i32_and_i32(0, limit as i32 + 1)?;
    Ok(Uint8Array::new(&JsFuture::from(start.array_buffer()).await?).to_vec())
}
