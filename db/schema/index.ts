export * from './audit.js';
export * from './balances.js';
export * from './chart.js';
export * from './district.js';
export * from './journal.js';
export * from './payroll.js';
export * from './payroll-life.js';
