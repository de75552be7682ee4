// Where the page finds its parts when a web server has them. www/host-inside.js is the single
// file's counterpart.
/* exported servedFrom */

/** @param {string} folder The build's own folder, whose name holds its hash. @returns {Host} */
function servedFrom(folder) {
  /** @param {string} name */
  const address = (name) => new URL(`${folder}/${name}`, document.baseURI).href;
  return {
    isSingleFile: false,
    run: () =>
      import(address("app.js")).then((app) => app.default({ module_or_path: address("app_bg.wasm") })),
    workerUrl: (name) => address(`worker-loader.js?${name}`),
    async catalogue(code) {
      const response = await fetch(address(`${code}.txt`));
      if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
      return response.text();
    },
  };
}
