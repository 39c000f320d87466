/** A folder with the settings that it is harvested by, as one name: `derived:harvest?maxLength=2&cut=true|FOLDER`. */
import { InputError } from '../../base/input-error';
import { derivationOf, derivedSound } from '../../events/derived-sound';
import { HARVEST_DEFAULTS, MAX_LENGTH_RANGE, sameSettings, type HarvestSettings } from './harvest';

const METHOD = 'harvest';

/** A folder's own name stands for its harvest with the default settings. */
export function harvestName(folder: string, { maxLength, cut }: HarvestSettings): string {
  if (sameSettings({ maxLength, cut }, HARVEST_DEFAULTS)) return folder;
  return derivedSound({ method: METHOD, settings: { maxLength: `${maxLength}`, cut: `${cut}` }, sources: [folder] });
}

/** Nothing, for a name that is not derived. */
export function namedHarvest(name: string): { folder: string; settings: HarvestSettings } | undefined {
  const derivation = derivationOf(name);
  if (!derivation) return undefined;
  if (derivation.method !== METHOD) {
    throw new InputError('A derived sound cannot be a corpus. Save it as a file, and use that.');
  }
  const { maxLength = HARVEST_DEFAULTS.maxLength, cut = 'false', ...others } = derivation.settings;
  const settings = { maxLength: Number(maxLength), cut: cut === 'true' };
  const { min, max } = MAX_LENGTH_RANGE;
  const isInRange = settings.maxLength >= min && settings.maxLength <= max && cut === `${settings.cut}`;
  if (isInRange && derivation.sources.length === 1 && Object.keys(others).length === 0) {
    return { folder: derivation.sources[0], settings };
  }
  throw new InputError(
    `derived:${METHOD} takes one folder, a maxLength from ${min} to ${max} s, and cut=true or cut=false. ` +
      `Write, for example, derived:${METHOD}?maxLength=2&cut=true|FOLDER.`,
  );
}
