import { rememberedDevice, typedDevice } from '../../../../main/engine/live/devices/choose-device';
import { monitoringFor } from '../../../../main/engine/live/devices/monitoring';
import { loadSpatialiser } from '../../../../main/material/layouts/load-spatialiser';
import { describeRefusal } from '../../../../native-audio/devices/device-output';

const devices = [
  { name: 'Microphone', hostApi: 'MME', outputs: 0 },
  { name: 'Speakers', hostApi: 'MME', outputs: 2, defaultOutput: true },
  { name: 'Fireface UFX', hostApi: 'MME', outputs: 2 },
  { name: 'Fireface UFX', hostApi: 'Windows WDM-KS', outputs: 30 },
  { name: 'Fireface UFX ADAT', hostApi: 'MME', outputs: 8 },
  { name: 'MADIface: USB Audio (hw:2,0)', hostApi: 'ALSA', outputs: 64 },
];

test.each([
  [{}, 1],
  [{ name: 'fireface ufx' }, 3],
  [{ name: 'Fireface UFX', hostApi: 'mme' }, 2],
  [{ name: ' adat ' }, 4],
  [{ hostApi: 'wdm' }, 3],
])('%j means device %i', (typed, index) => expect(typedDevice(devices, typed)).toBe(devices[index]));

test.each([
  [{ name: 'Fire' }, /fits several.*"Fireface UFX" or "Fireface UFX ADAT"/],
  [{ name: 'Microphone' }, /no output device called "Microphone"/],
  [{ hostApi: 'ASIO' }, /"ASIO" has no outputs.*"MME"/],
])('%j is refused', (typed, message) => expect(() => typedDevice(devices, typed)).toThrow(message));

test('a remembered device is found under a new card number, but not through another host API', () => {
  expect(rememberedDevice(devices, { hostApi: 'ALSA', name: 'MADIface: USB Audio (hw:1,0)' })).toBe(devices[5]);
  expect(rememberedDevice(devices, { hostApi: 'Windows WASAPI', name: 'Fireface UFX' })).toBeUndefined();
});

test.each([
  [16, 'stereo', undefined],
  [8, 'stereo', 2],
  [2, 'binaural', 2],
  [1, 'binaural', 1],
])('a dome on %i channels, with %s asked for, is monitored on %s', (usableOutputs, monitor, channels) => {
  const load = (name) => loadSpatialiser(name, { method: 'vbap', sampleRate: 48000 });
  const choice = { monitor, always: false, sampleRate: 48000, load };
  expect(monitoringFor(load('dome-16'), { name: 'x', usableOutputs }, choice)?.venue.channels).toBe(channels);
});

test.each([
  ['Could not open stream: Device unavailable', /is busy/],
  ['Format not supported: Invalid sample rate', /refuses 96000 Hz/],
  ['Format not supported: Invalid number of channels', /refuses 16 channels/],
])('"%s" is put plainly', (reason, message) => {
  expect(describeRefusal(devices[1], { channels: 16, sampleRate: 96000 }, reason)).toMatch(message);
});
