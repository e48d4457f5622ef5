// A result's figures in words, whether it meets its target, and the table of them all.
export const number = (value) =>
  value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });

export const duration = (ms) => (ms < 1000 ? `${number(ms)} ms` : `${number(ms / 1000)} s`);
export const mebibytes = (size) => `${number(size)} MiB`;

/** Each kind of target compares two figures, which are times unless it says otherwise. */
export const within = (most, measured, reference, shown = duration) => ({
  measured: shown(measured),
  reference: shown(reference),
  ratio: `${number(measured / reference)} times`,
  target: `within ${most} times`,
  met: measured <= most * reference,
});

export const fasterBy = (least, measured, reference) => ({
  measured: duration(measured),
  reference: duration(reference),
  ratio: `${number(reference / measured)} times faster`,
  target: `${least} times faster`,
  met: reference >= least * measured,
});

export const percentOfRate = (least, measured, reference) => ({
  measured: `${number(measured)} a second`,
  reference: `${number(reference)} a second`,
  ratio: `${number((100 * measured) / reference)}%`,
  target: `at least ${least}%`,
  met: 100 * measured >= least * reference,
});

const COLUMNS = {
  Work: (result) => result.work,
  Measured: (result) => result.measured,
  Reference: (result) => (result.against ? `${result.against}: ${result.reference}` : ''),
  Ratio: (result) => result.ratio ?? '',
  Target: (result) => `${result.target}: ${result.met ? 'met' : '**missed**'}`,
  'Peak memory': (result) => (result.peakMemory ? mebibytes(result.peakMemory) : ''),
};

const cellsOf = (result) => Object.values(COLUMNS).map((cell) => cell(result));

export const inWords = (result) => cellsOf(result).filter(Boolean).join('; ');

export function markdown(results) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const headings = Object.keys(COLUMNS);
  return [line(headings), `|${'---|'.repeat(headings.length)}`, ...results.map(cellsOf).map(line)].join('\n');
}
