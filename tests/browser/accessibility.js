// The check of a view against the rules for accessibility.
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

const WCAG_2_2_AA = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
const OPTIONS = {
  // Axe applies the same rules either way, but it is quicker when it describes only the violations.
  resultTypes: ["violations"],
  // The tags do not turn these two rules on.
  rules: { "label-content-name-mismatch": { enabled: true }, "landmark-unique": { enabled: true } },
};

/**
 * Expects that axe finds no violation, and that the page is exactly as wide as the window. A fault
 * is reported under the name `view`, and the test goes on to its other views.
 */
export async function expectAccessible(page, view) {
  // The legacy mode saves opening a second page. It skips frames from other hosts, and there are none.
  const axe = new AxeBuilder({ page }).options(OPTIONS).setLegacyMode();
  const { violations } = await axe.withTags(WCAG_2_2_AA).analyze();
  const faults = violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html.slice(0, 150)}`),
  );
  expect.soft(faults, view).toEqual([]);
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  expect.soft(width, view).toBe(page.viewportSize().width);
}
