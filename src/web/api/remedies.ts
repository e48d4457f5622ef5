// The API's remedies name its routes. On a page, they name the place in the console that does the same.
const PLACES: [route: RegExp, place: string][] = [
  [/^\/(accounts|operational-units|users|gl-codes|payroll\/setup)/, 'under Set-up'],
  [/^\/(bank-transfers|purchase-orders|vendors)/, 'under Entry'],
  [/^\/(reconciliations|bank-matches)/, 'under Bank'],
  [/^\/(periods|emis)/, 'under Month end'],
  [/^\/payroll\/(settlements|accruals)/, 'under Payroll'],
];

const placeOf = (route: string): string => PLACES.find(([pattern]) => pattern.test(route))?.[1] ?? 'through the API';

export function inConsoleWords(message: string): string {
  return message
    .replace(/ GET \/\S+ (lists|shows) [^.]*\./g, '')
    .replace(/ Its payments are listed under \S+/, '')
    .replace(/ with PATCH(?! \/)/, '')
    .replace(/POST \/payroll\/accruals\/(\w+)\/withdraw/, 'withdraw $1 under Payroll')
    .replace(/ with (?:POST|PUT|PATCH) (\/\S*[^\s.,])/g, (_all, route: string) => ` ${placeOf(route)}`);
}
