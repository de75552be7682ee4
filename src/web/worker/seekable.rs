//! Reads only the needed parts of a browser's file. A class's zip can be very large, for example if
//! a student has handed in a video.

use std::io::{self, Read, Seek, SeekFrom};

use js_sys::{Error, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{File, FileReaderSync};

/// The file is read in blocks of this size, because each call to the browser is slow and a zip
/// reader asks for a few bytes at a time.
const BLOCK_BYTES: u64 = 1 << 20;

pub(super) struct Seekable {
    file: File,
    size: u64,
    position: u64,
    /// The position and the bytes of the block that was read last.
    block: Option<(u64, Vec<u8>)>,
}

impl Seekable {
    pub fn new(file: File) -> Self {
        Self {
            size: file.size() as u64,
            file,
            position: 0,
            block: None,
        }
    }

    fn block_at(&self, start: u64) -> Result<Vec<u8>, JsValue> {
        let slice = self
            .file
            .slice_with_f64_and_f64(start as f64, (start + BLOCK_BYTES) as f64)?;
        let buffer = FileReaderSync::new()?.read_as_array_buffer(&slice)?;
        Ok(Uint8Array::new(&buffer.into()).to_vec())
    }
}

impl Read for Seekable {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let start = self.position - self.position % BLOCK_BYTES;
        let block = match self.block.take() {
            Some((at, block)) if at == start => block,
            _ => self.block_at(start).map_err(|error| {
                io::Error::other(String::from(error.unchecked_ref::<Error>().message()))
            })?,
        };
        let offset = (self.position - start) as usize;
        let count = block.get(offset..).unwrap_or_default().read(buffer)?;
        self.position += count as u64;
        self.block = Some((start, block));
        Ok(count)
    }
}

impl Seek for Seekable {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => self.size.checked_add_signed(offset),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}
