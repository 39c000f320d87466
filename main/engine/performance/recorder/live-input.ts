import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../../../core/base/input-error';
import type { DeviceName } from '../../../../core/base/live-choices';
import { quoted } from '../../../../core/base/text/wording';
import { openDeviceInput } from '../../../../native-audio/devices/device-input';
import type { InputFormat } from '../../../../native-audio/devices/device-messages';
import { startDeviceProcess } from '../../../../native-audio/devices/device-process';
import { DEVICE_SCRIPT } from '../../device-script';

const RETRY_MS = 1000;

export interface InputChoice {
  device: DeviceName;
  format: InputFormat;
}

/** An input that is opened again, for as long as it takes, if it is unplugged. */
export class LiveInput {
  private closeDevice = (): void => {};
  private closed = false;

  constructor(
    private readonly choice: InputChoice,
    private readonly samples: (block: Float32Array) => void,
    private readonly warn: (message: string) => void,
  ) {}

  async open(): Promise<void> {
    const listener = { samples: this.samples, lost: () => void this.recover() };
    const child = startDeviceProcess(DEVICE_SCRIPT);
    this.closeDevice = () => void child.kill('SIGKILL');
    this.closeDevice = await openDeviceInput(child, this.choice, listener);
  }

  close(): void {
    this.closed = true;
    this.closeDevice();
  }

  private async recover(): Promise<void> {
    this.warn(`The input ${quoted(this.choice.device.name)} has gone. It will be heard again when it comes back.`);
    for (await sleep(RETRY_MS); !this.closed; await sleep(RETRY_MS)) {
      try {
        return await this.open();
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
  }
}
