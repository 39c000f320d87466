import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { soundEvent } from '../../../../core/events/sound-event';
import { outlineOf } from '../../../../core/performance/gesture-piece';
import { takeHeading } from '../../../../core/performance/take-piece';
import { pieceOfClip } from '../../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../../core/piece/piece-schema';
import { journalPassages } from '../../../../core/performance/take-journal';
import { TakeWriter } from '../../../../main/engine/performance/recorder/take-writer';
import { loadInput } from '../../../../main/material/pieces/load-input';
import { textOf } from '../../../formats/examples';
import { folder } from '../../../rigs/command-line';

test('a finished take has the mix that its journal would have left', () => {
  const path = join(folder, 'take.spindrift');
  const lines = textOf('take-2.jsonl').split('\n');
  const { format, version, ...heading } = JSON.parse(lines[0]);
  const writer = new TakeWriter(path, heading);
  for (const passage of journalPassages(lines)) writer.add(passage);
  const left = loadInput(path);
  expect(writer.finish().events).toBe(2);
  expect(loadInput(path)).toEqual(left);
  expect(left.master.lanes.gain.at(-1).value).toBe(0.25);
});

test('the clips that were played are written beside the take, with their sounds named from there', () => {
  const path = join(folder, 'night.spindrift');
  const sound = join(folder, 'bed.wav');
  const clip = { ...PLACEMENT_DEFAULTS, id: 'clip-1', kind: 'sound', sound };
  const piece = pieceOfClip(clip);
  const writer = new TakeWriter(path, takeHeading(piece), outlineOf(piece));
  const entries = [{ kind: 'event', id: 1, clip: clip.id, event: soundEvent({ time: 2, sound }), end: 3 }];
  writer.add({ time: 3, entries, playings: [{ id: clip.id, clip: { ...clip, start: 2 } }] });
  writer.finish();
  const { clips } = JSON.parse(readFileSync(join(folder, 'night.gestures.spindrift'), 'utf8'));
  expect(clips).toMatchObject([{ sound: 'bed.wav', start: 2 }]);
  expect(loadInput(path).clips.map(({ kind }) => kind)).toEqual(['events']);
});
