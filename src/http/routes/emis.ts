import { Type } from 'typebox';
import { present } from '../../core/collections.js';
import { FiscalYear, Matching, OneOf } from '../../core/wire.js';
import { extractCsv, extractFixed } from '../../emis/extract.js';
import { LAYOUTS, RECORD_KINDS, type RecordKind } from '../../emis/layouts.js';
import { FileAnswer, type Route, read } from '../route.js';

const ANY_KIND = `(${RECORD_KINDS.join('|')})`;
const Records = Matching(`^${ANY_KIND}(,${ANY_KIND})*$`, `some of ${RECORD_KINDS.join(', ')}, joined by commas`);

export const emisRoutes: Route[] = [
  read({
    path: '/emis/h/:fiscalYear',
    operationId: 'getEmisFile',
    summary: "A fiscal year's QC records as a fixed-length file",
    permission: 'readEmis',
    params: { fiscalYear: FiscalYear },
    query: { records: Type.Optional(Records) },
    files: ['text/plain'],
    read(books, { fiscalYear, records }) {
      const file = extractFixed(books, fiscalYear, records?.split(',') as RecordKind[] | undefined);
      return new FileAnswer('text/plain; charset=us-ascii', file, `${books.district.irn}-${fiscalYear}H.txt`);
    },
  }),
  read({
    path: '/emis/h/:fiscalYear/csv/:type',
    operationId: 'getEmisCsv',
    summary: 'One kind of QC record as CSV',
    permission: 'readEmis',
    params: { fiscalYear: FiscalYear, type: OneOf(RECORD_KINDS.map((kind) => LAYOUTS[kind].csvType)) },
    query: { header: Type.Optional(Type.Boolean()) },
    files: ['text/csv'],
    read(books, { fiscalYear, type, header = false }) {
      const kind = present(
        RECORD_KINDS.find((each) => LAYOUTS[each].csvType === type),
        `Layout ${type}`,
      );
      return new FileAnswer(
        'text/csv; charset=us-ascii',
        extractCsv(books, fiscalYear, kind, header),
        `${books.district.irn}-${fiscalYear}H-${type}.csv`,
      );
    },
  }),
];
