/** A spatial alloy is a sound event for each group of bands, so it plays on any layout as other events do. */
import type { ParameterTable, SettingsOf } from '../../base/parameters/parameters';
import { createRandom } from '../../base/random/random';
import type { Degrees, Seconds } from '../../base/units';
import { soundEvent, type PathPoint, type SoundEvent, type SoundId } from '../../events/sound-event';
import { RADIANS_PER_DEGREE, wrapAzimuth, type Direction } from '../../space/coordinates';
import { placeCount } from './blend';
import type { Pair } from './material';
import { recipeSound } from './recipe';
import { PLACES, type AlloySettings } from './settings';

// prettier-ignore
export const PLACING_PARAMETERS = {
  arrangement: { kind: 'choice', label: 'Arrangement', options: ['spiral', 'ring', 'scatter'], default: 'spiral', help: 'How the bands lie round the dome.' },
  places: { kind: 'number', label: 'Places', unit: '', ...PLACES, default: 16, help: 'At most so many places.' },
  turn: { kind: 'number', label: 'Turn', unit: '°/s', min: -720, max: 720, step: 1, default: 0, help: 'Turn so far to the right in a second.' },
  spread: { kind: 'number', label: 'Spread', unit: '', min: 0, max: 1, default: 0, help: '0 is a point, 1 is everywhere.' },
} as const satisfies ParameterTable;

export type Placing = SettingsOf<typeof PLACING_PARAMETERS>;

/** Puts neighbouring bands far apart, and covers the dome evenly with any number of them. */
const GOLDEN_ANGLE: Degrees = 180 * (3 - Math.sqrt(5));
/** A path goes the short way round, so its points must be less than half a turn apart. */
const PATH_STEP: Degrees = 120;

/** From the lowest band to the highest. */
export function bandDirections({ arrangement, places }: Placing, settings: AlloySettings): Direction[] {
  const count = placeCount(places, settings);
  const random = createRandom(settings.seed, 'alloy places');
  return Array.from({ length: count }, (_, band) => {
    const [azimuth, height] =
      arrangement === 'scatter'
        ? [360 * random.uniform(), random.uniform()]
        : arrangement === 'ring'
          ? [(360 * band) / count, 0]
          : [GOLDEN_ANGLE * band, band / count];
    const tidy = (angle: Degrees): Degrees => Math.round(10 * angle) / 10;
    return { azimuth: tidy(wrapAzimuth(tidy(azimuth))), elevation: tidy(Math.asin(height) / RADIANS_PER_DEGREE) };
  });
}

function turning({ azimuth, elevation }: Direction, { turn, spread }: Placing, duration: Seconds): PathPoint[] {
  const points = Math.ceil((Math.abs(turn) * duration) / PATH_STEP);
  return Array.from({ length: points }, (_, index) => {
    const time = (duration * (index + 1)) / points;
    return { time, azimuth: wrapAzimuth(azimuth + turn * time), elevation, distance: 1, spread };
  });
}

export function spatialAlloy(
  sources: Pair<SoundId>,
  settings: AlloySettings,
  placing: Placing,
  duration: Seconds,
): SoundEvent[] {
  const places = placeCount(placing.places, settings);
  const sound = recipeSound({ method: 'alloy', settings: { ...settings, places } }, sources);
  return bandDirections(placing, settings).map((direction, band) => {
    const event = soundEvent({ time: 0, sound, channel: band + 1, ...direction, spread: placing.spread });
    return placing.turn === 0 ? event : { ...event, path: turning(direction, placing, duration) };
  });
}
