/** The service PIN as the station file holds it: `scrypt:SALT:HASH`. Another cost would get another first word. */
import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

export const PIN_LENGTH = { least: 4, most: 12 };

const HASHED = /^scrypt:([\da-f]{32}):([\da-f]{64})$/;
const COST = { N: 2 ** 15, r: 8, p: 1, maxmem: 64 << 20 };

function derive(pin: string, salt: string): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(pin, Buffer.from(salt, 'hex'), 32, COST, (error, key) => (error ? reject(error) : resolve(key)));
  });
}

export const isPinHash = (value: unknown): boolean => typeof value === 'string' && HASHED.test(value);

export async function hashPin(pin: string): Promise<string> {
  const salt = randomBytes(16).toString('hex');
  return `scrypt:${salt}:${(await derive(pin, salt)).toString('hex')}`;
}

export async function matchesPin(pin: string, hashed: string): Promise<boolean> {
  const [, salt, hash] = HASHED.exec(hashed) ?? [];
  return salt !== undefined && timingSafeEqual(await derive(pin, salt), Buffer.from(hash!, 'hex'));
}
