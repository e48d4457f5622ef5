// Payroll items paid out or back, and employer costs that are charged apart from a run.
import {
  addDays,
  byAccount,
  cashOf,
  gl,
  inCodeOrder,
  isExpenditure,
  monthOf,
  objectOf,
  percentOf,
  spread,
  staffOf,
  total,
  withObject,
} from './arithmetic.mjs';
import { clearingBank, heldIn, itemOf, owe, payNet } from './payroll.mjs';

export function remittance(p, { setup }, { date, item, amount }, type = 'payroll-remittance') {
  p.validateDate(date);
  if (p.refuseIf(!itemOf(setup, item), 'UNKNOWN_ITEM')) return;
  const { retainIn } = itemOf(setup, item);
  p.move('cash', date, heldIn(setup, item), retainIn ? gl(retainIn, '200') : clearingBank(setup), amount);
  p.stores(type, date);
}

export const recovery = (p, books, request) =>
  remittance(p, books, { ...request, amount: -request.amount }, 'payroll-recovery');

export function refund(p, books, { date, item, gross, withholding }) {
  const { setup } = books;
  p.validateDate(date);
  const held = heldIn(setup, item);
  for (const tax of withholding) p.move('cash', date, held, heldIn(setup, tax.item), tax.amount);
  payNet(p, setup, date, held, gross - total(withholding));
  const { retainIn } = itemOf(setup, item);
  p.stores('payroll-refund', date, {
    transfers: retainIn ? [owe(p, books, { account: retainIn, amount: gross, date })] : [],
  });
}

export function retirementShare(p, books, { date, system, amount, from, to }) {
  p.validateDate(date);
  const [staff, object] = system === 'STRS' ? ['certificated', '211'] : ['classified', '221'];
  const earlier = books.documents.filter((each) => each.system === system && !each.undone);
  const wages = books.wages.filter((each) => staffOf(each.account) === staff && each.date <= date);
  const covers = (range, { payDate }) => payDate >= range.from && payDate <= range.to;
  const charged = (each) => each.chargedBy.some((share) => !share.undone);
  const own = wages.filter((each) => covers({ from, to }, each));
  const late = wages.filter(
    (each) =>
      !own.includes(each) &&
      !charged(each) &&
      each.payDate >= addDays(date, -366) &&
      earlier.some((share) => covers(share, each) && share.sequence < each.sequence),
  );
  p.refuseIf(own.some(charged), 'ALREADY_CHARGED');

  const isGeneral = (line) => line.account.startsWith('001');
  const outside = inCodeOrder(byAccount([...own, ...late])).filter((line) => !isGeneral(line));
  const flat = [...new Set(outside.map((line) => cashOf(line.account)))].flatMap((cash) =>
    percentOf(
      outside.filter((line) => cashOf(line.account) === cash),
      14,
    ),
  );
  const general = inCodeOrder(byAccount(own)).filter((line) => isGeneral(line) && line.amount > 0n);
  const rest = amount - total(flat);
  p.refuseIf(rest < 0n, 'CHARGES_EXCEED_AMOUNT');
  p.refuseIf(rest > 0n && general.length === 0, 'NOTHING_TO_CHARGE');
  p.against(
    '200',
    'cash',
    date,
    [...flat, ...spread(rest, general)].map((line) => ({ ...line, account: withObject(line.account, object) })),
  );
  const share = p.stores('retirement-share', date, { system, from, to, sequence: books.documents.length });
  for (const each of [...own, ...late]) p.onAccept(() => each.chargedBy.push(share));
}

export function proration(p, books, { date, amount, from, to, objects }) {
  p.validateDate(date);
  const spent = books.lines.filter(
    (line) =>
      line.book === 'cash' &&
      isExpenditure(line.account) &&
      objectOf(line.account)[0] === '1' &&
      monthOf(line.date) >= from &&
      monthOf(line.date) <= to,
  );
  const salaries = inCodeOrder(byAccount(spent)).filter((line) => line.amount > 0n);
  p.refuseIf(salaries.length === 0, 'NOTHING_TO_CHARGE');
  p.against(
    '200',
    'cash',
    date,
    spread(amount, salaries).map((line) => ({
      ...line,
      account: withObject(line.account, objects[staffOf(line.account)]),
    })),
  );
  p.stores('proration', date);
}
