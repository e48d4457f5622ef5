export const ROLES = ['treasurer', 'payroll', 'extract', 'auditor'] as const;
export type Role = (typeof ROLES)[number];

/** What a route asks of its caller, and the district roles that have it. The operator has them all. */
export const PERMISSIONS = {
  operate: [],
  manage: ['treasurer'],
  read: ['treasurer', 'auditor'],
  postPayroll: ['treasurer', 'payroll'],
  readPayroll: ['treasurer', 'auditor', 'payroll'],
  belong: ROLES,
  readEmis: ['treasurer', 'auditor', 'extract'],
} as const satisfies Record<string, readonly Role[]>;

export type Permission = keyof typeof PERMISSIONS;
