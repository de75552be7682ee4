// For a page with no bundler. The wasm is fetched from beside this file.
import init from "./humpyard.js";

await init({ module_or_path: new URL("./humpyard_bg.wasm", import.meta.url) });

export { check, parse, randomTrain, solve, trace } from "./humpyard.js";
