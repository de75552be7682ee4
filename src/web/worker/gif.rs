//! Encodes a looping GIF, one frame at a time. It keeps only the last frame and the file so far.
//!
//! A frame stores only the pixels that differ from the last one. The pictures consist of a few flat
//! colours, so a frame's palette is simply its most frequent colours. These then stay exact, and a
//! car that has moved on leaves no trace on the paper.

use std::collections::HashMap;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use serde::{Deserialize, Serialize};

/// A palette has 256 entries, and the first stands for a pixel that has not changed.
const UNCHANGED: u8 = 0;
const MOST_COLOURS: usize = 255;

type Colour = [u8; 3];

#[derive(Serialize, Deserialize)]
pub(crate) struct GifFrame {
    pub width: u16,
    pub height: u16,
    /// The pixels row by row, with four bytes each. The fourth byte is ignored.
    #[serde(with = "serde_bytes")]
    pub rgba: Vec<u8>,
    /// How long the frame is shown, in hundredths of a second.
    pub delay: u16,
}

pub(super) struct GifWriter {
    encoder: Encoder<Vec<u8>>,
    previous: Vec<u8>,
}

impl GifWriter {
    /// Starts a file whose frames all have the size of `first`.
    pub fn for_frames_like(first: &GifFrame) -> Result<Self, EncodingError> {
        let mut encoder = Encoder::new(Vec::new(), first.width, first.height, &[])?;
        encoder.set_repeat(Repeat::Infinite)?;
        Ok(Self {
            encoder,
            previous: Vec::new(),
        })
    }

    pub fn add(&mut self, frame: GifFrame) -> Result<(), EncodingError> {
        let width = usize::from(frame.width);
        let (pixels, previous) = (
            frame.rgba.as_chunks::<4>().0,
            self.previous.as_chunks::<4>().0,
        );
        let changed: Vec<_> = (0..pixels.len())
            .filter(|&index| previous.get(index) != Some(&pixels[index]))
            .collect();
        let colour_at = |index: usize| [pixels[index][0], pixels[index][1], pixels[index][2]];
        let (palette, entry_of) = palette_for(changed.iter().copied().map(colour_at));

        // A frame in which nothing changes is stored as one unchanged pixel.
        let columns = || changed.iter().map(|index| index % width);
        let (left, right) = (columns().min().unwrap_or(0), columns().max().unwrap_or(0));
        let row_of = |index: Option<&usize>| index.map_or(0, |index| index / width);
        let (top, bottom) = (row_of(changed.first()), row_of(changed.last()));
        let (own_width, own_height) = (right - left + 1, bottom - top + 1);
        let mut entries = vec![UNCHANGED; own_width * own_height];
        for &index in &changed {
            entries[(index / width - top) * own_width + index % width - left] =
                entry_of[&colour_at(index)];
        }
        self.encoder.write_frame(&Frame {
            delay: frame.delay,
            dispose: DisposalMethod::Keep,
            transparent: Some(UNCHANGED),
            left: left as u16,
            top: top as u16,
            width: own_width as u16,
            height: own_height as u16,
            palette: Some(palette),
            buffer: entries.into(),
            ..Frame::default()
        })?;
        self.previous = frame.rgba;
        Ok(())
    }

    pub fn finish(self) -> Result<Vec<u8>, EncodingError> {
        self.encoder.into_inner()
    }
}

/// Returns the bytes of a palette for these pixels, and the nearest entry for each of their
/// colours.
fn palette_for(pixels: impl Iterator<Item = Colour>) -> (Vec<u8>, HashMap<Colour, u8>) {
    let mut counts = HashMap::<Colour, usize>::new();
    for colour in pixels {
        *counts.entry(colour).or_default() += 1;
    }
    let mut by_frequency: Vec<_> = counts.into_iter().collect();
    by_frequency.sort_unstable_by_key(|&(colour, count)| (std::cmp::Reverse(count), colour));
    let colours = || by_frequency.iter().map(|&(colour, _)| colour);
    let chosen: Vec<_> = colours().take(MOST_COLOURS).collect();
    let nearest_entry = |colour: Colour| {
        let entries = (1..=u8::MAX).zip(&chosen);
        let nearest = entries.min_by_key(|&(_, &other)| distance(colour, other));
        (colour, nearest.map_or(UNCHANGED, |(entry, _)| entry))
    };
    let palette = [&[0; 3], chosen.as_flattened()].concat();
    (palette, colours().map(nearest_entry).collect())
}

fn distance(one: Colour, other: Colour) -> u32 {
    let channels = one.into_iter().zip(other);
    channels
        .map(|(one, other)| u32::from(one.abs_diff(other)).pow(2))
        .sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    const SIDE: u16 = 40;

    /// Returns white paper with a square at `left`. The square has 400 shades if `is_shaded`.
    fn frame(left: u16, is_shaded: bool) -> GifFrame {
        let pixel = |(x, y): (u16, u16)| match (x.checked_sub(left), y) {
            (Some(x @ 0..20), 10..30) if is_shaded => [200, x as u8, y as u8, 255],
            (Some(0..20), 10..30) => [200, 0, 0, 255],
            _ => [255; 4],
        };
        let places = (0..SIDE).flat_map(|y| (0..SIDE).map(move |x| (x, y)));
        GifFrame {
            width: SIDE,
            height: SIDE,
            rgba: places.flat_map(pixel).collect(),
            delay: left + 2,
        }
    }

    #[test]
    fn a_decoder_shows_each_frame_with_its_flat_colours_exact() {
        let frames = || {
            [(0, false), (7, true), (7, true), (20, false)]
                .map(|(left, is_shaded)| frame(left, is_shaded))
        };
        let mut writer = GifWriter::for_frames_like(&frames()[0]).unwrap();
        for frame in frames() {
            writer.add(frame).unwrap();
        }
        let file = writer.finish().unwrap();

        let mut options = gif::DecodeOptions::new();
        options.set_color_output(gif::ColorOutput::RGBA);
        let mut decoder = options.read_info(&file[..]).unwrap();
        assert_eq!(decoder.repeat(), Repeat::Infinite);
        let mut screen = vec![[0; 4]; usize::from(SIDE * SIDE)];
        for (expected, most_error) in frames().iter().zip([0, 10, 10, 0]) {
            let stored = decoder.read_next_frame().unwrap().unwrap();
            assert_eq!(stored.delay, expected.delay);
            for (index, pixel) in (0..)
                .zip(stored.buffer.as_chunks::<4>().0)
                .filter(|(_, pixel)| pixel[3] > 0)
            {
                let (x, y) = (
                    stored.left + index % stored.width,
                    stored.top + index / stored.width,
                );
                screen[usize::from(y * SIDE + x)] = *pixel;
            }
            let errors = screen
                .as_flattened()
                .iter()
                .zip(&expected.rgba)
                .map(|(shown, own)| shown.abs_diff(*own));
            assert!(errors.max() <= Some(most_error));
        }
    }
}
