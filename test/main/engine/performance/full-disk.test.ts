import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LiveEar } from '../../../../main/engine/performance/recorder/ears';
import { Recorder } from '../../../../main/engine/performance/recorder/recorder';
import { noise } from '../../../native-audio/rig';
import { folder } from '../../../rigs/command-line';

let mockIsFull = false;
jest.mock('../../../../main/io/files/write-fully', () => ({
  writeFully(...args) {
    if (mockIsFull) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    jest.requireActual('../../../../main/io/files/write-fully').writeFully(...args);
  },
}));
jest.mock('../../../../core/sounds/listening/ear', () => ({
  Ear: class {
    push = (samples) => [{ kind: 'sound', entry: { offset: 0, length: samples[0] } }];
  },
}));

test('while the disk is full the input is still listened to, and afterwards its sounds and its file are whole', () => {
  const sound = join(folder, 'input.wav');
  const input = { sound, descriptor: openSync(sound, 'w+'), kept: true, sampleRate: 48_000 };
  const [told, reports] = [[], []];
  const recorder = new Recorder(
    { input },
    (message) => told.push(...message.heard),
    (report) => reports.push(report),
  );
  const listened = jest.spyOn(LiveEar.prototype, 'push');
  recorder.obey({ kind: 'listen', ear: 1, settings: {} });
  recorder.obey({ kind: 'passage', passage: { time: 0, entries: [] } });
  // Each second begins with the time at which the ear is to say that its sound ends.
  const seconds = [0, 1, 2, 3].map((second) => noise(48_000, second + 1).fill(second + 0.5, 0, 1));
  const counts = seconds.map((samples, second) => {
    mockIsFull = second === 1 || second === 2;
    recorder.hear(samples);
    return told.length;
  });
  recorder.finish();
  closeSync(input.descriptor);
  expect([listened.mock.calls.length, counts]).toEqual([4, [1, 1, 1, 4]]);
  expect(reports.filter(({ kind }) => kind === 'fault')).toHaveLength(1);
  const whole = Buffer.concat(seconds.map(({ buffer }) => Buffer.from(buffer)));
  expect(readFileSync(sound).subarray(-whole.length).equals(whole)).toBe(true);
});
