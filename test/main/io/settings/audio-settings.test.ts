import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEFAULT_AUDIO_SETTINGS, loadAudioSettings } from '../../../../main/io/settings/audio-settings';
import { folder } from '../../../rigs/command-line';

const HEAD = '"format": "spindrift-audio", "version": 1';

function load(text) {
  process.env.SPINDRIFT_HOME = folder;
  writeFileSync(join(folder, 'audio.json'), text);
  const warnings = [];
  return { settings: loadAudioSettings((message) => warnings.push(message)), warnings };
}

test('version 1 is read, also as Notepad saves it', () => {
  const text = `{${HEAD},\r\n"device": {"hostApi": "MME", "name": "Högtalare"}, "buffer": 128}\r\n`;
  const settings = { ...DEFAULT_AUDIO_SETTINGS, device: { hostApi: 'MME', name: 'Högtalare' }, buffer: 128 };
  for (const encoding of ['utf8', 'utf16le']) {
    expect(load(Buffer.from(`\ufeff${text}`, encoding))).toEqual({ settings, warnings: [] });
  }
});

test.each([
  ['', /empty/],
  [`{${HEAD}, "buffer": 0}`, /buffer: expected/],
  ['{"format": "spindrift-audio", "version": 2}', /newer/],
])('%j gives the defaults and a warning', (text, warning) => {
  expect(load(text)).toEqual({ settings: DEFAULT_AUDIO_SETTINGS, warnings: [expect.stringMatching(warning)] });
});
