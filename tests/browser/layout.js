// Questions about where things are on the page.

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const NAMED_TRAIN = encodeURIComponent(
  "Hamburg-Maschen,Hamburg-Süd,Bremen Rbf,Hannover,Hamburg-Maschen,Köln Gremberg,Bremen Rbf,Hamm,Hamburg-Süd," +
    "München Nord,Hannover,Köln Gremberg,Mannheim Rbf,Hamm,München Nord,Hamburg-Maschen,Mannheim Rbf,Bremen Rbf",
);

/** Texts in the pictures that run into each other or out of their picture, and boxes too small for their words. */
export function textFaults(page) {
  return page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const faults = [];
    for (const picture of document.querySelectorAll(".canvas > svg")) {
      const frame = picture.getBoundingClientRect();
      if (!frame.width) continue;
      // A line's box is taller than its letters.
      const texts = [...picture.querySelectorAll("text")].map((text) => {
        const { left, right, top, bottom, height } = text.getBoundingClientRect();
        return { text, left, right, top: top + 0.15 * height, bottom: bottom - 0.15 * height };
      });
      for (const [index, one] of texts.entries()) {
        // Cars may stand half outside, on a track that goes on.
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

/** Goes to each place on the timeline, or to every so many, and gathers the faults. */
export async function faultsAlongTimeline(app, every = 1) {
  const faults = [];
  const last = Number(await app.slider.getAttribute("max"));
  for (let place = 0; place <= last; place += every) {
    await app.slider.fill(String(place));
    faults.push(...(await textFaults(app.page)).map((fault) => `${place}: ${fault}`));
  }
  return faults;
}
