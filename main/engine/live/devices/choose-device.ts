import { InputError } from '../../../../core/base/input-error';
import type { AudioDevice, DeviceName } from '../../../../core/base/live-choices';
import { likelyMeant, oneOf, quoted } from '../../../../core/base/text/wording';

type Side = 'input' | 'output';

export function isNamed(device: DeviceName, { hostApi, name }: DeviceName): boolean {
  return device.hostApi === hostApi && device.name === name;
}

export function outputsOf(devices: readonly AudioDevice[]): AudioDevice[] {
  return devices.filter(({ outputs }) => outputs > 0);
}

/** ALSA's names end in the card's number, which changes with the order in which things are plugged in. */
function withoutCardNumber({ hostApi, name }: DeviceName): DeviceName {
  return { hostApi, name: name.replace(/\(hw:\d+,/, '(hw:') };
}

/** Never another device in its place: a hall's piece must not come out of a laptop unasked. */
export function rememberedDevice(devices: readonly AudioDevice[], wanted: DeviceName): AudioDevice | undefined {
  const outputs = outputsOf(devices);
  return (
    outputs.find((device) => isNamed(device, wanted)) ??
    outputs.find((device) => isNamed(withoutCardNumber(device), withoutCardNumber(wanted)))
  );
}

export function describeAbsence({ hostApi, name }: DeviceName): string {
  return `${quoted(name)} (${hostApi}) is unplugged, or busy with another program.`;
}

function matching(candidates: readonly AudioDevice[], field: keyof DeviceName, typed: string): AudioDevice[] {
  const wanted = typed.trim().toLowerCase();
  const exact = candidates.filter((device) => device[field].toLowerCase() === wanted);
  return exact.length > 0 ? exact : candidates.filter((device) => device[field].toLowerCase().includes(wanted));
}

function namesOf(devices: readonly AudioDevice[], field: keyof DeviceName): string[] {
  return [...new Set(devices.map((device) => device[field]))];
}

/** By whole names or parts of them, in either case. Of several ways to one device, that with most channels is taken. */
export function typedDevice(
  devices: readonly AudioDevice[],
  typed: Partial<DeviceName>,
  side: Side = 'output',
): AudioDevice {
  const channels = side === 'output' ? 'outputs' : 'inputs';
  const usable = devices.filter((device) => device[channels] > 0);
  if (usable.length === 0) {
    const none = `there is no audio ${side}. Plug one in, or close the program that has it.`;
    throw new InputError(typed.name ? `${quoted(typed.name)} was not found: ${none}` : none);
  }
  const hosted = typed.hostApi === undefined ? usable : matching(usable, 'hostApi', typed.hostApi);
  if (hosted.length === 0) {
    const choices = oneOf(namesOf(usable, 'hostApi').map(quoted));
    throw new InputError(`the host API ${quoted(typed.hostApi ?? '')} has no ${channels} here. Choose ${choices}.`);
  }
  if (typed.name === undefined) {
    return hosted.find((device) => (side === 'output' ? device.defaultOutput : device.defaultInput)) ?? hosted[0];
  }

  const found = matching(hosted, 'name', typed.name);
  const names = namesOf(found.length > 0 ? found : hosted, 'name');
  if (found.length === 0) {
    const meant = likelyMeant(typed.name, names);
    const remedy = meant ? `Did you mean ${quoted(meant)}?` : `Choose ${oneOf(names.map(quoted))}.`;
    throw new InputError(
      `there is no ${side} device called ${quoted(typed.name)}: it may be unplugged or busy. ${remedy}`,
    );
  }
  if (names.length > 1) {
    throw new InputError(`${quoted(typed.name)} fits several devices. Choose ${oneOf(names.map(quoted))}.`);
  }
  return found.reduce((best, device) => (device[channels] > best[channels] ? device : best));
}
