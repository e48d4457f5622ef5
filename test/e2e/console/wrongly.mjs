// Runs in the page, where a step takes no round trip. It sends forms wrongly, knowing nothing of their fields.
(() => {
  /** Each field starts with the first. One that the form itself objects to gets the next, until it objects to none. */
  const GUESSES = [
    '-5',
    '1/1/1999',
    '123',
    '123456',
    '123456789012',
    '001-1110-511-0000-000000-999-00-000',
    '001-0000',
    '1',
  ];
  const TYPED = 'select, textarea, input:not([type=file], [type=checkbox], [type=radio])';
  const MESSAGES = '.fault, .notice.bad, .notice.warn, form table[aria-label^="Faults"] tr';

  const { all, pause, settled, until } = window.settling;
  const dialogs = () => all(document, 'dialog');
  let [spoils, sent] = [false];

  /** Every value is of the wrong shape, and every list has an item with nothing in it. */
  const spoiled = (json) =>
    JSON.stringify(JSON.parse(json), (_name, value) => {
      if (Array.isArray(value)) return [...value, {}];
      return typeof value === 'object' ? value : '\ud800';
    });

  // Each write goes as a dry run, so that every form finds the same books.
  const plainFetch = window.fetch;
  async function fetchWrongly(request) {
    if (request.method === 'GET') return plainFetch(request);
    const { method, headers } = request;
    const url = new URL(request.url);
    // What a form would store once its dry run has passed is spoiled too, so that no form goes unrefused.
    const isWrong = spoils || (url.pathname.startsWith('/v1/districts') && !url.searchParams.has('dryRun'));
    if (url.pathname.startsWith('/v1/districts')) url.searchParams.set('dryRun', 'true');
    const given = await request.blob();
    const isSpoiled = isWrong && given.size > 0 && headers.get('content-type') === 'application/json';
    const response = await plainFetch(url, { method, headers, body: isSpoiled ? spoiled(await given.text()) : given });
    const { errors = [] } = await response.clone().json();
    sent?.answers.push(errors);
    return response;
  }
  window.fetch = (...call) => window.settling.awaited(fetchWrongly(new Request(...call)));

  function type(field, text) {
    const isChoice = field.tagName === 'SELECT';
    if (field.disabled || !field.matches(TYPED) || (isChoice && field.value)) return;
    const value = isChoice ? [...field.options].at(-1)?.value : text;
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, value);
    field.dispatchEvent(new Event(isChoice ? 'change' : 'input', { bubbles: true }));
  }

  function giveJunk(form) {
    const input = form.querySelector('[type=file]');
    if (!input) return;
    const files = new DataTransfer();
    files.items.add(new File(['Account,Date,Number\nx,y,z'], 'junk.csv'));
    input.files = files.files;
    input.dispatchEvent(new Event('change', { bubbles: true }));
  }

  const choose = (label) =>
    all(dialogs().at(-1) ?? document, 'button')
      .find((each) => (each.ariaLabel ?? each.textContent) === label)
      ?.click();

  async function submit(form) {
    const open = dialogs().length;
    form.requestSubmit();
    await until(
      () => !form.isConnected || dialogs().length > open || !form.querySelector('[type=submit][aria-disabled]'),
    );
    // biome-ignore lint/performance/useDomNodeTextContent: it keeps a row's cells apart, as a reader sees them
    sent.shown.push(...all(document, MESSAGES).map(({ innerText }) => innerText));
    if (dialogs().length > open) choose('Go back');
    await pause();
  }

  /** First as a user might get it wrong, and then with a request that is wrong at every place. */
  async function sendWrongly(form, where) {
    sent = { where, shown: [], answers: [] };
    giveJunk(form);
    await settled();
    for (const [index, text] of GUESSES.entries()) {
      const fields = index === 0 ? all(form, TYPED).slice(0, 12) : all(form, '[aria-invalid=true], [type=password]');
      if (index > 0 && fields.length === 0) form.querySelector('tbody [type=checkbox]:not(:checked)')?.click();
      for (const field of fields) type(field, text);
      sent.answers = [];
      await submit(form);
      if (sent.answers.length > 0 || !form.isConnected) break;
    }
    spoils = true;
    if (sent.answers.length > 0 && form.isConnected) await submit(form);
    spoils = false;
    const result = sent;
    sent = undefined;
    return result;
  }

  const opened = new Set();

  async function formsIn(within, where) {
    const results = [];
    const depth = dialogs().length;
    const buttons = () => all(within, 'button[aria-haspopup=dialog]:enabled');
    for (const label of buttons().map(({ textContent }) => textContent)) {
      const name = `${where} > ${label}`;
      if (opened.has(name)) continue;
      opened.add(name);
      buttons()
        .find(({ textContent }) => textContent === label)
        ?.click();
      await settled();
      if (dialogs()[depth]) results.push(...(await formsIn(dialogs()[depth], name)));
      await until(() => dialogs().length <= depth || choose('Close'));
    }
    for (const form of all(within, 'form.form')) if (form.isConnected) results.push(await sendWrongly(form, where));
    return results;
  }

  /** Gives, for each of a page's forms and its dialogs' forms, what was shown and what was answered. */
  window.tryForms = async ({ address, part, where }) => {
    if (address) history.pushState(null, '', address);
    await settled();
    return formsIn(document.querySelector(part), where);
  };
})();
