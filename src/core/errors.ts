import type { Figures, FiguresOf } from './figures.js';
import { REMEDIES } from './remedies.js';
import { SLIP_CODES, type SlipCode, type WarningCode } from './warnings.js';

/** Every reason for refusing a request, with the HTTP status that it answers. */
export const FAULT_STATUS = {
  INVALID_REQUEST: 400,
  UNAUTHENTICATED: 401,
  CODE_NEEDED: 401,
  FORBIDDEN: 403,
  CODES_NOT_SET_UP: 403,
  SELF_APPROVAL: 403,
  NOT_FOUND: 404,
  CHANGED_SINCE_READ: 412,
  TOO_LARGE: 413,
  PROVIDER_FAILED: 424,
  TOO_MANY_REQUESTS: 429,

  ALREADY_EXISTS: 409,
  DUPLICATE_REFERENCE: 409,
  IDEMPOTENCY_KEY_REUSED: 409,
  PERIOD_CLOSED: 409,
  PERIOD_LOCKED: 409,
  PERIOD_NOT_CLOSED: 409,
  NOT_BALANCED: 409,
  NOTHING_TO_SETTLE: 409,
  PAYROLL_NOT_SET_UP: 409,
  ALREADY_VOIDED: 409,
  ALREADY_CHARGED: 409,
  CYCLE_CLOSED: 409,
  CYCLE_NOT_CLOSED: 409,
  CYCLE_IN_USE: 409,
  ACCRUAL_OVERLAP: 409,
  ALREADY_PAID: 409,
  NOT_PENDING: 409,
  NOT_AS_ASKED: 409,
  ACCOUNT_IN_USE: 409,
  IN_USE: 409,
  NOT_UNDOABLE: 409,
  DUPLICATE_FILE: 409,
  NOTHING_TO_POST: 409,
  NO_CHECK_SERIES: 409,
  MAIL_NOT_SET_UP: 409,
  CHAIN_BROKEN: 409,
  CHECK_CLEARED: 409,
  ALREADY_MATCHED: 409,
  SECRETS_KEY_MISSING: 409,
  LAST_TREASURER: 409,

  UNKNOWN_ACCOUNT: 422,
  INACTIVE_ACCOUNT: 422,
  RESERVED_ACCOUNT: 422,
  WRONG_ACCOUNT_TYPE: 422,
  UNKNOWN_ITEM: 422,
  NO_EMPLOYER_OBJECT: 422,
  UNBALANCED: 422,
  FUND_UNBALANCED: 422,
  NET_MISMATCH: 422,
  INVALID_SPLIT: 422,
  DATE_OUT_OF_RANGE: 422,
  NOT_ADJACENT: 422,
  WRONG_CYCLE: 422,
  WRONG_QUARTER: 422,
  UNMAPPED_CODE: 422,
  OVER_REDISTRIBUTION: 422,
  OVER_RETURN: 422,
  NOT_REPLACEABLE: 409,
  CHARGES_EXCEED_AMOUNT: 422,
  NOTHING_TO_CHARGE: 422,
  NOTHING_TO_ACCRUE: 422,
  OVER_BUDGET: 422,
  OVER_REPAYMENT: 422,
  OVER_REDUCTION: 422,
  OVER_PAYMENT: 422,
  INACTIVE_VENDOR: 422,
  INACTIVE_CUSTOMER: 422,
  ADDRESS_NOT_ALLOWED: 422,
  SUM_TOO_LARGE: 422,
  EXTRACT_BLOCKED: 422,
  MISSING_OPU: 422,
  MISSING_FUND_CLASS: 422,
  INSUFFICIENT_DETAIL: 422,
  AMOUNT_TOO_WIDE: 422,
  TOO_MANY_LINES: 422,
  INVALID_FILE: 422,
  INCOMPLETE_1099: 422,
  HOST_NOT_ALLOWED: 422,
  ...(Object.fromEntries(SLIP_CODES.map((code) => [code, 422])) as Record<SlipCode, 422>),

  INTERNAL_ERROR: 500,
  DISTRICT_DAMAGED: 500,
  MIGRATION_FAILED: 500,
  NEWER_RELEASE: 500,
  DISTRICT_MISSING: 503,
  STORAGE_FAILED: 503,
  STORAGE_FULL: 507,
} as const;

export type FaultCode = keyof typeof FAULT_STATUS;

export interface Said<Code> {
  code: Code;
  /** Its place, such as `payments[2].net`; empty for the whole. */
  path: string;
  /** All of it, for a programmer. */
  message: string;
  cause: string;
  remedy: string;
  api?: string;
  figures?: Figures;
}

/** One thing wrong with a request. */
export type Fault = Said<FaultCode>;
export type Warning = Said<WarningCode>;

