import init from "./humpyard.js";

await init();

export { check, parse, randomTrain, solve, trace } from "./humpyard.js";
