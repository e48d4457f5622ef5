import { expect, test } from 'vitest';
import { Guesses, STRANGERS_COUNTED } from '../../../src/platform/access/guesses.js';
import { browserOn, withPat } from '../../support/signing-in.js';

const guess = (address, more = {}) => ({ username: 'pat', passwordHash: 'hash', address, isUsual: false, ...more });

function triesLeft(guesses, each, now = 0) {
  for (let tries = 0; ; tries++) {
    try {
      guesses.count(each, now);
    } catch {
      return tries;
    }
  }
}

test('wrong passwords from one network do not lock the user out from another, nor does signing in help the guesser', async () => {
  const { service } = await withPat();
  const from = async (address, more?) => (await browserOn(service, address).signIn(more)).status;
  const wrong = await Promise.all(
    Array.from({ length: 10 }, (_, n) => from(`2001:db8::${n}`, { password: 'a guess' })),
  );
  expect(wrong).toEqual(Array(10).fill(401));
  expect([await from('2001:db8::ff'), await from('192.0.2.7'), await from('2001:db8::1')]).toEqual([429, 200, 429]);
});

test('guessers at many addresses share one limit, which spares where the user has signed in before', async () => {
  const { service, wait } = await withPat();
  const from = async (address) => (await browserOn(service, address).signIn()).status;
  for (const n of [1, 2, 3, 4, 5, 6]) {
    expect(await from(`192.0.2.${n}`)).toBe(200);
    wait(1);
  }
  // Counted directly, since fifty passwords take long to hash.
  const { users } = service.app.access;
  const { passwordHash } = users.find('pat');
  const now = service.districts.clock().getTime();
  const tries = [1, 2, 3, 4, 5, 6].map((n) =>
    triesLeft(users.guesses, guess(`198.51.100.${n}`, { passwordHash }), now),
  );
  expect(tries).toEqual([10, 10, 10, 10, 10, 0]);
  // Only the last five are remembered.
  expect([await from('192.0.2.1'), await from('192.0.2.2')]).toEqual([429, 200]);
  wait(15);
  expect(await from('192.0.2.1')).toBe(200);
});

test("a flood of made-up names takes bounded memory, and pushes out no user's count", () => {
  const guesses = new Guesses();
  expect(triesLeft(guesses, guess('a'))).toBe(10);
  for (let n = 0; n < 3 * STRANGERS_COUNTED; n++)
    guesses.count(guess('a', { username: `n${n}`, passwordHash: undefined }), 0);
  expect(guesses.size).toBe(STRANGERS_COUNTED + 1);
  expect(triesLeft(guesses, guess('a'))).toBe(0);
  expect(triesLeft(guesses, guess('a', { username: 'nobody', passwordHash: undefined }))).toBe(10);
  expect(triesLeft(guesses, guess('a', { passwordHash: 'reset' }))).toBe(10);
});
