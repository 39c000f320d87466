/** The loudspeakers of an AmbDec preset: `add_spkr id distance azimuth elevation [port]`, positive to the left. */
import { InputError, within } from '../../../base/input-error';
import { numberFrom } from '../../../base/text/numbers';
import { placed, polar, refuseTooMany, type Found } from '../found';

export function readAmbdec(lines: readonly string[]): Found {
  const statements = lines.map((line, index) => ({
    place: `line ${index + 1}`,
    words: line.split('#')[0].trim().split(/\s+/),
  }));
  const setting = (key: string): string | undefined =>
    statements
      .find(({ words }) => words[0] === key)
      ?.words.slice(1)
      .join(' ');
  const rows = statements.filter(({ words }) => words[0] === 'add_spkr');
  refuseTooMany(rows.length);
  const declared = setting('/dec/speakers');
  if (declared !== undefined && Number(declared) !== rows.length) {
    throw new InputError(
      `/dec/speakers does not match its ${rows.length} add_spkr lines. Check that it is whole, and mend the count.`,
    );
  }

  const ports = rows.map(({ words }) => Number(/(?<!\d)\d+$/.exec(words.slice(5).join(' '))?.[0]));
  const byPort = ports.every(Number.isInteger) && new Set(ports).size === ports.length;
  const warnings =
    !byPort && ports.some(Number.isInteger)
      ? ['Its ports are not all numbered apart, so the channels follow the rows.']
      : [];
  const speakers = rows.map(({ place, words }, index) => {
    const [distance, azimuth, elevation] = within(place, () => [2, 3, 4].map((at) => numberFrom(words[at])));
    const channel = byPort ? ports[index] + (ports.includes(0) ? 1 : 0) : index + 1;
    return placed(place, channel, polar(-azimuth, elevation, distance), { label: words[1] });
  });
  return { format: 'AmbDec', description: setting('/description'), speakers, warnings };
}
