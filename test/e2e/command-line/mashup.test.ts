import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AWKWARD_NAMES, awkwardWav } from '../../../bench/mashup/awkward-sounds';
import { longestSilence } from '../../../bench/mashup/silence';
import { soundEvent } from '../../../core/events/sound-event';
import { takeHeading } from '../../../core/performance/take-piece';
import { freezeClip } from '../../../core/piece/clip-content';
import { clipCredits } from '../../../core/piece/credits';
import { pieceSounds, withSound } from '../../../core/piece/piece-sounds';
import { TakeWriter } from '../../../main/engine/performance/recorder/take-writer';
import { heardCredits } from '../../../main/material/pieces/credits-file';
import { loadInput } from '../../../main/material/pieces/load-input';
import { savePiece } from '../../../main/material/pieces/save';
import { openSounds } from '../../../main/material/sounds/open-sounds';
import { folder, spindrift, succeed } from '../../rigs/command-line';

const at = (...names) => join(folder, ...names);
const read = (...names) => readFileSync(at(...names), 'utf8');
const MASHUP = ['mashup', 'rain', '--library', 'library', '--offline'];
const SMALL = ['--layout', 'stereo', '--sample-rate', 16_000];
const CREDIT = '"Wet roof"\n  Author: A maker\n  Licence: CC BY 4.0\n  Address: https://example.org/1\n';

beforeAll(() => {
  mkdirSync(at('library'));
  for (const name of AWKWARD_NAMES) writeFileSync(at('library', `rain ${name}.wav`), awkwardWav(name));
  const row = 'rain dying.wav,Wet roof,"A\nmaker",CC BY 4.0,https://example.org/1';
  writeFileSync(at('library', 'library.csv'), `file,title,author,licence,url\n${row}\n`);
  succeed(...MASHUP, '--seconds', 30, '-o', 'piece.spindrift', '--folder', 'kept');
});

test('it writes a piece that renders as it is, with no silence and with its credits', async () => {
  writeFileSync(at('mix-credits.txt'), 'my own notes');
  expect(succeed('render', 'piece.spindrift', ...SMALL, '-o', 'mix.wav')).toMatch(/30\.00 s[^]*mix-credits-2\.txt/);
  expect(await longestSilence(at('mix.wav'))).toBeLessThan(3);
  expect(read('mix-credits-2.txt')).toContain(CREDIT);
  expect(read('mix-credits.txt')).toBe('my own notes');
});

test('the same seed gives the same piece, and a folder resumes its genome', () => {
  succeed(...MASHUP, '--seconds', 30, '-o', 'again.spindrift');
  expect(read('again.spindrift')).toBe(read('piece.spindrift'));
  const { stderr } = spindrift(...MASHUP, '--seconds', 1, '-o', 'again.spindrift', '--folder', 'kept');
  expect(stderr).toMatch(/Resuming the genome at generation [2-9]/);
  expect(stderr).not.toContain('online');
});

test('credits survive freezing and collecting, and go with every delivery and export', async () => {
  const piece = loadInput(at('piece.spindrift'));
  const frozen = { ...piece, clips: [freezeClip(piece.clips[0], await openSounds(pieceSounds(piece)))] };
  savePiece(at('frozen.spindrift'), frozen);
  for (const each of [piece, frozen]) expect(heardCredits(withSound(each, 'palette:wood'))).toBeUndefined();
  succeed('collect', 'frozen.spindrift', '-o', 'collected');
  const input = [join('collected', 'frozen.spindrift'), '--seconds', 1];
  succeed('deliver', ...input, ...SMALL, '-o', 'venues');
  succeed('export', ...input, '--format', 'adm', '-o', 'objects.wav');
  succeed('export', ...input, '--format', 'reaper', ...SMALL, '-o', 'stems.rpp');
  const venue = join('venues', readdirSync(at('venues'))[0]);
  for (const stem of ['collected/frozen', `${venue}/frozen`, 'objects', 'stems']) {
    expect(read(`${stem}-credits.txt`)).toContain(CREDIT);
  }
});

test('a take has the credits of sounds that came while it ran, even if it was never finished', () => {
  const piece = loadInput(at('piece.spindrift'));
  const [credit] = clipCredits(piece.clips[0]);
  const clip = piece.clips[0].id;
  const writer = new TakeWriter(at('take.spindrift'), takeHeading(withSound(piece, 'palette:wood')));
  writer.credit(clip, [credit]);
  const event = soundEvent({ time: 0, sound: credit.sound });
  writer.add({ time: 20, entries: [{ kind: 'event', id: 1, clip, event, end: 15 }] });
  expect(heardCredits(loadInput(at('take.spindrift')))).toContain(CREDIT);
  writer.finish();
  expect(heardCredits(loadInput(at('take.spindrift')))).toContain(CREDIT);
});

test.each([
  [[...MASHUP, '--folder', 'piece.spindrift', '-o', 'no.spindrift'], /piece.spindrift: a file has this name/],
  [['mashup', 'rain', 'unquoted', '--offline', '-o', 'no.spindrift'], /Name a folder of them with --library/],
  [[...MASHUP, '--shares', 'libary=2', '-o', 'no.spindrift'], /--shares.*Did you mean "library"/],
  [[...MASHUP, '--shortest-fragment', 15, '-o', 'no.spindrift'], /at least twice the shortest/],
  [[...MASHUP, '--shares', 'library=0', '-o', 'no.spindrift'], /No sound could be found/],
])('%j is refused', (args, message) => {
  const { status, stderr } = spindrift(...args);
  expect([status, existsSync(at('no.spindrift'))]).toEqual([1, false]);
  expect(stderr).toMatch(message);
});
