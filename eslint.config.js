import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "packages", "test-results"] },
  js.configs.recommended,
  // Tests and build scripts run in Node, and hand functions to a page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  // These must parse in a browser that is too old for the page, in order to say so.
  { files: ["www/*.js"], languageOptions: { sourceType: "script", ecmaVersion: 2020 } },
  { files: ["www/worker-loader.js"], languageOptions: { globals: globals.worker } },
];
