// Helpers that find faults in the page's layout.

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

/** A train whose destinations have long names that begin alike, encoded for a link. */
export const NAMED_TRAIN = encodeURIComponent(
  "Hamburg-Maschen,Hamburg-Süd,Bremen Rbf,Hannover,Hamburg-Maschen,Köln Gremberg,Bremen Rbf,Hamm,Hamburg-Süd," +
    "München Nord,Hannover,Köln Gremberg,Mannheim Rbf,Hamm,München Nord,Hamburg-Maschen,Mannheim Rbf,Bremen Rbf",
);

/**
 * Lists the texts in the pictures that overlap or are cut off, and the boxes that are too small for
 * their words.
 */
export function textFaults(page) {
  return page.evaluate(async () => {
    // A picture learns its size in the first frame, and is drawn at that size by the second.
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const faults = [];
    for (const picture of document.querySelectorAll(".canvas > svg")) {
      const frame = picture.getBoundingClientRect();
      if (!frame.width) continue;
      // A text's box is taller than its letters, so 15% is taken off its top and its bottom.
      const texts = [...picture.querySelectorAll("text")].map((text) => {
        const { left, right, top, bottom, height } = text.getBoundingClientRect();
        return { text, left, right, top: top + 0.15 * height, bottom: bottom - 0.15 * height };
      });
      for (const [index, one] of texts.entries()) {
        // A car's label may be cut off, because a long track continues outside the picture.
        const isInside =
          one.left >= frame.left - 1 &&
          one.right <= frame.right + 1 &&
          one.top >= frame.top - 1 &&
          one.bottom <= frame.bottom + 1;
        if (!isInside && !one.text.closest("[data-car]")) faults.push(`“${one.text.textContent}” is cut off`);
        for (const other of texts.slice(0, index)) {
          const across = Math.min(one.right, other.right) - Math.max(one.left, other.left);
          const down = Math.min(one.bottom, other.bottom) - Math.max(one.top, other.top);
          if (across > 1 && down > 1)
            faults.push(`“${one.text.textContent}” overlaps “${other.text.textContent}”`);
        }
      }
    }
    for (const box of document.querySelectorAll(
      ".legend, .frame > header, .narration:not(:has(.refusals)), .masthead, .toolbar",
    )) {
      if (box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 1) {
        faults.push(`too little room for “${box.textContent}”`);
      }
    }
    return faults;
  });
}

/** Moves the slider along the timeline, `stride` places at a time, and lists the text faults. */
export async function faultsAlongTimeline(app, stride = 1) {
  const faults = [];
  const last = Number(await app.slider.getAttribute("max"));
  if (!(last > 0)) throw new Error("the timeline has no places to go to");
  for (let place = 0; place <= last; place += stride) {
    await app.slider.fill(String(place));
    faults.push(...(await textFaults(app.page)).map((fault) => `${place}: ${fault}`));
  }
  return faults;
}
