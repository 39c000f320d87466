/** Sets and their pieces, on disk. */
import { mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from './command-line';

/** It plays one of the palette's sounds over and over, for so long. */
export const bed = (duration: number, fields = {}, clip = {}) => ({
  format: 'spindrift-piece',
  version: 3,
  clips: [{ id: 'bed', sound: 'palette:wood', loop: true, gain: 0.2, duration, ...clip }],
  ...fields,
});

const PIECES = { long: bed(600, { markers: [{ time: 500, name: 'II' }] }), short: bed(0.1) };

/** In a new folder, beside the pieces `long` and `short` and any others. A cue names its piece without the extension. */
export function writeSet(cues, { pieces = {}, ...fields } = {}) {
  const place = mkdtempSync(join(folder, 'set-'));
  for (const [name, piece] of Object.entries({ ...PIECES, ...pieces })) {
    writeFileSync(join(place, `${name}.spindrift`), JSON.stringify(piece));
  }
  const path = join(place, 'night.spindriftset');
  const named = cues.map((cue) => (cue.piece ? { ...cue, piece: `${cue.piece}.spindrift` } : cue));
  writeFileSync(path, JSON.stringify({ format: 'spindrift-set', version: 1, cues: named, ...fields }));
  return { place, path };
}
