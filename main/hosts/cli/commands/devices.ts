import type { Command } from 'commander';
import type { AudioDevice } from '../../../../core/base/live-choices';
import { inColumns } from '../columns';
import { printable, warn } from '../terminal';

type Listed = AudioDevice & { chosen: boolean };

function table(devices: Listed[]): string {
  const rows = [
    ['device', 'host API', 'outputs', 'inputs', 'rate', ''],
    ...devices.map(({ name, hostApi, usableOutputs, inputs, sampleRate, defaultOutput, chosen }) => {
      const marks = [defaultOutput && 'default', chosen && 'chosen'].filter(Boolean).join(', ');
      return [name, hostApi, String(usableOutputs), String(inputs), `${sampleRate} Hz`, marks];
    }),
  ];
  return inColumns(rows);
}

async function printMidiPorts(json?: boolean): Promise<void> {
  const { lastingNames, portsFor } = await import('../../../control/midi-input');
  const ports = await portsFor();
  const names = lastingNames(ports.names());
  if (json)
    console.log(
      JSON.stringify(
        names.map((name) => ({ name })),
        undefined,
        2,
      ),
    );
  else if (names.length > 0) console.log(printable(['MIDI input', ...names].join('\n')));
  else console.log(`There are no MIDI inputs. ${ports.problem ?? 'Plug one in.'}`);
  const outputs = json ? [] : lastingNames(ports.outputs());
  if (outputs.length > 0) console.log(printable(['', 'MIDI output', ...outputs].join('\n')));
}

async function printAudioDevices(json?: boolean): Promise<void> {
  const { listDevices } = await import('../../../engine/live/devices/list-devices');
  const { rememberedDevice } = await import('../../../engine/live/devices/choose-device');
  const { loadAudioSettings } = await import('../../../io/settings/audio-settings');
  const found = await listDevices();
  const { device } = loadAudioSettings(warn);
  const chosen = device && rememberedDevice(found, device);
  const devices = found.map((it) => ({ ...it, chosen: it === chosen }));
  if (json) console.log(JSON.stringify(devices, undefined, 2));
  else if (devices.length > 0) console.log(printable(table(devices)));
  else console.log('There are no audio devices. Plug one in, or close the program that has it.');
}

async function printDevices({ json, midi }: { json?: boolean; midi?: boolean }): Promise<void> {
  if (!midi) await printAudioDevices(json);
  if (!midi && !json) console.log();
  if (midi || !json) await printMidiPorts(json);
}

export function addDevicesCommand(program: Command): void {
  program
    .command('devices')
    .description('list the audio devices and MIDI inputs')
    .option('--midi', 'only the MIDI inputs')
    .option('--json', 'print JSON: the audio devices, or with --midi the MIDI inputs')
    .action(printDevices);
}
