import AxeBuilder from '@axe-core/playwright';
import { expect, onTestFinished } from 'vitest';
import { verdictCard } from './chromium.ts';

export const view = (panel) =>
  panel.locator('[role=tabpanel]:not([inert], [inert] *, :has([role=tabpanel]))');
export const goTo = (panel, name) => panel.getByRole('tab', { name, exact: true }).click();

export async function openInTab(world, files, width = 400) {
  const page = await world.browser.context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(() => expect(errors).toEqual([]));
  await page.setViewportSize({ width, height: 850 });
  await page.goto(new URL('sidepanel.html', (await world.browser.worker()).url()).href);
  await page.locator('input[type=file]').setInputFiles(files);
  await verdictCard(page).waitFor();
  return page;
}

export async function openOptions(world) {
  const page = await world.browser.context.newPage();
  await page.goto(new URL('options.html', (await world.browser.worker()).url()).href);
  await page.getByRole('region', { name: 'Live checks' }).waitFor();
  return page;
}

/** No axe violation, and no sideways scrolling. */
export async function expectAccessible(panel, name) {
  // Legacy mode opens no second page for each check. It differs only for frames, and the panel has none.
  const { violations } = await new AxeBuilder({ page: panel })
    .setLegacyMode()
    .options({ resultTypes: ['violations'] })
    .analyze();
  expect(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([]);
  const overflowing = await panel.evaluate(() =>
    [document.documentElement, ...document.querySelectorAll('.page, .list, .detail, .raw')]
      .filter((box) => box.scrollWidth > box.clientWidth)
      .map((box) => box.className),
  );
  expect(overflowing, name).toEqual([]);
}
