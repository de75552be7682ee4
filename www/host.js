// The `Host` of a site on a web server. It fetches the wasm, the workers and the catalogues from
// the build's folder. www/host-inside.js does the same job for the single file.
/* exported servedFrom */

/**
 * @param {string} folder The build's own folder, whose name contains the build's hash.
 * @returns {Host}
 */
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
