// Trains for the browser tests.

/** Example VI.1 of the paper. Colouring takes 9 tracks, and GREEDY-PC finds the optimum of 7. */
export const EXAMPLE_VI_1 =
  "1,1,2,1,2,3,3,3,4,2,2,1,5,3,3,4,2,1,1,6,6,2,5,7,8,1,9,10,8,11,12,13,2,5,8,10,14,14,15,16,16,12,7,4,10,5,7,8,13,11";

/**
 * A train for which colouring takes 6 tracks, GREEDY-PC takes 5 and the optimum is 4. The page
 * needs its worker to find that optimum.
 */
export const THREE_DIFFER = "1,2,3,4,5,6,7,6,2,8,2,7,1,4,5";

/**
 * Returns a random train whose labels are "1", "2", … in the order of their first cars. The same
 * seed gives a different train here than in the product.
 * @param {{ cars: number, destinations?: number, seed?: number }} options
 */
export function randomTrain({ cars, destinations = usualDestinations(cars), seed = 1 }) {
  const labels = new Map();
  // This is the random number generator of Park and Miller.
  let state = seed + 1;
  return Array.from({ length: cars }, () => {
    state = (state * 48_271) % 2_147_483_647;
    const drawn = state % destinations;
    if (!labels.has(drawn)) labels.set(drawn, String(labels.size + 1));
    return labels.get(drawn);
  });
}

/**
 * Returns about as many destinations as a uniform random train has: the least d with d ln d ≥ n.
 * @param {number} cars
 */
function usualDestinations(cars) {
  let count = 1;
  while (count * Math.log(count) < cars) count++;
  return count;
}
