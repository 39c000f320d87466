import { InputError } from '../../../core/base/input-error';
import type { AudioDevice } from '../../../core/base/live-choices';
import type { AudioChoice } from '../../../core/protocol/subjects/sound';
import { describeAbsence, rememberedDevice, typedDevice } from '../../engine/live/devices/choose-device';
import { listDevices } from '../../engine/live/devices/list-devices';
import { LiveEngine } from '../../engine/live/live-engine';
import type { Workbench } from '../workbench';
import { heardVenue, type HeardVenue } from './heard-venue';

/** Up to this many channels are opened though the layout has fewer, so that a change of layout needs no new start. */
const SPARE_CHANNELS = 32;
const SILENT_BLOCK = 1024;

export interface Started {
  engine: LiveEngine;
  venue: HeardVenue;
  device?: AudioDevice;
  /** The one that it began with, even while that is lost. */
  opened?: AudioDevice;
  /** Why there is no device, though one was wanted. */
  problem?: string;
}

async function findDevice({ device: wanted }: AudioChoice): Promise<AudioDevice | undefined> {
  if (wanted === 'none') return undefined;
  const devices = await listDevices();
  if (wanted === 'default') return typedDevice(devices, {});
  const device = rememberedDevice(devices, wanted);
  if (!device) throw new InputError(describeAbsence(wanted));
  return device;
}

async function startOn(bench: Workbench, device: AudioDevice | undefined, choice: AudioChoice): Promise<Started> {
  const venue = heardVenue(bench, device, choice);
  const channels = Math.min(device?.usableOutputs ?? Infinity, Math.max(venue.channels, SPARE_CHANNELS));
  const format = { sampleRate: choice.sampleRate, channels, blockFrames: device ? choice.buffer : SILENT_BLOCK };
  return {
    engine: await LiveEngine.start({ device, format, recipe: venue.recipe, watched: true, panicLine: bench.panicLine }),
    venue,
    device,
    opened: device,
  };
}

/** On the chosen device, or failing that in silence. */
export async function startEngine(bench: Workbench, choice: AudioChoice): Promise<Started> {
  try {
    return await startOn(bench, await findDevice(choice), choice);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const problem = error.message.replace(/^./, (first) => first.toUpperCase());
    return { ...(await startOn(bench, undefined, choice)), problem };
  }
}
