/** The onset detector on real hits that are mixed at known times. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom } from '../../core/base/random/random';
import { toGain, type Seconds } from '../../core/base/units';
import { Understander } from '../../core/composers/mashup/understanding';
import { openSoundFile } from '../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../main/io/sound-files/read-frames';
import { RECORDINGS } from '../job';

const RATE = 44_100;
const HITS = 500;
const TOLERANCE: Seconds = 0.05;
const CASES = [
  { name: 'hits 0.15 to 0.7 s apart', gaps: [0.15, 0.7] },
  { name: 'hits 0.08 to 0.25 s apart', gaps: [0.08, 0.25] },
  { name: 'hits 0.15 to 0.7 s apart, over a drone', gaps: [0.15, 0.7], bed: 'ambi_drone.flac' },
];

async function samplesOf(name: string): Promise<Float32Array> {
  const file = await openSoundFile(join(RECORDINGS, name));
  const samples = new Float32Array(file.sampleRate === RATE ? file.frames : 0);
  readFrames(file, 0, samples);
  return samples;
}

/** Each true onset may be claimed once. */
function score(truth: Seconds[], found: Seconds[]): string {
  const left = new Set(found);
  const right = truth.filter((time) => left.delete([...left].find((at) => Math.abs(at - time) <= TOLERANCE) ?? NaN));
  const [precision, recall] = [right.length / found.length, right.length / truth.length];
  const figures = { precision, recall, 'F-measure': (2 * precision * recall) / (precision + recall) };
  return Object.entries(figures)
    .map(([name, value]) => `${name} ${value.toFixed(3)}`)
    .join(', ');
}

export async function benchOnsets(): Promise<void> {
  const names = readdirSync(RECORDINGS).filter((name) => /^(drum_(?!roll)|bd_|sn_)/.test(name));
  const hits = (await Promise.all(names.map(samplesOf))).filter(({ length }) => length > 0);
  console.log(`${HITS} hits drawn from ${hits.length} recordings, at levels over a range of 18 dB`);
  for (const { name, gaps, bed } of CASES) {
    const random = createRandom(1, name);
    const mix = new Float32Array(Math.ceil((HITS * gaps[1] + 10) * RATE));
    const truth: Seconds[] = [];
    for (let time = 1; truth.length < HITS; time += gaps[0] + random.uniform() * (gaps[1] - gaps[0])) {
      const [hit, gain] = [hits[Math.floor(random.uniform() * hits.length)], toGain(-6 - 18 * random.uniform())];
      hit.forEach((sample, i) => (mix[Math.round(time * RATE) + i] += gain * sample));
      truth.push(time);
    }
    const played = mix.subarray(0, Math.round((truth[HITS - 1] + 2) * RATE));
    const under = bed === undefined ? undefined : await samplesOf(bed);
    if (under) played.forEach((sample, i) => (played[i] = sample + toGain(-12) * under[i % under.length]));
    const understander = new Understander(RATE, 0.5);
    understander.push(played);
    console.log(`${name}: ${score(truth, understander.finish().onsets)}`);
  }
}
