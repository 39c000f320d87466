import { setTimeout as pause } from 'node:timers/promises';
import { InputError } from '../../../../core/base/input-error';
import type { AudioDevice } from '../../../../core/base/live-choices';
import type { Frames } from '../../../../core/base/units';
import type { LiveEngine } from '../live-engine';
import { rememberedDevice } from './choose-device';
import { listDevices } from './list-devices';

const RETRY_MS = 1000;

/** Looks for the device that the engine has lost, for as long as that is wanted. Gives it once it plays again. */
export async function regainDevice(
  engine: LiveEngine,
  isWanted: () => boolean,
  buffer?: () => Frames,
): Promise<AudioDevice | undefined> {
  const { device: lost } = engine.setup;
  while (lost && isWanted()) {
    const devices = await listDevices().catch((error) => (error instanceof InputError ? [] : Promise.reject(error)));
    const device = rememberedDevice(devices, lost);
    if (device && isWanted() && (await engine.reopen(device, buffer?.())) === undefined) return device;
    await pause(RETRY_MS, undefined, { ref: false });
  }
  return undefined;
}
