import { type Static, Type } from 'typebox';
import { DateText, Fields, Identifier, OneOf, PeriodText } from '../core/wire.js';

/** Every option that any report takes. */
export const ReportOptions = Fields({
  period: Type.Optional(PeriodText),
  from: Type.Optional(DateText),
  to: Type.Optional(DateText),
  basis: Type.Optional(OneOf(['cash', 'accrual'])),
  run: Type.Optional(Identifier),
  payGroup: Type.Optional(Identifier),
  periodEnd: Type.Optional(DateText),
});
export type ReportOptions = Static<typeof ReportOptions>;
