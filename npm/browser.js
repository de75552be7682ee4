// This is the entry for a page without a bundler. It fetches the wasm from beside this file.
import init from "./humpyard.js";

await init({ module_or_path: new URL("./humpyard_bg.wasm", import.meta.url) });

export { check, draw, parse, randomTrain, solve, trace } from "./humpyard.js";
