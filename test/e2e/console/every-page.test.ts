// Every page and dialog of the console, on a laptop and on a tablet: held to axe, and walked with the Tab key.
import { expect, test } from 'vitest';
import { axeFaults, DEVICES, openDemo, picture, TABLET } from './browser.js';
import { addScripts, onEveryPage } from './pages.js';
import { button, eventually } from './steps.js';

const PRESSES_AT_ONCE = 16;
/** They are like the first ones, and would take most of axe's time. */
const LATER_ROWS = 'tbody > tr:nth-child(n + 7)';

/** Runs in the page. An expenditure account's code takes 296 pixels in its field. */
const clipped = () => [
  ...[document.documentElement, ...document.querySelectorAll('dialog')]
    .filter((box) => box.scrollWidth > box.clientWidth)
    .map(() => 'It is too wide'),
  ...[...document.querySelectorAll<HTMLInputElement>('.lines [role=combobox][name$=".account"]')]
    .filter((field) => field.offsetWidth < 296)
    .map(({ name }) => `${name} has no room for a whole code`),
];

/** Runs in the page. Two addresses of one page are alike if they have the same sections and fields. */
const shapeOf = () =>
  [...document.querySelectorAll<HTMLInputElement>('main :is(h2, input, select, textarea)')]
    .map((each) => each.name ?? each.textContent)
    .join();

async function openWalker() {
  const demo = await openDemo();
  const { page } = demo;
  await addScripts(page, 'tabbing.mjs');
  // The browser's own input, as Playwright sends it, but without waiting for each key's answer.
  const input = await page.context().newCDPSession(page);
  const tab = (isBack) =>
    input.send('Input.dispatchKeyEvent', {
      ...{ type: 'rawKeyDown', key: 'Tab', code: 'Tab', windowsVirtualKeyCode: 9 },
      modifiers: isBack ? 8 : 0,
    });
  const seen = { stops: 0, dialogs: new Set() };

  /** Through a part's controls and back again, so that no control holds the keyboard. */
  async function walk(part) {
    const faults = [];
    for (const isBack of [false, true]) {
      await page.evaluate(`tabbing.begin(${JSON.stringify(part)}, ${isBack})`);
      let outcome: { faults: string[]; stops: number };
      while (!outcome) {
        await Promise.all(Array.from({ length: PRESSES_AT_ONCE }, () => tab(isBack)));
        outcome = await page.evaluate('tabbing.outcome()');
      }
      faults.push(...outcome.faults);
      seen.stops += outcome.stops;
    }
    return faults;
  }

  async function atBothWidths(part, name) {
    const faults = [];
    // The size in force comes first, which saves laying the page out once more.
    const sizes = Object.entries(DEVICES);
    if (page.viewportSize().width !== sizes[0][1].width) sizes.reverse();
    for (const [device, size] of sizes) {
      await page.setViewportSize(size);
      await page.evaluate('scrollTo(0, 0), new Promise(requestAnimationFrame).then(settling.settled)');
      await picture(page, `${name.replace(/\W+/g, '-')}-${device}`, { fullPage: part === 'main' });
      const found = await axeFaults(page, { include: part, exclude: LATER_ROWS });
      found.push(...(await page.evaluate(clipped)), ...(await walk(part)));
      faults.push(...found.map((fault) => `${name}, on a ${device}: ${fault}`));
    }
    return faults;
  }

  /** Buttons that differ only in a number or a name, as a table's do, open the same dialog. */
  async function dialogsOf(part, where) {
    const faults = [];
    const openers = page.locator(`${part} button[aria-haspopup=dialog]:enabled:visible`);
    for (const [index, label] of (await openers.allTextContents()).entries()) {
      const name = `${where} > ${label}`;
      if (seen.dialogs.has(name)) continue;
      seen.dialogs.add(name);
      await openers.nth(index).press('Enter');
      await page.evaluate('settling.settled()');
      if (!(await page.evaluate('Boolean(document.activeElement.closest("dialog"))')))
        faults.push(`${name} does not take the focus`);
      faults.push(...(await atBothWidths('dialog', name)));
      await page.keyboard.press('Escape');
      await page.locator('dialog').waitFor({ state: 'detached' });
      if (!(await openers.nth(index).evaluate((opener) => opener.matches(':focus'))))
        faults.push(`${name} does not give the focus back`);
    }
    return faults;
  }
  return { ...demo, seen, walk, atBothWidths, dialogsOf };
}

test('every page and dialog passes axe, and works by keyboard, at both widths', { timeout: 1_200_000 }, async () => {
  const walker = await openWalker();
  const { page, seen, atBothWidths, dialogsOf } = walker;
  const faults = [...(await atBothWidths('.menu', 'The menu')), ...(await dialogsOf('.menu', 'The menu'))];
  const shapes = new Set();
  await onEveryPage(walker, async (where, address) => {
    const shape = `${where} ${await page.evaluate(shapeOf)}`;
    if (shapes.has(shape)) return;
    shapes.add(shape);
    faults.push(...(await atBothWidths('main', address)), ...(await dialogsOf('main', where)));
  });
  await page.goto('/account');
  await page.getByRole('heading', { name: 'Your account' }).waitFor();
  faults.push(...(await atBothWidths('main', '/account')), ...(await dialogsOf('main', '/account')));
  await page.context().clearCookies();
  for (const address of ['/', '/operator']) {
    await page.goto(address);
    await page.locator('form').waitFor();
    faults.push(...(await atBothWidths('main', `Signed out, ${address}`)));
  }
  expect(faults).toEqual([]);
  expect(seen.stops).toBeGreaterThan(3000);
  expect(seen.dialogs.size).toBeGreaterThan(50);
});

test('on a tablet, the menu leads to each section by keyboard, and the arrows scroll a wide table', async () => {
  const { page, visit } = await openDemo();
  await page.setViewportSize(TABLET);
  for (const link of (await page.getByRole('navigation', { name: 'Sections' }).getByRole('link').all()).reverse()) {
    await link.press('Enter');
    await eventually(() => link.getAttribute('aria-current')).toBe('true');
    await eventually(() => page.evaluate('Boolean(document.activeElement.closest("main"))')).toBe(true);
  }
  await visit('/forecast');
  const table = page.locator('.forecast-lines').first();
  await table.press('ArrowRight');
  await eventually(() => table.evaluate((box) => box.scrollLeft)).toBeGreaterThan(0);
});

test('the walk finds each kind of fault that is put in its way', async () => {
  const { page, visit, walk } = await openWalker();
  const [first, second] = ['Add a vendor', 'Import vendors'];
  for (const [spoil, fault] of [
    [(control) => control.setAttribute('tabindex', '-1'), `and not to button "${first}"`],
    [
      (control) => control.addEventListener('keydown', (key) => key.preventDefault()),
      `"${first}" to button "${first}"`,
    ],
    [(control) => control.style.setProperty('outline', 'none'), 'does not show that it has the focus'],
    [(control) => Object.assign(control.style, { position: 'relative', zIndex: -1 }), 'out of sight or covered'],
    [(control) => control.style.setProperty('order', '-1'), `is seen before a "${second}"`],
  ] as const) {
    await visit('/setup/vendors');
    await button(page, first).evaluate(spoil);
    expect((await walk('main')).join()).toContain(fault);
  }
});
