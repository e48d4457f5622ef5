// The API's remedies name its routes. On a page, they name the place in the console that does the same.
import { sections } from '../sections.js';

function placeOf(route: string): string {
  const section = sections().find(({ routes }) => routes?.test(route));
  return section ? `under ${section.label}` : 'through the API';
}

export function inConsoleWords(message: string): string {
  return message
    .replace(/ GET \/\S+ (lists|shows) [^.]*\./g, '')
    .replace(/ Its payments are listed under \S+/, '')
    .replace(/ with PATCH(?! \/)/, '')
    .replace(/POST \/payroll\/accruals\/(\w+)\/withdraw/, 'withdraw $1 under Payroll')
    .replace(/ with (?:POST|PUT|PATCH) (\/\S*[^\s.,])/g, (_all, route: string) => ` ${placeOf(route)}`);
}
