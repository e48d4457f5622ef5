import { type Static, Type } from 'typebox';
import { Fields, OneOf, PeriodText } from '../core/wire.js';

/** Every option that any report takes. */
export const ReportOptions = Fields({
  period: Type.Optional(PeriodText),
  basis: Type.Optional(OneOf(['cash', 'accrual'])),
});
export type ReportOptions = Static<typeof ReportOptions>;
