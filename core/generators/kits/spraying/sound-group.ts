import type { ParameterTable, Settings, SettingsOf } from '../../../base/parameters/parameters';
import { findGenerator } from '../../registry';
import type { Wiring } from '../locus/wiring';
import type { LaunchSettings } from './launch-parameters';

/** All that is needed to draw a locus, whichever generator it belongs to. */
export interface SoundGroup {
  settings: LaunchSettings;
  wiring: Wiring;
}

const known = new WeakMap<Settings, SoundGroup>();

/** Nothing, for a clip that has no locus. It is the same object for as long as the clip has the same settings. */
export function soundGroupOf(clip?: { kind: string; generator?: string; settings?: Settings }): SoundGroup | undefined {
  const { generator, settings } = clip ?? {};
  if (generator === undefined || settings === undefined) return undefined;
  if (!known.has(settings)) {
    const wiring = findGenerator(generator).wiring?.(settings as SettingsOf<ParameterTable>);
    if (wiring) known.set(settings, { settings: settings as unknown as LaunchSettings, wiring });
  }
  return known.get(settings);
}
