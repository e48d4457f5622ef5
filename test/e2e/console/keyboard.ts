import { test } from 'vitest';
import { DEVICES, openDemo } from './browser.js';
import { dryRun, eventually, press } from './steps.js';

/** A test that is run on each device, and is given its name. */
export const testOnEach = test.each(Object.keys(DEVICES));

export const enterOn =
  (page) =>
  async (...texts) => {
    for (const text of texts) {
      if (text) await page.keyboard.insertText(text);
      await page.keyboard.press('Enter');
    }
  };

/** The demo, with a keyboard: `enter` types into field after field, and `post` gives the document that was stored. */
export async function openEntry(device = 'laptop') {
  const demo = await openDemo();
  const { page, api, visit } = demo;
  await page.setViewportSize(DEVICES[device]);
  const focused = () => page.evaluate('document.activeElement.name');
  const notice = page.getByRole('status').filter({ hasText: /^Posted/ });
  const atStart = () => eventually(focused).toBe('date');
  async function stored() {
    const id = /D\d+/.exec(await notice.getByRole('link').innerText())[0];
    await atStart();
    return api('GET', `/documents/${id}`);
  }
  return {
    ...demo,
    ...{ focused, notice, stored },
    day: `6/30/${demo.year}`,
    async open(path) {
      await visit(path);
      await atStart();
    },
    enter: enterOn(page),
    async preview() {
      await page.keyboard.press('Control+Enter');
      await dryRun(page).waitFor();
    },
    async post({ warned = false } = {}) {
      await page.keyboard.press('Control+Enter');
      if (warned) await press(page, 'Go ahead anyway');
      return stored();
    },
  };
}
