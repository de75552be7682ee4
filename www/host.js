// What the page asks of the place it is served from.
Object.assign(globalThis, {
  /** @param {string} name */
  humpyardWorkerUrl: (name) => `./worker-loader.js?${name}`,
});
