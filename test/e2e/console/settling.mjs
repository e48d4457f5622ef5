// Runs in the page. It knows when the page has all that it asked for, and moves to another without loading it afresh.
(() => {
  const all = (within, selector) => [...within.querySelectorAll(selector)].filter((each) => each.checkVisibility());

  let waiting = 0;
  function awaited(answer) {
    waiting += 1;
    return answer.finally(() => waiting--);
  }
  const plainFetch = window.fetch;
  window.fetch = (...call) => awaited(plainFetch(...call));

  const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
  async function until(isDone) {
    const deadline = Date.now() + 60_000;
    do {
      if (Date.now() > deadline) throw new Error(`${location.href} waits for ${isDone}`);
      await pause();
    } while (!isDone());
  }
  const isQuiet = () => waiting === 0 && !document.querySelector('.loading');
  const settled = () => until(isQuiet).then(() => until(isQuiet));
  window.settling = { all, awaited, pause, settled, until };

  /** Gives the links on the page that it comes to. */
  window.goTo = async (address) => {
    history.pushState(null, '', address);
    await settled();
    return all(document, 'main a[href]').map((link) => link.getAttribute('href'));
  };
})();
