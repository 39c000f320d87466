/** Early reflections beside IEM's RoomEncoder (Debian's iem-plugin-suite-vst): where and when they come, and what they cost. */

import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { samplePeak } from '../core/base/signal/peak';
import { SPEED_OF_SOUND, toDecibels, type Gain, type Seconds } from '../core/base/units';
import { toPosition, toVector, type Vector } from '../core/space/coordinates';
import { wallGain } from '../core/space/mirror-images';
import { angleBetween, unit } from '../core/space/vectors';
import { shippedPath } from '../main/io/files/package-root';
import { evenly, SAMPLE_RATE, SOURCE, writeSource } from './job';
import { median, processorTime, readOutput, timeProcess } from './measure';
import { renderCommand } from './peers/spindrift';

const PLUGIN = process.env.SPINDRIFT_ROOM_ENCODER ?? '/usr/lib/x86_64-linux-gnu/iem-plugin-suite/vst/libRoomEncoder.so';

/** In this box, the source's 24 reflections of the first two orders all come apart. */
const BOX = { width: 16, depth: 28, height: 8, order: 2 };
const SOURCE_PLACE: Vector = [3.5, -4, -1.5];
const DECAY: Seconds = 1.5;
const PULSE = Float32Array.from({ length: 16 }, (_, i) => Math.sin((Math.PI * i) / 16) ** 2 / 2);
const SECONDS = 30;

interface Arrival {
  time: Seconds;
  gain: Gain;
  direction: Vector;
}

function roomEncoder<Answer>(folder: string, job: object): Answer {
  const wallDecibels = +toDecibels(wallGain([BOX.width, BOX.depth, BOX.height], DECAY)).toFixed(2);
  writeFileSync(join(folder, 'room.json'), JSON.stringify({ box: BOX, reflections: 24, wallDecibels, ...job }));
  const command = [shippedPath('bench', 'peers', 'iem-room.py'), PLUGIN, join(folder, 'room.json')];
  return JSON.parse(execFileSync('/usr/bin/python3', command, { encoding: 'utf8', maxBuffer: 1 << 26 })) as Answer;
}

/** A clip for each source, so that each has all its reflections. */
function roomPiece(folder: string, places: Vector[], flags: string[]): string[] {
  const rooms = [{ name: 'box', decay: DECAY, tail: 0, reflections: BOX }];
  const clips = places.map((place) => ({ sound: SOURCE, ...toPosition(place) }));
  return renderCommand(folder, { rooms, tracks: [{ room: 'box', send: 1 }], clips }, flags);
}

/** From W, Y, Z and X. Times and gains are against the first. */
function arrivals([w, y, z, x]: ArrayLike<number>[]): Arrival[] {
  const found: Arrival[] = [];
  const floor = samplePeak(Float32Array.from(w)) / 1000;
  for (let first = 0, last = 0; first < w.length; first = ++last) {
    if (w[first] <= floor) continue;
    while (w[last] > floor) last++;
    const frames = Array.from({ length: last - first + 8 }, (_, i) => first - 4 + i);
    const sum = (value: (frame: number) => number): number =>
      frames.reduce((all, frame) => all + (value(frame) || 0), 0);
    const gain = sum((i) => w[i]);
    const direction = unit([-sum((i) => y[i]), sum((i) => x[i]), sum((i) => z[i])]);
    found.push({ time: sum((i) => i * w[i]) / gain / SAMPLE_RATE, gain, direction });
  }
  return found.map(({ time, gain, direction }) => ({
    time: time - found[0].time,
    gain: gain / found[0].gain,
    direction,
  }));
}

async function compare(folder: string): Promise<void> {
  writeSource(folder, SOURCE, SAMPLE_RATE, Float32Array.of(...PULSE, ...new Float32Array(100)));
  timeProcess({ folder }, roomPiece(folder, [SOURCE_PLACE], ['--layout', 'ambix', '--order', '1', '--bits', '32f']));
  const ours = arrivals(await readOutput({ folder }, 0, SAMPLE_RATE / 4));
  const response = roomEncoder<number[][]>(folder, { sources: [SOURCE_PLACE], order: 1 });
  const theirs = arrivals(
    response.map((channel) =>
      channel.map((_, i) => PULSE.reduce((sum, tap, k) => sum + tap * (channel[i - k] ?? 0), 0)),
    ),
  );
  console.log(`Reflections found: ${ours.length - 1} of ours, and ${theirs.length - 1} of RoomEncoder's.`);
  const pairs = ours.slice(1, theirs.length).map((our, index) => [our, theirs[index + 1]]);
  const worst = (apart: (our: Arrival, their: Arrival) => number): number =>
    +Math.max(...pairs.map(([our, their]) => Math.abs(apart(our, their)))).toFixed(3);
  const pace = median(pairs.map(([our, their]) => our.time / their.time));
  console.table({
    'worst direction, °': worst((our, their) => angleBetween(our.direction, their.direction)),
    'worst level, dB': worst((our, their) => toDecibels(our.gain / their.gain)),
    'its speed of sound, m/s': +(SPEED_OF_SOUND * pace).toFixed(1),
    'worst time after that, ms': worst((our, their) => 1000 * (our.time - pace * their.time)),
  });
}

export async function benchReflections(folder: string): Promise<void> {
  if (!existsSync(PLUGIN)) return console.log(`Reflections are left out, since there is no ${PLUGIN}.`);
  await compare(folder);
  const noise = Float32Array.from(
    { length: SECONDS * SAMPLE_RATE },
    (_, i) => 0.02 * (evenly(i * i, Math.SQRT2) - 0.5),
  );
  writeSource(folder, SOURCE, SAMPLE_RATE, noise);
  console.log(`Processor time for ${SECONDS} s of still sources with 24 reflections each, in third-order ambisonics:`);
  console.table(
    [1, 8, 32].map((sources) => {
      const places = Array.from({ length: sources }, (_, i): Vector => toVector({ azimuth: 47 * i, elevation: 15 }, 3));
      const ours = processorTime({ folder }, roomPiece(folder, places, ['--layout', 'ambix', '--order', '3']));
      const theirs = roomEncoder<Seconds>(folder, { sources: places, order: 3, seconds: SECONDS });
      const row = {
        'Spindrift, whole process, s': ours,
        'RoomEncoder, processing alone, s': theirs,
        ratio: theirs / ours,
      };
      return { sources, ...Object.fromEntries(Object.entries(row).map(([name, value]) => [name, +value.toFixed(2)])) };
    }),
  );
}
