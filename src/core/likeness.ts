// Telling that two texts are the same to a person.

/** In capitals and without accents, as a search compares text. */
export const folded = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toUpperCase();

/** In capitals, without accents, spaces or punctuation. */
export const lettersAndDigits = (text: string): string => folded(text).replace(/[^\p{L}\p{N}]/gu, '');

const withoutLeadingZeros = (text: string): string => text.replace(/(?<!\d)0+(?=\d)/g, '');

/** Whether two numbers, such as "INV-0042" and "inv 42", differ only in case, punctuation or leading zeros. */
export function isLikeNumber(one: string, other: string): boolean {
  const forms = [
    (text: string): string => withoutLeadingZeros(lettersAndDigits(text)),
    // "2025-007" is "2025-7".
    (text: string): string => lettersAndDigits(withoutLeadingZeros(text)),
  ];
  return forms.some((form) => form(one) === form(other));
}

const TRIMMINGS = /^THE\b|(\b(INC|INCORPORATED|LLC|LLP|LTD|LIMITED|CO|COMPANY|CORP|CORPORATION)\b\W*)+$/g;

/** What is the same in "Acme" and "The ACME Co., Inc." */
export const businessName = (name: string): string =>
  lettersAndDigits(folded(name).replace(TRIMMINGS, '')) || folded(name);
