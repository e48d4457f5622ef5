export const ACCOUNT_KINDS = ['cash', 'appropriation', 'expenditure', 'revenue', 'balance-sheet'] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

export const DIMENSIONS = ['fund', 'function', 'object', 'receipt', 'scc', 'subject', 'opu', 'level', 'job'] as const;
export type Dimension = (typeof DIMENSIONS)[number];
export type Dimensions = Partial<Record<Dimension, string>> & { fund: string; scc: string };

export const WIDTHS: Record<Dimension, number> = {
  fund: 3,
  function: 4,
  object: 3,
  receipt: 4,
  scc: 4,
  subject: 6,
  opu: 3,
  level: 2,
  job: 3,
};

const shapeOfDimension = (dimension: Dimension): string =>
  `${dimension === 'scc' || dimension === 'subject' ? '[0-9A-Z]' : '\\d'}{${WIDTHS[dimension]}}`;

/** The dimensions of each kind of code, in the order in which they are written. */
export const LAYOUT: Record<AccountKind, readonly Dimension[]> = {
  cash: ['fund', 'scc'],
  appropriation: ['fund', 'function', 'object', 'scc'],
  expenditure: ['fund', 'function', 'object', 'scc', 'subject', 'opu', 'level', 'job'],
  revenue: ['fund', 'receipt', 'scc', 'subject', 'opu'],
  'balance-sheet': ['fund', 'scc'],
};

const GL_CODE = '\\d{3}(?:\\.\\d{1,4})?';
export const GL_CODE_PATTERN = `^${GL_CODE}$`;

/** A pattern for the codes of any of these kinds. */
export function codePattern(kinds: readonly AccountKind[]): string {
  const shapeOf = (kind: AccountKind): string =>
    LAYOUT[kind].map(shapeOfDimension).join('-') + (kind === 'balance-sheet' ? `:${GL_CODE}` : '');
  return `^(?:${kinds.map(shapeOf).join('|')})$`;
}

// Every dimension has a fixed width, so a well-formed code's length tells its kind.
const KIND_BY_LENGTH: Record<number, AccountKind> = {
  8: 'cash',
  17: 'appropriation',
  24: 'revenue',
  35: 'expenditure',
};

export function kindOf(code: string): AccountKind {
  const kind = code[8] === ':' ? 'balance-sheet' : KIND_BY_LENGTH[code.length];
  if (!kind) throw new Error(`${code} is not an account code`);
  return kind;
}

export function dimensionsOf(code: string): Dimensions {
  const dimensions: Dimensions = { fund: '', scc: '' };
  let at = 0;
  for (const dimension of LAYOUT[kindOf(code)]) {
    const end = at + WIDTHS[dimension];
    dimensions[dimension] = code.slice(at, end);
    at = end + 1;
  }
  return dimensions;
}

export const fundOf = (code: string): string => code.slice(0, 3);
const SCC_AT: Record<AccountKind, number> = {
  cash: 4,
  'balance-sheet': 4,
  revenue: 9,
  appropriation: 13,
  expenditure: 13,
};

/** An SCC that starts with 9 has its own cash account. Any other rolls up to the fund's `0000`. */
export function cashAccountOf(code: string): string {
  const at = SCC_AT[kindOf(code)];
  return `${fundOf(code)}-${code[at] === '9' ? code.slice(at, at + 4) : '0000'}`;
}

export const objectOf = (expenditure: string): string => expenditure.slice(9, 12);
export const withObject = (expenditure: string, object: string): string =>
  `${expenditure.slice(0, 9)}${object}${expenditure.slice(12)}`;

/** Two function digits, one object digit and the cash account's SCC. */
export function appropriationOf(expenditure: string): string {
  return `${expenditure.slice(0, 6)}00-${expenditure[9]}00-${cashAccountOf(expenditure).slice(4)}`;
}

// An account that the ledger derives takes its cash account's SCC, and zeros elsewhere.
export const revenueAccountOf = (cashAccount: string, receipt: string): string =>
  `${fundOf(cashAccount)}-${receipt}-${cashAccount.slice(4)}-000000-000`;

export const expenditureAccountOf = (cashAccount: string, func: string, object: string): string =>
  `${fundOf(cashAccount)}-${func}-${object}-${cashAccount.slice(4)}-000000-000-00-000`;

/** The same account in another cash account. An SCC below 9000 stays, where that still rolls up rightly. */
export function underCashAccount(code: string, cashAccount: string): string {
  const at = SCC_AT[kindOf(code)];
  const scc = code[at] !== '9' && cashAccount.endsWith('-0000') ? code.slice(at, at + 4) : cashAccount.slice(4);
  return fundOf(cashAccount) + code.slice(3, at) + scc + code.slice(at + 4);
}

export const balanceSheetAccount = (cashAccount: string, glCode: string): string => `${cashAccount}:${glCode}`;
export const glCodeOf = (code: string): string | undefined => (code[8] === ':' ? code.slice(9) : undefined);

export const isSalaryAccount = (code: string): boolean => kindOf(code) === 'expenditure' && code[9] === '1';

/** Whether an expenditure account or appropriation is for salaries or benefits. */
export const isPayrollAccount = (code: string): boolean => code[9] === '1' || code[9] === '2';

/** Salary objects 110 to 139 are certificated staff; all others are classified. */
export function staffOf(expenditure: string): 'certificated' | 'classified' {
  const object = objectOf(expenditure);
  return object >= '110' && object <= '139' ? 'certificated' : 'classified';
}
