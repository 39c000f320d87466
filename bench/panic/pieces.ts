/** The large pieces. Each has a small clip, `clip-1`, for an ordinary edit to move. */
import { join } from 'node:path';
import { createRandom } from '../../core/base/random/random';
import { soundEvent } from '../../core/events/sound-event';
import { PIECE_FORMAT, pieceFromDocument } from '../../core/piece/piece-json';
import { savePiece } from '../../main/material/pieces/save';

export const [CLIPS, EVENTS] = [3000, 500_000];

const fixed = (add: number, extent = 0): object => ({ position: { add, mult: 0 }, extent: { add: extent, mult: 0 } });

function spray(start: number, track: number, events: number, delta: number): object {
  const settings = { sound: 'palette:wood', lengthIn: 'events', events, gain: 0.05, segment: { length: 0.05 } };
  return { start, track, generator: 'spray', settings: { ...settings, delta: fixed(delta), azimuth: fixed(0, 180) } };
}

function write(path: string, clips: object[]): string {
  savePiece(path, pieceFromDocument({ format: PIECE_FORMAT, version: 2, clips }));
  return path;
}

/** Of 100 events each, on 16 tracks. */
export function writeManyClips(folder: string): string {
  const clips = Array.from({ length: CLIPS }, (_, index) => spray(index, index % 16, 100, 0.05));
  return write(join(folder, 'clips.spindrift'), clips);
}

/** `clip-2` is frozen, and `clip-3` is a muted generator of as many events. */
export function writeManyEvents(folder: string): string {
  const { uniform } = createRandom(1);
  const events = Array.from({ length: EVENTS }, (_, index) => {
    const place = { azimuth: 360 * uniform() - 180, elevation: 60 * uniform() };
    return soundEvent({
      time: index / 140,
      sound: 'palette:wood',
      rate: 0.5 + uniform(),
      gain: 0.05,
      length: 0.05,
      ...place,
    });
  });
  const clips = [spray(0, 0, 100, 0.05), { track: 1, events }, { ...spray(0, 2, EVENTS, 1 / 140), muted: true }];
  return write(join(folder, 'events.spindrift'), clips);
}
