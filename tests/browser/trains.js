// Trains for the browser tests.

export const EXAMPLE_VI_1 =
  "1,1,2,1,2,3,3,3,4,2,2,1,5,3,3,4,2,1,1,6,6,2,5,7,8,1,9,10,8,11,12,13,2,5,8,10,14,14,15,16,16,12,7,4,10,5,7,8,13,11";

// Colouring, GREEDY-PC and the optimum; only the worker finds the last.
export const THREE_DIFFER = "1,2,3,4,5,6,7,6,2,8,2,7,1,4,5";

/**
 * Labels "1", "2", … in order of first car. It is like the product's random train, but not the same.
 * @param {{ cars: number, destinations?: number, seed?: number }} options
 */
export function randomTrain({ cars, destinations = usualDestinations(cars), seed = 1 }) {
  const labels = new Map();
  // Park and Miller's generator.
  let state = seed + 1;
  return Array.from({ length: cars }, () => {
    state = (state * 48_271) % 2_147_483_647;
    const drawn = state % destinations;
    if (!labels.has(drawn)) labels.set(drawn, String(labels.size + 1));
    return labels.get(drawn);
  });
}

/** As in a uniform random train: the d with d ln d = n. @param {number} cars */
function usualDestinations(cars) {
  let count = 1;
  while (count * Math.log(count) < cars) count++;
  return count;
}
