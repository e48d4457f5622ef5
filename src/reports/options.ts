import { type Static, Type } from 'typebox';
import { ACCOUNT_FILTER } from '../core/account-filter.js';
import { DateText, Fields, Identifier, OneOf, PeriodText } from '../core/wire.js';

/** Every option that any report takes. */
export const ReportOptions = Fields({
  period: Type.Optional(PeriodText),
  from: Type.Optional(DateText),
  to: Type.Optional(DateText),
  ...ACCOUNT_FILTER,
  groupBy: Type.Optional(
    Type.String({ maxLength: 100, description: 'dimensions joined by commas, such as "fund,function:2"' }),
  ),
  basis: Type.Optional(OneOf(['cash', 'accrual'])),
  run: Type.Optional(Identifier),
  payGroup: Type.Optional(Identifier),
  periodEnd: Type.Optional(DateText),
});
export type ReportOptions = Static<typeof ReportOptions>;
