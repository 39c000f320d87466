import { SPRAY } from '../../../../core/generators/spray/spray';
import { openings, staged } from '../../../../core/performance/staging';
import { headingLine, passageLine, pieceOfJournal } from '../../../../core/performance/take-journal';
import { takeHeading } from '../../../../core/performance/take-piece';
import { pieceEvents } from '../../../../core/piece/piece-events';
import { pieceOfClip } from '../../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../../core/piece/piece-schema';
import { createSpatialiser } from '../../../../core/space/recipe';
import { drain, settingsOf } from '../../../core/generators/playing';
import { mix, noise, peakOf, residue, sound, tone } from '../../../native-audio/rig';
import { eventsOf, firstSound, joined, recipeOf, startLive } from './rig';

export const SOUNDS = { a: sound(noise(9600)), b: sound(noise(96_000, 2)), low: sound(tone(100, 192_000)) };

export const spray = (changes = {}, placement = {}) => ({
  ...PLACEMENT_DEFAULTS,
  id: 'spray',
  kind: 'generator',
  generator: 'spray',
  seed: 1,
  settings: settingsOf(SPRAY, { sound: 'a', gain: 0.05, distanceDelay: false, ...changes }),
  ...placement,
});
export const frozen = (fields, placement = {}) => ({
  ...PLACEMENT_DEFAULTS,
  id: 'tape',
  kind: 'events',
  events: eventsOf(fields),
  ...placement,
});

export function perform(clips, { staysOpen = true, seconds = undefined, from = 0, fields = {}, ...options } = {}) {
  const live = startLive(SOUNDS, options);
  const piece = staged({ ...pieceOfClip(clips[0]), ...fields, clips }, live.shelf);
  const lines = [headingLine(takeHeading(piece))];
  const recorder = {
    on() {},
    postMessage: ({ passage }) => passage && lines.push(passageLine(passage, (name) => name)),
  };
  const script = {
    piece,
    openings: openings(piece, live.shelf),
    sounds: [...live.shelf.files],
    from,
    staysOpen,
    seconds,
    recorded: true,
  };
  live.obey({ kind: 'perform', serial: 1, script, recorder });
  const stretches = [];
  const hear = (time) => stretches[stretches.push(live.hear(time)) - 1];
  const take = () => drain(pieceEvents(pieceOfJournal(lines), live.shelf));

  /** Ends it, and lays all that was heard against a render of its take. */
  function compare() {
    live.obey({ kind: 'stop', player: 'stage' });
    hear(0.1);
    const heard = joined(...stretches);
    const rendered = mix(SOUNDS, take(), heard[0].length, { spatialiser: createSpatialiser(recipeOf('ring-8')) });
    const lead = firstSound(heard) - firstSound(rendered);
    const difference = residue(
      heard.map((x) => x.subarray(lead)),
      rendered.map((x) => x.subarray(0, x.length - lead)),
    );
    return { difference, peak: Math.max(...heard.map(peakOf)) };
  }
  return { ...live, hear, stretches, take, compare, lines, act: (action) => live.obey({ kind: 'act', action }) };
}
