// This is the entry for Node. It reads the wasm from beside this file.
import { readFileSync } from "node:fs";
import { initSync } from "./humpyard.js";

initSync({ module: readFileSync(new URL("./humpyard_bg.wasm", import.meta.url)) });

export { check, draw, parse, randomTrain, solve, trace } from "./humpyard.js";
