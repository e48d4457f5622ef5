const MEBIBYTE = 1024 * 1024;

/** The most that one request may hold. Each is well above what a large district brings. */
export const LIMITS = {
  paymentsInRun: 50_000,
  linesInPayment: 200,
  linesInDocument: 50_000,
  accountsInRequest: 50_000,
  payrollItems: 500,
  mappingRules: 5000,
  cyclesInCalendar: 1000,
  /** Rows in each list of a cash reconciliation. */
  reconcilingItems: 1000,
  /** Values of `include`, or of `exclude`. */
  selectors: 100,
  /** Accounts, runs or patterns named in one filter. */
  namesInFilter: 1000,
  /** Characters in a reference, check number, employee id or item code. */
  identifier: 64,
  /** Characters in a name, payee or description. */
  name: 500,
  /** Characters in a memo or reason. */
  memo: 2000,
  idempotencyKey: 255,
  pageSize: 1000,
  /** Days from a pay period's start to its end. */
  payPeriodDays: 366,
  smallBodyBytes: MEBIBYTE,
  documentBodyBytes: 16 * MEBIBYTE,
  payrollBodyBytes: 64 * MEBIBYTE,
  fileBytes: 50 * MEBIBYTE,
  rowsInFile: 500_000,
  /** What an xlsx file may unpack to. */
  unpackedBytes: 256 * MEBIBYTE,
} as const;
