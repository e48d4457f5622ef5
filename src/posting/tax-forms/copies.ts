// Recipients' copies: substitute statements on plain paper, one to a page.

import { addressLines } from '../../core/addresses.js';
import { present } from '../../core/collections.js';
import { displayAmount } from '../../core/money.js';
import { job, lengthy } from '../../platform/threads/job.js';
import { INCH, LETTER, PDF, Sheets, type Style } from '../../reports/render/pdf/sheets.js';
import { type Choice, chosenReturns } from './choosing.js';
import { BOXES, boxNumber, type Form, type FormType, formsOn } from './forms.js';
import { accountNumberOf } from './iris-file.js';
import { truncatedId } from './iris-text.js';
import type { Payer } from './payer.js';
import { legalName, type TaxReturn, wholeIdOf } from './recipients.js';

const HEADS: Record<FormType, { title: string; omb: string }> = {
  '1099-NEC': { title: 'Nonemployee Compensation', omb: '1545-0116' },
  '1099-MISC': { title: 'Miscellaneous Information', omb: '1545-0115' },
};

/** The IRS prescribes these words. */
const LEGEND =
  'This is important tax information and is being furnished to the IRS. If you are required to file a return, a negligence penalty or other sanction may be imposed on you if this income is taxable and the IRS determines that it has not been reported.';

const INSTRUCTIONS: Record<Form, string> = {
  nec: 'What you were paid for services, other than as an employee. If it is self-employment income, report it on Schedule C or F (Form 1040), and complete Schedule SE. A corporation, fiduciary or partnership reports it on its own return. If you believe that you were an employee and cannot get this form corrected, see Form 8919.',
  rent: 'Report rents from real estate on Schedule E (Form 1040). Use Schedule C if you gave the tenant significant services, sold real estate as a business, or rented out personal property as a business.',
  royalty:
    'Report royalties from oil, gas or mineral properties, copyrights and patents on Schedule E (Form 1040), unless they are income of your trade or business.',
  other:
    'Generally, report this as other income on Schedule 1 (Form 1040), and identify the payment. If it is income of a trade or business, use Schedule C or F.',
  medical: 'An individual reports this on Schedule C (Form 1040).',
  attorney: 'Gross proceeds paid in connection with legal services. Report only the taxable part as income.',
};

const MARGIN = 0.75 * INCH;
const WIDTH = LETTER.width - 2 * MARGIN;
const [HALF, TOP, LINE] = [WIDTH / 2, 104, 12.5];
const [PARTY_HEIGHT, BOX_HEIGHT] = [96, 32];
const CAPTION: Style = { size: 7.5 };

function frame(sheets: Sheets, caption: string, left: number, top: number, width: number, height: number): void {
  for (const edge of [top, top + height]) sheets.rule(left, edge, width + 0.5);
  for (const edge of [left, left + width]) sheets.rule(edge, top, 0.5, height);
  sheets.write(caption, left + 5, top + 3, { ...CAPTION, width: width - 10 });
}

function drawParty(sheets: Sheets, caption: string, lines: readonly string[], top: number): void {
  frame(sheets, caption, MARGIN, top, HALF, PARTY_HEIGHT);
  for (const [index, line] of lines.entries())
    sheets.write(line, MARGIN + 12, top + 18 + index * LINE, { width: HALF - 20 });
}

function drawFact(sheets: Sheets, caption: string, value: string, left: number, top: number, width: number): void {
  frame(sheets, caption, left, top, width, BOX_HEIGHT);
  sheets.write(value, left + 12, top + 16, { width: width - 20 });
}

/** Gives the place under it. */
function drawText(sheets: Sheets, text: string, top: number, style: Style): number {
  const lines = sheets.wrap(text, WIDTH, style);
  for (const [index, line] of lines.entries()) sheets.write(line, MARGIN, top + index * LINE, style);
  return top + lines.length * LINE + 6;
}

/** Its last line, the city, is never the one that is lost. */
function onThreeLines(address: string | null): string[] {
  const lines = addressLines(address);
  return lines.length <= 3 ? lines : [lines.slice(0, -2).join(', '), ...lines.slice(-2)];
}

