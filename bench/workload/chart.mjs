// A chart of any size, in the proportions of a district's: three quarters of its accounts are payroll's.
const FUNDS = ['001', '002', '003', '006', '018', '200', '300', '451', '516', '572'];
const FUNCTIONS = ['1110', '1120', '1130', '1210', '1240', '2120', '2421'];
const SUPPLY_OBJECTS = ['511', '512', '423'];

export const CLEARING = '022-9900';
export const BUILDING = '001';

const pad = (value, width) => String(value).padStart(width, '0');
export const listOf = (length, make) => Array.from({ length }, (_, index) => make(index));

function chartOf(size) {
  const cash = listOf(size / 120, (index) => `${FUNDS[index % 10]}-${index < 10 ? '0000' : 9000 + index}`);
  const under = (index) => cash[index % cash.length].split('-');
  function expenditure(index, object) {
    const [fund, scc] = under(index);
    return `${fund}-${FUNCTIONS[index % 7]}-${object}-${scc}-${pad(index, 6)}-${BUILDING}-00-000`;
  }
  const [salaries, ...benefits] = ['111', '213', '241'].map((object) =>
    listOf(size / 4, (index) => expenditure(index, object)),
  );
  const revenues = listOf(size / 40, (index) => {
    const [fund, scc] = under(index);
    return `${fund}-1111-${scc}-${pad(index, 6)}-000`;
  });
  const supplies = listOf(size / 4 - cash.length - revenues.length, (index) =>
    expenditure(index, SUPPLY_OBJECTS[index % 3]),
  );
  return { cash, salaries, supplies, revenues, budgeted: [salaries, ...benefits, supplies, revenues].flat() };
}

/** A district of the usual size, and one ten times as large, with the lines that each posts in a year. */
export const USUAL = { name: 'usual', linesInYear: 100_000, ...chartOf(1200) };
export const LARGE = { name: 'large', linesInYear: 1_000_000, ...chartOf(12_000) };
/** The large chart with fewer lines, since each payroll pays a quarter of its salary accounts, in turn. */
export const WIDE = { ...LARGE, name: 'wide', linesInYear: 300_000, payrollShare: 1 / 4 };
