import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

// About 32 MiB and a quarter of a second a try. Each hash records its own cost, so that this can be raised.
const COST = { N: 2 ** 15, r: 8, p: 3 };
const KEY_BYTES = 32;

function derive(password: string, salt: Buffer, cost: typeof COST): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, COST);
  return ['scrypt', COST.N, COST.r, COST.p, salt.toString('hex'), key.toString('hex')].join('$');
}

/** With no hash it takes as long to say no, so that timing does not tell who is a user. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [, N, r, p, salt = '', key] = hash?.split('$') ?? [];
  const derived = await derive(
    password,
    Buffer.from(salt, 'hex'),
    key ? { N: Number(N), r: Number(r), p: Number(p) } : COST,
  );
  return key !== undefined && timingSafeEqual(derived, Buffer.from(key, 'hex'));
}
