import { quoted } from '../../../core/base/text/wording';
import { toGain } from '../../../core/base/units';
import type { CueSet } from '../../../core/set/set';
import type { SetCheck } from '../../../core/set/set-check';
import { describeAbsence, isNamed } from '../../engine/live/devices/choose-device';
import { listDevices } from '../../engine/live/devices/list-devices';
import { checkSet } from '../../outputs/check/check-set';
import type { Watch } from '../../outputs/export/export-job';
import { studioSpatialiser } from '../hall/studio-spatialiser';
import type { SoundOutput } from '../output/sound-output';
import type { Workbench } from '../workbench';

async function inputFault({ state }: Workbench): Promise<string | undefined> {
  const { input, inputChannel } = state.stage.choice;
  if (!input) return undefined;
  const device = (await listDevices()).find((found) => isNamed(found, input) && found.inputs > 0);
  if (!device) return describeAbsence(input);
  return inputChannel > device.inputs ? `${quoted(device.name)} has no input ${inputChannel}.` : undefined;
}

/** Checks a set against the studio's layout, device and ports as they stand. */
export async function checkInStudio(
  bench: Workbench,
  output: SoundOutput,
  set: CueSet,
  watch: Watch,
): Promise<SetCheck> {
  await output.connect();
  const { audio, controllers, stage, masterLevel } = bench.state;
  const { sampleRate, buffer } = audio.choice;
  const device = audio.problem ?? (audio.device ? audio.monitoring?.notice : 'No audio device is chosen.');
  const equipment = [device, ...controllers.map(({ problem }) => problem), await inputFault(bench)].flatMap(
    (fault) => fault ?? [],
  );
  return checkSet({
    set,
    recipe: studioSpatialiser(bench, sampleRate).recipe,
    sampleRate,
    blockFrames: buffer,
    level: toGain(masterLevel),
    equipment,
    hasMidi: controllers.some(({ port }) => port !== null),
    hasInput: stage.choice.input !== null,
    ...watch,
  });
}
