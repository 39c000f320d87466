import { LIMITS } from '../../base/limits';
import { clamp, type Seconds } from '../../base/units';
import type { GeneratorDefinition } from '../generator';
import type { Wiring } from '../kits/locus/wiring';
import { checkLaunch } from '../kits/spraying/check';
import { locusWiring } from '../kits/spraying/locus-wiring';
import { SprayGun } from '../kits/spraying/spray-gun';
import { SCAN_PARAMETERS, type ScanSettings } from './parameters';

const SHORTEST: Seconds = 0.001;

function wiring(settings: ScanSettings): Wiring {
  return {
    ...locusWiring(settings),
    scan: { settings: settings.scan, range: { min: 0, max: 1 } },
    size: { settings: settings.size, range: { min: SHORTEST, max: LIMITS.seconds } },
  };
}

function check(settings: ScanSettings): void {
  checkLaunch(settings, wiring(settings));
}

/** A segment that would hang over an end of the sound is moved in, so that it keeps its size. */
export function segmentAt(scan: number, size: Seconds, duration: Seconds): { offset: Seconds; length: Seconds } {
  const length = Math.min(size, duration);
  return { offset: clamp(scan * duration - length / 2, 0, duration - length), length };
}

/** Richard Garrett's ASGScan (2017, 4.1): a spray of segments from one long sound. */
export const SCAN: GeneratorDefinition<typeof SCAN_PARAMETERS> = {
  name: 'scan',
  label: 'ASGScan',
  parameters: SCAN_PARAMETERS,
  check,
  endless: () => false,
  wiring,
  start: (settings, { seed, sounds }) =>
    new SprayGun(settings, seed, {
      check,
      wiring,
      load({ sound, envelope }, bay) {
        const [scan, size, duration] = [bay.outlet('scan'), bay.outlet('size'), sounds.duration(sound)];
        return (event) => {
          const { offset, length } = segmentAt(scan.value, size.value, duration);
          const heard = Math.min(length / event.rate, LIMITS.seconds);
          event.sound = sound;
          event.offset = offset;
          event.length = length;
          event.attack = envelope.attack * heard;
          event.release = envelope.release * heard;
        };
      },
    }),
};
