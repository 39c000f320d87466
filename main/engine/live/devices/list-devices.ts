import type { AudioDevice } from '../../../../core/base/live-choices';
import { listDevicesWith } from '../../../../native-audio/devices/device-process';
import { DEVICE_SCRIPT } from '../../device-script';
import { withServerLimits } from './sound-server';

/** The devices as they are now. On ALSA, one that a program has to itself is missing from the list. */
export async function listDevices(): Promise<AudioDevice[]> {
  return withServerLimits(await listDevicesWith(DEVICE_SCRIPT));
}
