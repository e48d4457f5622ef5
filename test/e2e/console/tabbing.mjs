// Runs in the page, and watches where each real press of Tab takes the keyboard.
(() => {
  const { all } = window.settling;
  const CONTROLS = 'a[href], summary, :is(button, input, select, textarea):enabled, [tabindex="0"]';
  /** A line of a list that grows is removed by emptying it, so that typing runs on from line to line. */
  const PASSED_OVER = '.lines button[tabindex="-1"]';
  /** The rows of a table are alike, so after this many stops in one the walk goes on from its far end. */
  const STOPS_IN_A_TABLE = 24;
  /** The month, the day, the year and the calendar's button. */
  const STOPS_IN_A_DATE = 4;

  const nameOf = (control) =>
    `${control.localName} "${(control.ariaLabel || control.name || control.textContent).trim().slice(0, 40)}"`;
  const scrolls = (box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;

  /** The arrows move within a group of radio buttons. */
  function isStop(control) {
    if (!control.matches(CONTROLS) || control.matches(PASSED_OVER) || !control.checkVisibility()) return false;
    if (control.type !== 'radio') return true;
    const group = all(document, `[type=radio][name="${control.name}"]`);
    return control === (group.find(({ checked }) => checked) ?? group[0]);
  }

  function stopBeyond(control, { part, isBack }) {
    const tree = document.createTreeWalker(part, NodeFilter.SHOW_ELEMENT, (each) =>
      isStop(each) ? NodeFilter.FILTER_ACCEPT : NodeFilter.FILTER_SKIP,
    );
    tree.currentNode = control;
    return isBack ? tree.previousNode() : tree.nextNode();
  }

  /** A field that is hidden from sight, as one for a file is, shows through its label. */
  const shownAs = (control) => control.closest('label:has(> input.hidden)') ?? control;

  function hasRing(shown) {
    const { outlineStyle, outlineWidth, outlineColor } = getComputedStyle(shown);
    return outlineStyle !== 'none' && Number.parseFloat(outlineWidth) >= 2 && !outlineColor.endsWith(', 0)');
  }

  /** A control must show its middle. A table may be larger than the window, and must show some part. */
  function isInSight(shown) {
    const [{ left, right, top, bottom }] = shown.getClientRects();
    const isAt = (x, y) => shown.contains(document.elementFromPoint(x, y));
    if (shown.localName !== 'div') return isAt((left + right) / 2, (top + bottom) / 2);
    const [from, to] = [Math.max(top, 0), Math.min(bottom, innerHeight)];
    return [0.5, 0.1, 0.9].some((share) => isAt((left + right) / 2, from + (to - from) * share));
  }

  const pinnedBy = (box) => box && (getComputedStyle(box).position === 'sticky' ? box : pinnedBy(box.parentElement));

  /** As one reads: along a line, down the page, or up to the head of the next column, but never up within a box. */
  function readsOn(first, second) {
    if (first.contains(second) || pinnedBy(first) !== pinnedBy(second)) return true;
    const [one, other] = [[...first.getClientRects()].at(-1), second.getClientRects()[0]];
    if (!one || other.top >= one.bottom - 4) return true;
    const isAbove = other.bottom <= one.top;
    return other.left >= one.left && !(isAbove && first.closest('.menu'));
  }

  let walk;

  function judge() {
    const { from, isBack, faults } = walk;
    const reached = document.activeElement;
    // A grid may have drawn more rows since the key went down.
    const expected = reached === walk.expected ? reached : (stopBeyond(from, walk) ?? walk.expected);
    const key = isBack ? 'Shift+Tab' : 'Tab';
    walk.partsOfDate = reached === from && reached.type === 'date' ? walk.partsOfDate + 1 : 0;
    if (walk.partsOfDate > 0 && walk.partsOfDate < STOPS_IN_A_DATE) return;
    // The browser also stops at a box that scrolls and holds no control.
    if (reached !== expected && !(reached !== from && walk.part.contains(reached) && scrolls(reached))) {
      faults.push(`${key} goes from ${nameOf(from)} to ${nameOf(reached)}, and not to ${nameOf(expected)}`);
      return expected.focus();
    }
    walk.stops += 1;
    if (!hasRing(shownAs(reached))) faults.push(`${nameOf(reached)} does not show that it has the focus`);
    if (!isInSight(shownAs(reached))) faults.push(`${nameOf(reached)} is out of sight or covered after ${key}`);
    if (!isBack && from !== walk.part && !readsOn(shownAs(from), shownAs(reached)))
      faults.push(`${nameOf(reached)} is seen before ${nameOf(from)}, and reached after it`);
  }

  function shorten() {
    const rows = document.activeElement.closest('tbody');
    walk.inTable = rows && rows === walk.rows ? walk.inTable + 1 : 0;
    walk.rows = rows;
    if (walk.inTable < STOPS_IN_A_TABLE) return;
    walk.inTable = 0;
    all(rows, CONTROLS)
      .filter(isStop)
      .at(walk.isBack ? 0 : -1)
      .focus();
  }

  // Each press first judges the one before it. Presses come in bursts, and those that are left over do nothing.
  function onTab(event) {
    if (!walk || event.key !== 'Tab') return;
    if (!walk.isDone) {
      if (walk.expected) judge();
      shorten();
      walk.from = walk.part.contains(document.activeElement) ? document.activeElement : walk.part;
      walk.expected = stopBeyond(walk.from, walk);
      walk.isDone = !walk.expected || walk.faults.length > 20;
    }
    if (!walk.isDone) return;
    event.preventDefault();
    event.stopPropagation();
  }
  window.addEventListener('keydown', onTab, { capture: true });

  window.tabbing = {
    /** Forward from the first control of a part, or back from where that ended. */
    begin(selector, isBack) {
      const part = all(document, selector).at(-1);
      walk = { part, isBack, faults: [], stops: 0, partsOfDate: 0 };
      if (!isBack) stopBeyond(part, walk)?.focus();
    },
    outcome() {
      const { isDone, faults, stops } = walk;
      if (isDone) walk = undefined;
      return isDone && { faults, stops };
    },
  };
})();
