// Starts the wasm, or says why it cannot start and what to do. This file must also run in
// browsers that are too old for the page, so it is a classic script in the syntax of Safari 12.
/* exported start */

/**
 * @typedef {object} Host The source of the page's wasm, workers and catalogues.
 * @property {boolean} isSingleFile
 * @property {() => Promise<unknown>} run Loads and runs the page's wasm.
 * @property {(name: string) => string} workerUrl
 * @property {(code: string) => Promise<string>} catalogue
 *
 * @typedef {"disk" | "sandbox" | "policy" | "browser" | "download"} Obstacle
 *   The reason why the page cannot start.
 */

/**
 * @param {Host} host
 * @param {Record<string, Record<string, string>>} texts The messages of each language's start.ftl.
 */
function start(host, texts) {
  const languages = Object.keys(texts);
  const linked = new URLSearchParams(location.hash.slice(1)).get("lang");
  const language = firstKnown(languages, [linked, ...ownLanguages()]);
  const catalogue = remembering(host.catalogue);
  Object.assign(window, {
    humpyardWorkerUrl: host.workerUrl,
    humpyardCatalogue: catalogue,
    humpyardLanguages: languages,
    /** @param {string} [wish] */
    humpyardLanguage: (wish) => firstKnown(languages, [wish ?? null, ...ownLanguages()]),
  });

  /** @param {string} id @param {string} code */
  function translate(id, code) {
    byId(id).lang = code;
    for (const element of byId(id).querySelectorAll("[data-say]")) {
      element.textContent = texts[code][String(element.getAttribute("data-say"))];
    }
  }
  byId("start-stuck").remove();
  translate("start", language);
  translate("crash", language);
  const root = document.documentElement;
  const followPage = () => translate("crash", firstKnown(languages, [root.lang]));
  new MutationObserver(followPage).observe(root, { attributeFilter: ["lang"] });

  /** @param {Obstacle} obstacle @param {unknown} [error] */
  function fail(obstacle, error = "") {
    // Once the page has replaced the start message, its own crash box reports any fault.
    if (!document.getElementById("start")) return;
    showFailure(obstacle, String(error), host.isSingleFile);
    translate("start", language);
  }
  let isBlocked = false;
  document.addEventListener("securitypolicyviolation", (event) => {
    if (event.disposition === "enforce") isBlocked = true;
  });

  const obstacle = foreseenObstacle(host.isSingleFile);
  if (obstacle) return fail(obstacle);
  Promise.all([catalogue(language), host.run()]).catch((error) => {
    const otherwise = window.origin === "null" && !host.isSingleFile ? "sandbox" : "download";
    // The browser reports a policy violation a moment after the load has failed, so wait for it.
    setTimeout(() => fail(isBlocked ? "policy" : otherwise, error), 100);
  });
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** Returns the language that the user chose earlier, and then the browser's languages. */
function ownLanguages() {
  try {
    return [localStorage.getItem("humpyard.v1.language"), ...navigator.languages];
  } catch {
    // Storage may be denied, as in a sandboxed frame.
    return [...navigator.languages];
  }
}

/**
 * Returns the language for the first wish that one of `languages` matches, or else English.
 * @param {string[]} languages @param {(string | null)[]} wishes Tags such as `de-CH`.
 */
function firstKnown(languages, wishes) {
  return wishes.map((tag) => closest(languages, tag || "")).find(Boolean) || "en";
}

/**
 * Returns the language that matches the tag best. For `pt-PT`, the order of preference is `pt-PT`,
 * then `pt`, and then another variant such as `pt-BR`.
 * @param {string[]} languages @param {string} tag
 */
function closest(languages, tag) {
  const parts = tag.toLowerCase().split("-");
  for (let length = parts.length; length > 0; length--) {
    const start = parts.slice(0, length).join("-");
    const found =
      languages.find((code) => code.toLowerCase() === start) ||
      languages.find((code) => code.toLowerCase().startsWith(`${start}-`));
    if (found) return found;
  }
  return undefined;
}

/**
 * Wraps `load` so that each catalogue is loaded only once. A load that fails can be tried again.
 * @param {Host["catalogue"]} load
 * @returns {Host["catalogue"]}
 */
function remembering(load) {
  const loads = new Map();
  return (code) => {
    if (!loads.has(code)) {
      loads.set(code, load(code));
      loads.get(code).catch(() => loads.delete(code));
    }
    return loads.get(code);
  };
}

/** @param {boolean} isSingleFile @returns {Obstacle | undefined} */
function foreseenObstacle(isSingleFile) {
  // A browser without <dialog>, which came to Safari and Firefox in 2022, is too old for the page.
  if (!window.WebAssembly || !window.HTMLDialogElement) return "browser";
  if (location.protocol === "file:" && !isSingleFile) return "disk";
  // A content security policy can block the styles, or forbid compiling wasm.
  const hasStyles = getComputedStyle(document.documentElement).getPropertyValue("--gap") !== "";
  return hasStyles && mayCompile() ? undefined : "policy";
}

function mayCompile() {
  const emptyModule = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);
  try {
    return Boolean(new WebAssembly.Module(emptyModule));
  } catch {
    return false;
  }
}

/** @param {Obstacle} obstacle @param {string} detail @param {boolean} isSingleFile */
function showFailure(obstacle, detail, isSingleFile) {
  byId("start-loading").remove();
  byId("start-cause").setAttribute("data-say", `start_${obstacle}`);
  byId("start-detail").textContent = detail;
  byId("start-failure").hidden = false;

  const singleFile = isSingleFile ? "" : "humpyard.html";
  const remedy = {
    disk: { "data-say": "start_open_file", href: singleFile + location.hash },
    download: { "data-say": "start_open_file", href: singleFile + location.hash },
    policy: { "data-say": "start_save_file", href: singleFile, download: "humpyard.html" },
    sandbox: { "data-say": "start_open_tab", href: location.href, target: "_blank" },
    browser: undefined,
  }[obstacle];
  if (!remedy) return byId("start-remedy").remove();
  for (const [name, value] of Object.entries(remedy)) byId("start-remedy").setAttribute(name, value);
}
