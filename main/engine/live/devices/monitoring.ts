import type { AudioDevice, Monitor } from '../../../../core/base/live-choices';
import { quoted } from '../../../../core/base/text/wording';
import type { Hertz } from '../../../../core/base/units';
import { speaker } from '../../../../core/space/layout';
import { spatialiserFor, type LoadedSpatialiser } from '../../../material/layouts/load-spatialiser';

export interface Monitoring {
  kind: Monitor | 'mono';
  venue: LoadedSpatialiser;
  /** For the user. */
  notice: string;
}

interface MonitorChoice {
  monitor: Monitor;
  /** Even where the device has channels enough. */
  always: boolean;
  sampleRate: Hertz;
  load(monitor: Monitor): LoadedSpatialiser;
}

const HEARD = { binaural: 'binaural, for headphones', stereo: 'stereo', mono: 'mono' };
const MONO = { name: 'mono', description: '', speakers: [speaker({ channel: 1, azimuth: 0 })] };

/** What is played in a venue's place, if anything. */
export function monitoringFor(
  { name, channels }: Pick<LoadedSpatialiser, 'name' | 'channels'>,
  device: Pick<AudioDevice, 'name' | 'usableOutputs'>,
  { monitor, always, sampleRate, load }: MonitorChoice,
): Monitoring | undefined {
  const tooFew = device.usableOutputs < channels;
  if (!tooFew && !always) return undefined;
  const kind = device.usableOutputs < 2 ? 'mono' : monitor;
  const venue = kind === 'mono' ? spatialiserFor(MONO, { method: 'vbap', sampleRate }) : load(kind);
  const reason = tooFew
    ? `${name} needs ${channels} channels and ${quoted(device.name)} has ${device.usableOutputs}. `
    : '';
  return { kind, venue, notice: `${reason}Monitoring in ${HEARD[kind]}.` };
}
