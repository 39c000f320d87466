import { toGain, type Gain, type Seconds } from '../../base/units';
import { soundEvent, type SoundEvent, type SoundId } from '../../events/sound-event';
import { wrapAzimuth } from '../../space/coordinates';
import type { Genotype } from './field';
import type { EvolutionSettings } from './parameters';

/** A waveform as it waits to be sounded. */
export interface Waveform {
  sound: SoundId;
  length: Seconds;
  makeUp: Gain;
}

/** The path round a spherical head, angle + sin(angle), as a fraction of that from one side. */
function headPath(localisation: number): number {
  const angle = (Math.abs(localisation) * Math.PI) / 2;
  return (angle + Math.sin(angle)) / (Math.PI / 2 + 1);
}

/** The events that sound a waveform at a place of the field. */
export function placed(time: Seconds, waveform: Waveform, genes: Genotype, settings: EvolutionSettings): SoundEvent[] {
  const { sound, length, makeUp } = waveform;
  const { fade, period, stereo, spread } = settings;
  const { intensity, localisation, height } = genes;
  const overlapping = Math.max(1, length / period);
  const gain = (settings.gain * intensity * makeUp) / Math.sqrt(overlapping);
  const shared = { time, sound, gain, attack: fade, release: fade };
  if (settings.output === 'dome') {
    return [soundEvent({ ...shared, azimuth: wrapAzimuth(180 * localisation), elevation: 90 * height, spread })];
  }
  // The near ear reads ahead in the waveform. An offset is exact between frames, where an onset is rounded to one.
  const delay = Math.min((stereo.delay / 1000) * headPath(localisation), length / 2);
  const near = { offset: delay };
  const far = { gain: gain * toGain(-stereo.shadow * Math.abs(Math.sin((localisation * Math.PI) / 2))) };
  const [left, right] = localisation < 0 ? [near, far] : [far, near];
  return [
    soundEvent({ ...shared, length: length - delay, azimuth: -stereo.angle, ...left }),
    soundEvent({ ...shared, length: length - delay, azimuth: stereo.angle, ...right }),
  ];
}
