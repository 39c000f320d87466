/** 200 moving sources in four reverberant zones on the 16-loudspeaker dome, and the acoustics of the rooms. */
import { linkSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { WaveFile } from 'wavefile';
import { createRandom } from '../core/base/random/random';
import type { Seconds } from '../core/base/units';
import { soundEvent } from '../core/events/sound-event';
import { createSpatialiser, layoutRecipe } from '../core/space/recipe';
import { prepareInput } from '../main/hosts/cli/options/input-options';
import { loadKernels } from '../main/io/files/kernels';
import { shippedPath } from '../main/io/files/package-root';
import { createWideProcessor } from '../main/material/sounds/local-store';
import type { SoundShelf } from '../main/material/sounds/sound-shelf';
import { Master } from '../native-audio/master/master';
import { OutputLevel } from '../native-audio/master/output-level';
import { Mixer } from '../native-audio/mixer/mixer';
import { PageMaker } from '../native-audio/samples/page-maker';
import { SampleStore } from '../native-audio/samples/sample-store';
import { DOME, OUTPUT, SAMPLE_RATE } from './job';
import { peakMemory } from './measure';
import { decayTime, echoDensity, octaveOf, worstCorrelation } from './room-acoustics';

const SOURCES = 200;
const BLOCK_FRAMES = 256;
const WARM_UP: Seconds = 5;
const MEASURED: Seconds = 20;
/** Each source streams a recording of its own, of this length, so that no page serves two. */
const RECORDING: Seconds = 120;
/** As when playing live. */
const CACHE_BYTES = 512 << 20;

function writeSound(path: string, sampleRate: number, samples: Int16Array): void {
  const wave = new WaveFile();
  wave.fromScratch(1, sampleRate, '16', samples);
  writeFileSync(path, wave.toBuffer());
}

/** The zones are the quarters of a square of 40 m. The listener walks round all of them, and hears every source. */
function writeScene(folder: string, doppler: boolean): string {
  const corners = [-1, 1].flatMap((x) => [-x, x].map((y) => [x, y]));
  const zones = corners.map(([x, y], index) => ({
    id: `zone ${index + 1}`,
    box: { min: [10 * x - 10, 10 * y - 10, 0], max: [10 * x + 10, 10 * y + 10, 10] },
    acoustics: { reverb: 0.4, decay: 0.8 * 2 ** index, damping: 0.5, resonance: 0.3 },
    walls: { gain: 0.7, cutoff: 2000 },
  }));
  const random = createRandom(7);
  const sources = Array.from({ length: SOURCES }, (_, index) => {
    const [x, y] = corners[index % corners.length];
    const place = (): number[] => [x * 20 * random.uniform(), y * 20 * random.uniform(), 8 * random.uniform()];
    const path = [0, 4, 8, 12].map((time) => ({ time, position: place() }));
    const atoms = [{ sound: `${index}.wav` }];
    return { id: `source ${index + 1}`, kind: 'moving', path, end: 'bounce', atoms, amplitude: 0.1, size: 1 };
  });
  const path = [...corners, corners[0]].map(([x, y], index) => ({ time: 10 * index, position: [6 * x, 6 * y, 1.6] }));
  const scene = { zones, sources, walk: { path, end: 'loop' } };
  const clip = { generator: 'soundscape', settings: { scene, doppler, air: true, listener: { radius: 100 } } };
  const file = join(folder, 'scene.spindrift');
  writeFileSync(file, JSON.stringify({ format: 'spindrift-piece', version: 1, clips: [clip] }));
  return file;
}

function createEngine(shelf: SoundShelf): {
  mixer: Mixer;
  master: Master;
  level: OutputLevel;
  paging: { time: Seconds };
} {
  const processor = createWideProcessor(loadKernels());
  const format = { sampleRate: SAMPLE_RATE, blockFrames: BLOCK_FRAMES };
  const maker = new PageMaker(processor);
  const paging = { time: 0 };
  const store = new SampleStore(processor.heap, CACHE_BYTES, {
    shape: (sound) => shelf.file(sound),
    fill(page) {
      const began = processorTime();
      maker.make(shelf.reader(page.table.sound), page.table.channel, page.table.band, page.index, page.floats);
      page.ready = true;
      paging.time += processorTime() - began;
    },
  });
  const mixer = new Mixer({ processor, store, spatialiser: createSpatialiser(layoutRecipe(DOME, 'vbap')), ...format });
  const output = { ...format, channels: mixer.output.channels };
  const level = new OutputLevel(processor, output);
  level.set(new Array<number>(output.channels).fill(1), true);
  return { mixer, paging, level, master: new Master(processor, output) };
}

function processorTime(): Seconds {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** As a percentage of one core. Live, the pages of the recording are read and filtered on a thread of their own. */
async function liveLoad(piece: string): Promise<Record<string, number>> {
  const { shelf, events } = await prepareInput(piece, { seconds: 2 * (WARM_UP + MEASURED) });
  const { mixer, master, level, paging } = createEngine(shelf);
  const stream = events();
  function play(seconds: Seconds): number {
    const began = processorTime();
    for (const end = mixer.clock + seconds * SAMPLE_RATE; mixer.clock < end;) {
      for (let event; (event = stream.next((mixer.clock + BLOCK_FRAMES) / SAMPLE_RATE));) mixer.add(event);
      mixer.mix(BLOCK_FRAMES);
      master.clear();
      master.add(mixer.output);
      level.process(master.finish());
    }
    return processorTime() - began;
  }
  play(WARM_UP);
  paging.time = 0;
  const all = play(MEASURED);
  const share = (time: Seconds): number => +((100 * time) / MEASURED).toFixed(1);
  const { count: rooms } = mixer.rooms;
  return { 'generator and mixer': share(all - paging.time), pages: share(paging.time), 'in all': share(all), rooms };
}

async function roomFigures(folder: string): Promise<Record<string, Record<string, number>>> {
  writeSound(join(folder, 'click.wav'), SAMPLE_RATE, Int16Array.of(32_767));
  writeFileSync(join(folder, 'click.csv'), 'time,file\n0,click.wav');
  const { shelf, events } = await prepareInput(join(folder, 'click.csv'), {});
  const click = soundEvent({ time: 0, sound: events().next(Infinity)?.sound ?? '' });
  const table: Record<string, Record<string, number>> = {};
  for (const [decay, size, damping] of [
    [0.5, 4, 0],
    [2, 15, 0],
    [2, 15, 0.5],
    [2, 15, 1],
    [8, 50, 0.5],
  ]) {
    const { mixer } = createEngine(shelf);
    const settings = `decay=${decay}&size=${size}&damping=${damping}`;
    mixer.add({ ...click, bus: `room:?${settings}`, path: [{ ...click, gain: 0, send: 1 }] });
    const blocks = Math.ceil((1.2 * decay * SAMPLE_RATE) / BLOCK_FRAMES);
    const channels = mixer.output.samples.map(() => new Float32Array(blocks * BLOCK_FRAMES));
    const times = Array.from({ length: blocks }, (_, block) => {
      const began = performance.now();
      mixer.mix(BLOCK_FRAMES);
      const took = performance.now() - began;
      channels.forEach((to, i) => to.set(mixer.output.samples[i].subarray(0, BLOCK_FRAMES), block * BLOCK_FRAMES));
      return took;
    });
    const row: Record<string, number> = (table[settings] = {});
    for (const centre of [125, 500, 1000, 4000, 8000]) {
      const band = channels.map((channel) => octaveOf(channel, centre, SAMPLE_RATE));
      row[`T30 ${centre}`] = +decayTime(band, SAMPLE_RATE).toFixed(2);
    }
    row.correlation = +worstCorrelation(channels).toFixed(2);
    for (const time of [0.05, 0.1]) {
      const sum = channels.reduce((total, channel) => total + echoDensity(channel, time, SAMPLE_RATE), 0);
      row[`density ${time} s`] = +(sum / channels.length).toFixed(2);
    }
    row['first block, ms'] = +times[0].toFixed(1);
  }
  return table;
}

function writeRecordings(folder: string, sampleRate: number): void {
  const random = createRandom(1);
  const samples = new Int16Array(RECORDING * sampleRate).map(() => 20_000 * (random.uniform() - 0.5));
  writeSound(join(folder, 'recording.wav'), sampleRate, samples);
  for (let index = 0; index < SOURCES; index++) {
    rmSync(join(folder, `${index}.wav`), { force: true });
    linkSync(join(folder, 'recording.wav'), join(folder, `${index}.wav`));
  }
}

export async function benchSoundscape(folder: string): Promise<void> {
  const table: Record<string, Record<string, number>> = {};
  for (const sampleRate of [SAMPLE_RATE, 44_100]) {
    writeRecordings(folder, sampleRate);
    for (const doppler of [false, true]) {
      table[`${sampleRate} Hz${doppler ? ', Doppler' : ''}`] = await liveLoad(writeScene(folder, doppler));
    }
  }
  console.log(`${SOURCES} moving sources in four zones, on 16 channels, as a percentage of one core:`);
  console.table(table);
  console.table(await roomFigures(folder));
}

/** The same scene, rendered for a minute and for an hour. It takes a quarter of an hour, and 5.6 GB of disk. */
export async function benchSoundscapeMemory(folder: string): Promise<void> {
  writeRecordings(folder, SAMPLE_RATE);
  const render = [process.execPath, shippedPath('dist', 'cli.js'), 'render', writeScene(folder, false), '-o', OUTPUT];
  for (const duration of [60, 3600]) {
    const command = [...render, '--layout', 'dome-16', '--bits', '16', '--seconds', String(duration)];
    console.log(`Peak memory for ${duration} s: ${peakMemory({ folder }, command).toFixed(0)} MB.`);
  }
}
