// Compiled and never run. The compiler fails on a line marked as an error that is not one.
import { createClient, type FaultCode, type Problem, type Warning, type WarningCode } from 'fundbook';

const client = createClient({ url: 'http://127.0.0.1:8080', token: 'a-token' });
const { data, error } = await client.POST('/v1/districts/{irn}/receipts', {
  params: { path: { irn: '000123' } },
  body: { date: '2025-08-01', receivedFrom: 'County', lines: [] },
});

if (error) {
  error.code satisfies FaultCode;
  for (const fault of error.errors) {
    if (fault.code === 'OVER_BUDGET') fault.figures?.short satisfies string | undefined;
    fault.remedy satisfies string | undefined;
    // @ts-expect-error: there is no such code
    fault.code === 'OVER_BUGDET';
    // @ts-expect-error: there is no such figure
    fault.figures?.shrot;
  }
} else {
  for (const warning of data.warnings) {
    warning.code satisfies WarningCode;
    // @ts-expect-error: that is only ever a fault
    warning.code === 'UNBALANCED';
  }
}
['UNEXPECTED_ANSWER', 'INTERNAL_ERROR', 'DUPLICATE_CHECK'] satisfies FaultCode[];

// What a program could write before the codes were unions.
declare const code: string;
error?.code === code;
error satisfies Problem | undefined;
const errors = [{ code, path: '', message: 'Ours' }];
({ type: 'about:blank', title: 'Error', status: 500, code, detail: 'Ours', errors }) satisfies Problem;
({ code: 'OVER_BUDGET', message: 'Ours' }) satisfies Warning;
