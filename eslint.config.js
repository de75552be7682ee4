import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist", "target", "packages", "test-results"] },
  js.configs.recommended,
  // Tests and build scripts run in Node, and hand functions to a page.
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["www/worker-loader.js"], languageOptions: { sourceType: "script", globals: globals.worker } },
];
