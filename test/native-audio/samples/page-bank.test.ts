import { soundEvent } from '../../../core/events/sound-event';
import { loadKernels } from '../../../main/io/files/kernels';
import { createLocalStore, createWideProcessor } from '../../../main/material/sounds/local-store';
import { Mixer } from '../../../native-audio/mixer/mixer';
import { createPageBank } from '../../../native-audio/samples/page-bank';
import { TableUses } from '../../../native-audio/samples/table-uses';
import { mix, MONO, noise, residue, sound } from '../rig';

const SOUNDS = { a: sound(noise(48_000)), b: sound(noise(48_000, 2)) };
const eventsOf = (fields) => fields.map((event) => soundEvent({ time: 0, sound: 'a', rate: 0.9, ...event }));

function usesOf(events) {
  const uses = new TableUses();
  for (const event of events) uses.add(event, SOUNDS[event.sound], ((event.length ?? 1) * 48_000) / event.rate, 48_000);
  return uses;
}

test('what is read often and soon again is kept, the most read first, and only the part that is read', () => {
  const kept = (fields) => usesOf(eventsOf(fields)).worthKeeping();
  expect(kept([{}])).toEqual([]);
  expect(kept([{}, { time: 100 }, { time: 200 }])).toEqual([]);
  const grains = Array(9).fill({ sound: 'b', offset: 0.5, length: 0.05 });
  expect(kept([{}, {}, {}, ...grains])).toMatchObject([
    { sound: 'b', firstPage: 5, pages: 2 },
    { sound: 'a', firstPage: 0, pages: 12 },
  ]);
});

test.each([100, 5])(
  'two mixers that share a bank of %i pages make each of those once, and sound as one alone does',
  (pages) => {
    const events = eventsOf([{}, { time: 0.01 }, { time: 0.02, rate: 0.7 }]);
    const bank = createPageBank(usesOf(events).worthKeeping(), pages, 32 << 20);
    const made = [0, 0];
    const heard = made.map((_, thread) => {
      const reader = () => ({ ...SOUNDS.a, read: (...args) => (made[thread]++, SOUNDS.a.read(...args)) });
      const processor = createWideProcessor(loadKernels(), bank);
      const store = createLocalStore(processor, { file: () => SOUNDS.a, reader }, 1 << 22, bank);
      const mixer = new Mixer({ processor, store, spatialiser: MONO, sampleRate: 48_000, blockFrames: 60_000 });
      for (const event of events) mixer.add(event);
      mixer.mix(60_000);
      return mixer.output.samples[0].subarray(0, 60_000);
    });
    expect(made).toEqual([12, Math.max(0, 12 - pages)]);
    for (const samples of heard) expect(residue([samples], mix(SOUNDS, events, 60_000))).toBe(0);
  },
);

test('a voice reads straight through a bank’s pages, and over the blocks that another thread mixes', () => {
  const sounds = { a: sound(noise(200_000)) };
  const events = eventsOf([0.31, 1, 1.1, 1.9].flatMap((rate) => [{ rate }, { rate, time: 0.5 }]));
  const uses = new TableUses();
  for (const event of events) uses.add(event, sounds.a, 200_000 / event.rate, 48_000);
  const bank = createPageBank(uses.worthKeeping(), 1000, 32 << 20);
  const [block, frames] = [8192, 80 * 8192];
  const heard = new Float32Array(frames);
  for (const thread of [0, 1]) {
    const processor = createWideProcessor(loadKernels(), bank);
    const store = createLocalStore(processor, { file: () => sounds.a, reader: () => sounds.a }, 1 << 22, bank);
    const mixer = new Mixer({ processor, store, spatialiser: MONO, sampleRate: 48_000, blockFrames: block });
    for (const event of events) mixer.add(event);
    for (let start = thread * block; start < frames; start += 2 * block) {
      mixer.skipTo(start);
      mixer.mix(block);
      heard.set(mixer.output.samples[0].subarray(0, block), start);
    }
    expect(store.page(store.table('a', undefined, 16), 0).run).toBe(32);
  }
  expect(residue([heard], mix(sounds, events, frames))).toBe(0);
});
