/** A cyclic redundancy check that takes the highest bit first and starts from zero, as those of FLAC and Ogg do. */
export function createChecksum(width: number, polynomial: number): (bytes: Uint8Array) => number {
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let sum = byte << 24;
    for (let bit = 0; bit < 8; bit++) sum = (sum << 1) ^ (sum < 0 ? polynomial << (32 - width) : 0);
    return sum;
  });
  return (bytes) => {
    let sum = 0;
    for (let i = 0; i < bytes.length; i++) sum = (sum << 8) ^ table[(sum >>> 24) ^ bytes[i]];
    return sum >>> (32 - width);
  };
}
