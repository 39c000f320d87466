/** A few numbers that any change to a list of events would move, and that the last bits of a machine's sums do not. */
import { createHash } from 'node:crypto';

export function digest(events: Iterable<object>) {
  const words = createHash('sha256');
  const sums: Record<string, number> = {};
  let count = 0;
  // Each value has a weight of its own, so that order counts.
  let place = 0;
  const add = (name: string, value: number) =>
    (sums[name] = (sums[name] ?? 0) + value * (1 + ((place * 0.618034) % 1)));

  function visit(name: string, value: unknown) {
    if (value === undefined) return;
    if (Array.isArray(value)) value.forEach((item) => (place++, visit(name, item)));
    else if (typeof value === 'object')
      for (const key of Object.keys(value).sort()) visit(name ? `${name}.${key}` : key, value[key]);
    // A sound's folder differs from machine to machine.
    else if (typeof value !== 'number') words.update(`${count} ${name} ${String(value).replace(/^.*[/\\]/, '')}\n`);
    // An azimuth may fall on either side of 180°.
    else if (name.endsWith('azimuth')) add(name, 2 + Math.sin(((value + 30) * Math.PI) / 180));
    else add(name, value);
  }

  for (const event of events) {
    visit('', event);
    count++;
    place++;
  }
  return { count, words: words.digest('hex').slice(0, 16), sums };
}
