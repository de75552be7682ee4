// Starts the worker named after the "?". Trunk's own loader would hide a failure to load the wasm.
// This loader reports the failure, so that the page gets an error event.
/* global wasm_bindgen */
const program = self.location.search === "?file_worker" ? "file_worker" : "worker";
importScripts(`./${program}.js`);
wasm_bindgen({ module_or_path: `./${program}_bg.wasm` }).catch(reportError);
