import { join } from 'node:path';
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
