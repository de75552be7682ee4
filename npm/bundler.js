// This is the entry for bundlers. The wasm is inside a JavaScript module, so a bundler needs
// neither top-level await nor an address for it.
import { initSync } from "./humpyard.js";
import base64 from "./humpyard_bg.base64.js";

const text = atob(base64);
const bytes = new Uint8Array(text.length);
for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
initSync({ module: bytes });

export { check, draw, parse, randomTrain, solve, trace } from "./humpyard.js";
