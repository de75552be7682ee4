// Times the npm package's optimal search, reading and result included, and prints JSON for highs.py.
// Usage: node benches/wasm.js CARS COUNT
const staged = new URL("../target/staging/npm/node.js", import.meta.url).href;
/** @type {typeof import("../npm/index.js")} */
const { randomTrain, solve } = await import(staged);

const [cars, count] = process.argv.slice(2).map(Number);
const trains = Array.from({ length: count }, (_, index) => randomTrain({ cars, seed: 2_000_000 + index }));

/** @param {string[]} train */
function run(train) {
  const text = train.join();
  const start = performance.now();
  const tracks = solve(text, { algorithm: "optimal" }).track_count;
  return { train, tracks, ms: performance.now() - start };
}

// The first round lets the engine compile its fast code.
trains.forEach(run);
console.log(JSON.stringify(trains.map(run)));
