/** What a kill leaves. `npm run bench -- kills` does the killing. */
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdirSync, openSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pieceOfJournal } from '../../core/performance/take-journal';
import { pieceOfEvents } from '../../core/piece/piece-json';
import { InputRecording } from '../../main/engine/performance/recorder/input-recording';
import { writeFileAtomically } from '../../main/io/files/pending-file';
import { temporaryName } from '../../main/io/files/temporary-names';
import { fillFolder } from '../../main/outputs/export/staging-folder';
import { Recovery } from '../../main/studio/document/recovery';
import { CLI, env, folder, readChannels } from '../rigs/command-line';

test("a take's input opens before any of it has come, and then begins with its own first sample", async () => {
  const sound = join(folder, 'input.wav');
  const descriptor = openSync(sound, 'w+');
  const recording = new InputRecording({ sound, descriptor, kept: true, sampleRate: 48_000 });
  expect(await readChannels(sound)).toEqual([Float32Array.of(0)]);
  recording.add(Float32Array.of(0.5, 0.25));
  expect(await readChannels(sound)).toEqual([Float32Array.of(0.5, 0.25)]);
  closeSync(descriptor);
});

describe('a journal', () => {
  const heading = '{"format":"spindrift-take","version":1,"title":"","clips":[{"id":"a","name":""}]}';
  const [first, second, third] = [1, 2, 3].map((time) =>
    JSON.stringify({ time, entries: [{ kind: 'event', id: time, clip: 'a', event: { time, sound: 'a' }, end: time }] }),
  );
  const times = (...lines) => pieceOfJournal([heading, ...lines]).clips[0].events.map(({ time }) => time);

  test('opens wherever it was cut off, and with a hole of zeros', () => {
    for (let kept = 0; kept < second.length; kept++) expect(times(first, second.slice(0, kept))).toEqual([1]);
    expect(times(first, second.replace('event', '\0\0\0'), third)).toEqual([1, 3]);
  });

  test('loses no line to a slip of the hand', () => {
    expect(times(first, '', `${second}\r`, third)).toEqual([1, 2, 3]);
    expect(() => times(first, second.replace(/}$/, ',}'))).toThrow(/line 3: it is not valid JSON/);
    expect(() => times(first, second.slice(0, 20), third)).toThrow(/line 3: it is not valid JSON/);
    expect(() => times(first, second.replace('2', 'NaN'), third)).toThrow(/line 3: it is not valid JSON/);
  });
});

test.each([
  ['file', (place) => writeFileAtomically(join(place, 'new'), '')],
  ['folder', (place) => fillFolder(place, async (staging) => writeFileSync(join(staging, 'new'), ''))],
])(
  "writing a %s clears away what killed processes left beside it, and nothing of a living one's",
  async (name, write) => {
    const place = join(folder, name);
    const { pid } = spawnSync(process.execPath, ['--version']);
    const left = (target) => join(place, temporaryName(target).replace(`-${process.pid}-`, `-${pid}-`));
    const living = temporaryName('other');
    mkdirSync(join(left('unfinished'), 'sounds'), { recursive: true });
    for (const path of [left('take.spindrift'), join(place, living), join(place, 'mine.part')]) writeFileSync(path, '');
    await write(place);
    expect(readdirSync(place).sort()).toEqual([living, 'mine.part', 'new']);
  },
);

test('a recovery copy that a killed studio had only begun is cleared away', async () => {
  const { pid } = spawnSync(process.execPath, ['--version']);
  const root = join(folder, 'stubs', 'recovery');
  for (const [id, owner, version] of [
    ['dead', pid, 1],
    ['living', process.ppid, 1],
    ['newer', pid, 99],
    ['whole', pid, 1],
  ]) {
    const about = { format: 'spindrift-recovery', version, title: '', path: null, process: owner };
    writeFileAtomically(join(root, id, 'about.json'), JSON.stringify(about));
  }
  writeFileSync(join(root, 'whole', 'piece.spindrift'), '');
  const recovery = new Recovery(join(folder, 'stubs'));
  await recovery.keep({ piece: pieceOfEvents('', []), path: null });
  recovery.drop();
  expect(readdirSync(root).sort()).toEqual(['living', 'newer', 'whole']);
});

(process.platform === 'win32' ? test.skip : test)(
  'Ctrl-C is heard while a piece is being gone through',
  async () => {
    const clip = { generator: 'spray', offset: 4000, settings: { seconds: 4001, delta: { position: { add: 0.001 } } } };
    const piece = { format: 'spindrift-piece', version: 2, clips: Array(1000).fill(clip) };
    writeFileSync(join(folder, 'slow.spindrift'), JSON.stringify(piece));
    // The flag draws a warning, which shows that the program has started.
    const words = ['render', 'slow.spindrift', '--library', 'none', '--layout', 'stereo', '-o', 'slow.wav'];
    const child = spawn(process.execPath, [CLI, ...words], {
      cwd: folder,
      env,
      timeout: 20_000,
      killSignal: 'SIGKILL',
    });
    child.stderr.once('data', () => setTimeout(() => child.kill('SIGINT'), 300));
    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
  },
  30_000,
);