function drawCopy(sheets: Sheets, year: number, payer: Payer, each: TaxReturn, shownId: string): void {
  const { vendor, formType, boxes } = each;
  const right = MARGIN + WIDTH;
  sheets.addPage();
  sheets.write(`${year} Form ${formType}`, MARGIN, MARGIN, { size: 18, face: 'bold' });
  sheets.write(HEADS[formType].title, MARGIN, MARGIN + 25, { size: 12, face: 'bold' });
  sheets.write('Copy B, for Recipient', right, MARGIN + 4, { size: 12, face: 'bold', alignRight: true });
  sheets.write(`Substitute statement. OMB No. ${HEADS[formType].omb}`, right, MARGIN + 27, {
    size: 9,
    alignRight: true,
  });

  const [ids, recipient] = [TOP + PARTY_HEIGHT, TOP + PARTY_HEIGHT + BOX_HEIGHT];
  const names = [...new Set([legalName(vendor), vendor.name])];
  drawParty(
    sheets,
    "PAYER'S name, address and telephone number",
    [payer.name, ...onThreeLines(payer.address), payer.phone],
    TOP,
  );
  drawFact(sheets, "PAYER'S TIN", payer.id, MARGIN, ids, HALF / 2);
  drawFact(sheets, "RECIPIENT'S TIN", shownId, MARGIN + HALF / 2, ids, HALF / 2);
  drawParty(sheets, "RECIPIENT'S name and address", [...names, ...onThreeLines(vendor.address)], recipient);

  const amounts = formsOn(formType).map((form) => ({
    caption: `${boxNumber(form, year)}  ${BOXES[form].title}`,
    amount: boxes.find((box) => box.form === form)?.amount,
  }));
  // Box 4 comes after box 3, or on the NEC after its only other.
  amounts.splice(3, 0, { caption: '4  Federal income tax withheld', amount: undefined });
  for (const [index, { caption, amount }] of amounts.entries()) {
    const top = TOP + index * BOX_HEIGHT;
    frame(sheets, caption, MARGIN + HALF, top, HALF, BOX_HEIGHT);
    if (amount !== undefined)
      sheets.write(`$${displayAmount(amount)}`, right - 10, top + 14, { size: 12, face: 'bold', alignRight: true });
  }
  const bottom = recipient + PARTY_HEIGHT;
  frame(sheets, '', MARGIN + HALF, TOP, HALF, bottom - TOP);
  drawFact(sheets, 'Account number', accountNumberOf(each), MARGIN + HALF, bottom - BOX_HEIGHT, HALF);

  let next = drawText(sheets, LEGEND, bottom + 14, { size: 9.5, face: 'bold' });
  next = drawText(sheets, 'Instructions for Recipient', next + 16, { size: 11, face: 'bold' });
  for (const text of [
    "Recipient's TIN. For your protection, this form shows only its last four digits. The IRS is given all of it.",
    ...boxes.map(({ form }) => `Box ${boxNumber(form, year)}. ${INSTRUCTIONS[form]}`),
    `If this form is wrong, call the payer. Keep it for your records. The IRS's own instructions are at www.irs.gov/Form${formType.replace('-', '')}.`,
  ])
    next = drawText(sheets, text, next, { size: 9.5 });
}

/** A recipient's id is truncated. The payer's may not be. */
export const copiesJob = lengthy(
  job('tax-copies', (books, choice: Choice) => {
    const { year } = choice;
    const { payer, returns } = chosenReturns(books, choice);
    // Before the first page, so that a missing key is a refusal and not half a file.
    const copies = returns.map((each) => ({
      each,
      id: truncatedId(present(wholeIdOf(books, each.vendor), 'A tax id')),
    }));
    const sheets = new Sheets(`Recipients' copies of the 1099s for ${year}`, books.now);
    function* drawing(): Iterable<void> {
      for (const { each, id } of copies) yield drawCopy(sheets, year, payer, each, id);
    }
    return { mediaType: PDF, fileName: `1099-copies-${year}.pdf`, chunks: sheets.chunks(drawing()) };
  }),
);
