// The `Host` of the single file. A page that is opened from disk may not fetch other files, so the
// single file carries the wasm, the scripts and the catalogues inside it.
/* exported carriedInside */

/**
 * @param {Record<string, { script: string, wasm: string }>} programs Each wasm is in base64.
 * @param {Record<string, string>} catalogues
 * @returns {Host}
 */
function carriedInside(programs, catalogues) {
  /** @param {string} text */
  const bytes = (text) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  /** @param {string[]} parts */
  const scriptUrl = (...parts) => URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
  /** @type {Record<string, string>} */
  const workerUrls = {};
  return {
    isSingleFile: true,
    async run() {
      const app = await import(scriptUrl(programs.app.script));
      await app.default({ module_or_path: bytes(programs.app.wasm) });
    },
    workerUrl(name) {
      if (!workerUrls[name]) {
        const { script, wasm } = programs[name];
        const launch = `;wasm_bindgen({ module_or_path: (${bytes})("${wasm}") }).catch(reportError);`;
        workerUrls[name] = scriptUrl(script, launch);
      }
      return workerUrls[name];
    },
    catalogue: async (code) => catalogues[code],
  };
}
