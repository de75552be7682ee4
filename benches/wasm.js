// Times the npm package's optimal search, and prints JSON for highs.py.
// Usage: node benches/wasm.js CARS COUNT
const staged = new URL("../target/staging/npm/node.js", import.meta.url).href;
/** @type {typeof import("../npm/index.js")} */
const { randomTrain, solve } = await import(staged);

const [cars, count] = process.argv.slice(2).map(Number);
const trains = Array.from({ length: count }, (_, index) => randomTrain({ cars, seed: 2_000_000 + index }));

/** @param {string} text @param {"optimal" | "colouring"} algorithm */
function timed(text, algorithm) {
  const start = performance.now();
  return { tracks: solve(text, { algorithm }).track_count, ms: performance.now() - start };
}

/**
 * Times the search alone, as the native benchmark does. A call for colouring spends nearly all its
 * time on reading and converting, so its time is subtracted.
 * @param {string[]} train
 */
function run(train) {
  const { tracks, ms } = timed(train.join(), "optimal");
  return { train, tracks, ms: ms - timed(train.join(), "colouring").ms };
}

// The first round is not reported. It gives the engine time to optimise the wasm.
trains.forEach(run);
console.log(JSON.stringify(trains.map(run)));
