/** How soon a control message is heard, with a crowd of voices sounding and a take being written. */
import { createSocket } from 'node:dgram';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createRandom } from '../core/base/random/random';
import { MidiParser } from '../core/control/midi/messages';
import { pieceFromDocument, PIECE_FORMAT } from '../core/piece/piece-json';
import { pieceSounds } from '../core/piece/piece-sounds';
import { pointAt } from '../core/space/coordinates';
import { createSpatialiser, layoutRecipe } from '../core/space/recipe';
import { Controllers } from '../main/control/controllers';
import { LiveEngine } from '../main/engine/live/live-engine';
import { LivePerformance } from '../main/engine/live/live-performance';
import { BLOCKS_MIXED, FIRST_HEARD, type Probe } from '../main/engine/live/threads/probe';
import { openSounds } from '../main/material/sounds/open-sounds';
import { DOME, referenceJob, SAMPLE_RATE, SOURCE, SOURCE_SECONDS } from './job';

const BLOCK_FRAMES = 256;
const BLOCK_MS = (1000 * BLOCK_FRAMES) / SAMPLE_RATE;
const VOICES = 1000;
const TRIALS = 200;

export const fixed = (add: number, extent = 0): object => ({
  position: { add, mult: 0 },
  extent: { add: extent, mult: 0 },
});

/** The crowd is behind. In front are a clip for notes to fire, and a fine stream whose gain is 0. */
function stagePiece(sound: string): object {
  const front = { sound, azimuth: fixed(0), segment: { offset: 0.5, length: 0.02 } };
  const crowd = { sound, seconds: 3600, gain: 0.005, azimuth: fixed(180, 60), rate: fixed(0.8, 0.2) };
  const clips = [
    { id: 'note', generator: 'spray', muted: true, settings: { ...front, lengthIn: 'events', events: 1 } },
    { id: 'stream', generator: 'spray', settings: { ...front, seconds: 3600, gain: 0, delta: fixed(0.002) } },
    { id: 'crowd', generator: 'spray', settings: { ...crowd, delta: fixed(SOURCE_SECONDS / VOICES) } },
  ];
  return { format: PIECE_FORMAT, version: 2, clips };
}

export function frontChannel(): number {
  const { panner } = createSpatialiser(layoutRecipe(DOME, 'vbap'));
  const gains = new Float32Array(panner.channels);
  panner.pan(pointAt(0, 0), gains);
  return gains.indexOf(Math.max(...gains));
}

/** From just before `send` to the end of the first block that it is heard in. */
async function measure({ counts }: Probe, send: (trial: number) => void, undo?: () => void): Promise<object> {
  const random = createRandom(1);
  const blocks: number[] = [];
  for (let trial = 0; trial < TRIALS; trial++) {
    await sleep(100 + 2 * BLOCK_MS * random.uniform());
    Atomics.store(counts, FIRST_HEARD, 0);
    const before = Atomics.load(counts, BLOCKS_MIXED);
    send(trial);
    while (Atomics.load(counts, FIRST_HEARD) === 0) await sleep(1);
    blocks.push(Atomics.load(counts, FIRST_HEARD) - before);
    undo?.();
  }
  const within = (most: number): number => blocks.filter((count) => count <= most).length;
  return { 'in the first buffer': within(1), 'within two': within(2), of: TRIALS, worst: Math.max(...blocks) };
}

export async function benchStage(folder: string): Promise<void> {
  referenceJob(folder, 1);
  const piece = pieceFromDocument(stagePiece(join(folder, SOURCE)));
  const probe = { channel: frontChannel(), counts: new Int32Array(new SharedArrayBuffer(8)) };
  const format = { sampleRate: SAMPLE_RATE, channels: 16, blockFrames: BLOCK_FRAMES };
  const recipe = layoutRecipe(DOME, 'vbap');
  const engine = await LiveEngine.start({ format, recipe, watched: true, keepsAll: true, probe });
  const shelf = await openSounds(pieceSounds(piece));
  const live = await LivePerformance.begin(engine, {
    piece,
    shelf,
    staysOpen: true,
    take: join(folder, 'take.spindrift'),
  });
  const controllers = new Controllers(piece, {
    act: (action) => live.act(action),
    warn: console.warn,
    onMidiLink() {},
  });
  const { port, address } = await controllers.openOsc(0);
  const { toBuffer } = await import('osc-min');
  const phone = createSocket('udp4');
  const sendGain = (gain: number): void =>
    phone.send(toBuffer({ address: '/set/stream/gain', args: [gain] }), port, address);
  const parser = new MidiParser();
  const playNote = (trial: number): void => {
    const key = 48 + (trial % 25);
    for (const message of parser.read([0x90, key, 100, key, 0])) controllers.play(controllers.mapper.receive(message));
  };
  let voices = 0;
  engine.on('status', (status) => (voices = status.voices));
  await sleep(1000 * (SOURCE_SECONDS + 2));

  const rows = {
    'MIDI bytes fire a group': await measure(probe, playNote),
    'an OSC packet sets a gain': await measure(
      probe,
      () => sendGain(0.1),
      () => sendGain(0),
    ),
  };
  console.log(`Buffers of ${BLOCK_FRAMES} frames until a control message is heard, with ${voices} voices sounding:`);
  console.table(rows);
  phone.close();
  await Promise.all([controllers.close(), live.end(), engine.close()]);
}
