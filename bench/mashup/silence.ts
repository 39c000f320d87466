/** The longest silence in the audio of an installation whose only source goes wrong. */
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { toGain, type Seconds } from '../../core/base/units';
import type { TimedAction } from '../../core/performance/actions';
import { rehearse } from '../../core/performance/rehearse';
import { mapSounds } from '../../core/piece/piece-sounds';
import { shippedPath } from '../../main/io/files/package-root';
import { openSoundFile } from '../../main/io/sound-files/open-sound-file';
import { readFrames } from '../../main/io/sound-files/read-frames';
import { savePiece } from '../../main/material/pieces/save';
import { SoundShelf } from '../../main/material/sounds/sound-shelf';
import { RECORDINGS } from '../job';
import { AWKWARD_NAMES, awkwardWav } from './awkward-sounds';
import { SimulatedStage } from './simulated-stage';
import { startStandIn } from './stand-in';

const SILENCE = toGain(-60);
const WINDOW: Seconds = 0.05;
export const TROUBLES = ['failing', 'hanging', 'rubbish', 'full quota'] as const;

/** The longest run of 50 ms windows in which every channel's RMS, without its offset from zero, is below -60 dBFS. */
export async function longestSilence(path: string): Promise<Seconds> {
  const file = await openSoundFile(path);
  const window = new Float32Array(Math.round(WINDOW * file.sampleRate));
  let [run, longest] = [0, 0];
  for (let start = 0; start + window.length <= file.frames; start += window.length) {
    let isHeard = false;
    for (let channel = 1; channel <= file.channels; channel++) {
      readFrames(file, start, window, channel);
      let [sum, squares] = [0, 0];
      for (const sample of window) [sum, squares] = [sum + sample, squares + sample * sample];
      isHeard ||= squares / window.length - (sum / window.length) ** 2 >= SILENCE ** 2;
    }
    run = isHeard ? 0 : run + WINDOW;
    longest = Math.max(longest, run);
  }
  return longest;
}

export interface Ordeal {
  trouble: (typeof TROUBLES)[number];
  files: readonly Buffer[];
  /** The service behaves until then. */
  troubleFrom: Seconds;
  seconds: Seconds;
  sampleRate: number;
}

export async function silenceUnder(parent: string, ordeal: Ordeal): Promise<{ silence: Seconds; state?: string }> {
  const { trouble, files, troubleFrom, seconds, sampleRate } = ordeal;
  const folder = mkdtempSync(join(parent, 'ordeal-'));
  const service = await startStandIn(files);
  const actions: TimedAction[] = [];
  // The downloads are gone by the time that the performance is rendered.
  const heard = new SoundShelf();
  const spare = (sound: string): string => join(folder, basename(sound));
  const stage = await SimulatedStage.open(
    {
      ...{ ...service.setup, folder: join(folder, 'repository'), seeds: ['rain'], patience: 0.1 },
      composition: { files: 2, renewal: 15 },
    },
    (action, { time, shelf }) => {
      actions.push({ time, action });
      for (const [sound, file] of shelf.files) {
        if (!heard.files.has(sound)) copyFileSync(sound, spare(sound));
        heard.files.set(sound, file);
      }
    },
  );
  const { mashup } = stage.installation;
  const serviceState = (): string | undefined =>
    mashup.repository.statuses().find(({ id }) => id === 'freesound')?.state;
  let state: string | undefined;
  /** The simulated time would leave any reply far behind, so it waits for those that are going to come. */
  async function runUntil(end: Seconds): Promise<void> {
    while (stage.time < end) {
      await stage.runUntil(stage.time + 1);
      while (service.behaviour !== 'hanging' && serviceState() === 'searching') await pause(5);
    }
  }
  try {
    await runUntil(troubleFrom);
    if (trouble === 'full quota') mashup.adjust(mashup.conductor.settings, { quotaMegabytes: 0 });
    else service.behaviour = trouble;
    await runUntil(seconds);
    state = serviceState();
  } finally {
    await stage.installation.close();
    service.close();
  }
  const [piece, output] = [join(folder, 'take.spindrift'), join(folder, 'take.wav')];
  savePiece(piece, mapSounds(rehearse(stage.piece, heard, actions, { seconds }), spare));
  const flags = ['--layout', 'stereo', '--sample-rate', `${sampleRate}`, '--to', `${seconds}`, '-o', output];
  const { status, stderr } = spawnSync(process.execPath, [shippedPath('dist', 'cli.js'), 'render', piece, ...flags]);
  if (status !== 0) throw new Error(`The render failed: ${stderr}`);
  return { silence: await longestSilence(output), state };
}

export async function benchMashupSilence(folder: string): Promise<void> {
  const names = readdirSync(RECORDINGS).filter((name, index) => name.endsWith('.flac') && index % 9 === 0);
  const materials = {
    recordings: names.map((name) => readFileSync(join(RECORDINGS, name))),
    'awkward sounds': AWKWARD_NAMES.map(awkwardWav),
  };
  console.log('The longest silence in 10 minutes, with trouble after the first');
  for (const trouble of TROUBLES) {
    for (const [material, files] of Object.entries(materials)) {
      const ordeal = { trouble, files, troubleFrom: 60, seconds: 600, sampleRate: 48_000 };
      console.log(`${trouble}, ${material}: ${(await silenceUnder(folder, ordeal)).silence.toFixed(2)} s`);
    }
  }
}