/** What the place that finds something says of it. Plain text is a cause alone. */
export type Explanation<Code> = string | (Reason & { figures?: FiguresOf<Code> });

/** The console shows the cause and the remedy, so they name no route, header, code or field of a request. */
export interface Reason {
  cause: string;
  /** With none, it is the code's general one. */
  remedy?: string;
  /** What only a programmer needs, such as the route that does what the remedy says. */
  api?: string;
}

// A code with no general remedy is a type error here.
const remedies: Record<FaultCode | WarningCode, string> = REMEDIES;

export const messageOf = ({ cause, remedy, api }: Reason): string => [cause, remedy, api].filter(Boolean).join(' ');

/** Makes a fault or a warning, as its code says. */
export function explained<Code extends FaultCode | WarningCode>(
  code: Code,
  path: string,
  why: Explanation<NoInfer<Code>>,
): Said<Code> {
  if (typeof why === 'string') return explained(code, path, { cause: why });
  const { cause, remedy = remedies[code], api, figures } = why;
  return { code, path, message: messageOf(why), cause, remedy, ...(api && { api }), ...(figures && { figures }) };
}

/** A fault in a file, whose message must say where even to one who reads nothing else. */
export const inFile = <Code>(said: Said<Code>): Said<Code> => ({
  ...said,
  message: `In ${said.path}: ${said.message}`,
});

/** Begins a cause with its subject, such as the cell that it is about. */
export const about = (subject: string, reason: Reason): Reason => ({ ...reason, cause: `${subject} ${reason.cause}` });

/** A request that the ledger will not take. Nothing of it is stored. */
export class Refusal extends Error {
  readonly faults: readonly Fault[];
  readonly code: FaultCode;

  constructor(faults: readonly Fault[], code?: FaultCode) {
    const [first] = faults;
    if (!first) throw new Error('A refusal needs at least one fault');
    super(faults.length > 1 ? `${first.message} (${faults.length} faults in all; see errors.)` : first.message);
    this.name = 'Refusal';
    this.faults = faults;
    this.code = code ?? first.code;
  }
}

export function refuse<Code extends FaultCode>(code: Code, path: string, why: Explanation<NoInfer<Code>>): never {
  throw new Refusal([explained(code, path, why)]);
}

/** Collects faults, so that a caller learns of all of them at once. */
export class Faults {
  private readonly found: Fault[] = [];

  get count(): number {
    return this.found.length;
  }

  add<Code extends FaultCode>(code: Code, path: string, why: Explanation<NoInfer<Code>>): void {
    this.found.push(explained(code, path, why));
  }

  /** Adds a fault that is made already, if there is one. */
  include(fault: Fault | undefined): void {
    if (fault) this.found.push(fault);
  }

  /** Gives up what was found, for a command that reports its parts' faults in its own terms. */
  take(): Fault[] {
    return this.found.splice(0);
  }

  /** Refuses the request if anything was found. */
  stop(): void {
    if (this.found.length > 0) throw new Refusal([...this.found]);
  }

  /** Adds a fault past which nothing more can be checked, and refuses. */
  stopAt<Code extends FaultCode>(code: Code, path: string, why: Explanation<NoInfer<Code>>): never {
    this.add(code, path, why);
    throw new Refusal([...this.found]);
  }
}

/**
 * Sorts faults as their places come in the request. A fault on a whole (a list that does not balance)
 * follows the faults of its parts, and so does one on a field that is missing.
 */
export function inRequestOrder(faults: readonly Fault[], request: unknown): Fault[] {
  const keysOf = new Map<object, Map<string, number>>();
  const positionIn = (node: object, step: string): number => {
    if (Array.isArray(node)) return Number(step);
    if (!keysOf.has(node)) keysOf.set(node, new Map(Object.keys(node).map((key, index) => [key, index])));
    return keysOf.get(node)?.get(step) ?? Number.MAX_SAFE_INTEGER;
  };
  const placeOf = (path: string): number[] => {
    const place: number[] = [];
    let node = request;
    for (const step of path.match(/[^.[\]]+/g) ?? []) {
      if (typeof node !== 'object' || node === null) break;
      place.push(positionIn(node, step));
      node = (node as Record<string, unknown>)[step];
    }
    return place;
  };
  const compare = (left: number[], right: number[]): number => {
    for (let depth = 0; depth < Math.min(left.length, right.length); depth += 1) {
      const order = (left[depth] ?? 0) - (right[depth] ?? 0);
      if (order) return order;
    }
    return right.length - left.length;
  };
  return faults
    .map((fault) => ({ fault, place: placeOf(fault.path) }))
    .sort((left, right) => compare(left.place, right.place))
    .map(({ fault }) => fault);
}
