/** `check`: the set, and the device and ports that `play` would open with the same options. */
import { resolve } from 'node:path';
import { InputError } from '../../../../core/base/input-error';
import { LOOPBACK } from '../../../../core/base/live-choices';
import { toGain } from '../../../../core/base/units';
import { cueLabel } from '../../../../core/set/cue-words';
import { playsPiece, type CueSet } from '../../../../core/set/set';
import { describeFigures, verdictOf, type SetCheck } from '../../../../core/set/set-check';
import { serveOsc, typedPeer } from '../../../control/osc-server';
import { listDevices } from '../../../engine/live/devices/list-devices';
import { DEFAULT_AUDIO_SETTINGS } from '../../../io/settings/audio-settings';
import { inputPath } from '../../../material/pieces/presets';
import { isSetFile, loadSet } from '../../../material/pieces/set-file';
import { checkSet } from '../../../outputs/check/check-set';
import { chosenSpatialiser } from '../options/layout-options';
import { clearProgress, printable, progressReporter } from '../terminal';
import { midiChoices } from './midi-choices';
import { chooseHall } from './hall';
import { chosenInput, hasPlayer } from './perform';
import type { PlayOptions } from './play-input';

export type CheckOptions = PlayOptions & { json?: boolean };

function checkText(set: CueSet, check: SetCheck): string {
  const found = (number?: number): string[] =>
    check.findings.filter(({ cue }) => cue === number).map(({ kind, text }) => `${kind}: ${text}`);
  const cues = set.cues.flatMap((cue, index) => {
    const figures = check.cues.find((it) => it.cue === index + 1);
    const heading = `${cueLabel(cue, index)}: ${figures ? describeFigures(figures) : playsPiece(cue) ? 'cannot be played' : 'a snapshot'}`;
    return [heading, ...found(index + 1).map((line) => `  ${line}`)];
  });
  return [...found(), ...cues, verdictOf(check)].join('\n');
}

export async function checkConcert(input: string, options: CheckOptions, sampleRateGiven: boolean): Promise<void> {
  // It refuses an option that lacks the one that it needs.
  hasPlayer(options);
  const set = isSetFile(input) ? loadSet(input) : { cues: [{ piece: resolve(inputPath(input)) }] };
  const { midi, oscPort, oscAddress = LOOPBACK, oscSend = [], inputDevice } = options;
  const equipment: string[] = [];
  async function attempt<Result>(look: () => Promise<Result>): Promise<Result | undefined> {
    try {
      return await look();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return void equipment.push(error.message);
    }
  }
  const hall = await attempt(() => chooseHall(options, sampleRateGiven));
  if (hall?.shortfall) equipment.push(hall.shortfall);
  const { sampleRate } = hall ?? options;
  const { recipe } = hall?.venue ?? chosenSpatialiser({ ...options, live: true });
  if (inputDevice !== undefined) {
    await attempt(async () => chosenInput(hall?.devices ?? (await listDevices()), options, sampleRate));
  }
  await attempt(() => midiChoices(options));
  if (oscPort !== undefined) {
    await attempt(async () => (await serveOsc(oscPort, oscAddress, { onMessage() {}, onMalformed() {} })).close());
    for (const typed of oscSend) await attempt(async () => typedPeer(typed, { address: oscAddress, port: oscPort }));
  }
  const check = await checkSet({
    set,
    recipe,
    sampleRate,
    blockFrames: hall?.blockFrames ?? options.buffer ?? DEFAULT_AUDIO_SETTINGS.buffer,
    level: toGain(options.level),
    equipment,
    hasMidi: midi !== undefined,
    hasInput: inputDevice !== undefined,
    onProgress: progressReporter('Checking'),
  });
  clearProgress();
  console.log(options.json ? JSON.stringify(check, null, 2) : printable(checkText(set, check)));
  if (check.findings.some(({ kind }) => kind === 'fault')) process.exitCode = 1;
}
