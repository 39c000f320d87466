import type { Layout } from './layout';

/**
 * What tells one hall from another, whatever they are called: a digest (64-bit FNV-1a) of which channel is where.
 * Labels, trims and mutes are no part of it. Pieces and deliveries store it, so it may never change.
 */
export function hallKey({ speakers }: Layout): string {
  const places = speakers
    .filter(({ imaginary }) => !imaginary)
    .map(({ channel, azimuth, elevation, distance }) =>
      [channel, azimuth, elevation, distance].map((value) => Math.round(100 * value)).join(),
    );
  let key = 0xcbf29ce484222325n;
  for (const letter of places.sort().join(' ')) {
    key = BigInt.asUintN(64, (key ^ BigInt(letter.charCodeAt(0))) * 0x100000001b3n);
  }
  return key.toString(16).padStart(16, '0');
}
