function fitsOne(symbol: string | undefined, character: string): boolean {
  if (symbol === '%') return true;
  if (symbol === '#') return /\d/.test(character);
  if (symbol === '@') return /\p{L}/u.test(character);
  return symbol === character;
}

/**
 * Whether a pattern covers the whole of a text: `*` is any run of characters, `%` exactly one, `@` a letter and
 * `#` a digit. It only ever goes back to the last `*`, where a regular expression could take ages on many.
 */
export function matchesPattern(pattern: string, text: string): boolean {
  const [symbols, characters] = [[...pattern], [...text]];
  let symbol = 0;
  let retry: { symbol: number; character: number } | undefined;
  for (let character = 0; character < characters.length; ) {
    if (symbols[symbol] === '*') {
      symbol += 1;
      retry = { symbol, character };
    } else if (fitsOne(symbols[symbol], characters[character] ?? '')) {
      symbol += 1;
      character += 1;
    } else if (retry) {
      retry.character += 1;
      ({ symbol, character } = retry);
    } else {
      return false;
    }
  }
  return symbols.slice(symbol).every((left) => left === '*');
}
