import { copyFileSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  editEvents,
  generateEvents,
  InputError,
  renderEvents,
  saveEvents,
} from '../../../../main/hosts/library/library';
import { shippedPath } from '../../../../main/io/files/package-root';
import { EXAMPLE, expectExample, node, output } from '../../../install/as-a-user';
import { folder, readChannels, succeed } from '../../../rigs/command-line';

const at = (name: string) => join(folder, name);
const knock = { time: 0, sound: 'palette:wood' };

function projectWith(install: (home: string) => void, name: string) {
  mkdirSync(join(at(name), 'node_modules'), { recursive: true });
  install(join(at(name), 'node_modules', 'spindrift'));
  return at(name);
}

describe('in a project outside the checkout', () => {
  const project = projectWith((home) => symlinkSync(shippedPath(), home, 'junction'), 'linked');

  test("the manual's example runs as printed", () => expectExample(project));

  test('require and import give the same few names', () => {
    const script = `const all = require('spindrift');
      import('spindrift').then(({ InputError }) => console.log(InputError === all.InputError, ...Object.keys(all)));`;
    expect(output(node(project, ['-e', script]))).toBe(
      'true InputError editEvents generateEvents renderEvents saveEvents\n',
    );
  });

  test('the declarations alone hold under strict, for both kinds of module', () => {
    const typed = projectWith((home) => {
      mkdirSync(join(home, 'dist'), { recursive: true });
      for (const file of ['package.json', 'dist/library.d.ts']) copyFileSync(shippedPath(file), join(home, file));
    }, 'typed');
    writeFileSync(join(typed, 'example.mts'), EXAMPLE);
    writeFileSync(
      join(typed, 'wrong.cts'),
      `import { renderEvents } from 'spindrift';\nrenderEvents([{ time: 0 }], { layout: 'quad', output: 'a.wav' });`,
    );
    const flags = '--strict --noEmit --skipDefaultLibCheck --module nodenext --lib es2022,dom'.split(' ');
    const { stdout } = node(typed, [require.resolve('typescript/bin/tsc'), ...flags, 'example.mts', 'wrong.cts']);
    expect(stdout.match(/^\S+(?=\(\d)/gm)).toEqual(['wrong.cts']);
    expect(stdout).toContain("Property 'sound' is missing");
  });
});

test.each(['spiral', 'timbre-walk', 'soundwalk'])('%s sounds as it does from the command line', async (preset) => {
  const flags = ['--seed', 3, '--seconds', 1.5, '--layout', 'quad', '--bits', '32f'];
  succeed('render', preset, ...flags, '-o', 'command.wav');
  const events = await generateEvents(preset, { seed: 3, seconds: 1.5 });
  const { peaks } = await renderEvents(events, { layout: 'quad', bits: '32f', output: at('script.wav') });
  const bytes = async (name) => Buffer.concat((await readChannels(name)).map(({ buffer }) => Buffer.from(buffer)));
  expect(Math.max(...peaks)).toBeGreaterThan(0.001);
  expect((await bytes('script.wav')).equals(await bytes('command.wav'))).toBe(true);
});

test('a generator runs from its settings, and its events are saved whole', async () => {
  const settings = { sound: shippedPath('presets', 'sounds', 'wood.wav'), lengthIn: 'events', events: 5 };
  const events = await generateEvents({ generator: 'spray', settings });
  expect(events.map(({ sound }) => sound)).toEqual(Array(5).fill(settings.sound));
  for (const name of ['five.csv', 'five.spindrift']) {
    await saveEvents(events.toReversed(), at(name));
    expect(await generateEvents(at(name))).toEqual(events);
  }
});

test('rules change copies', async () => {
  const given = Object.freeze([Object.freeze({ ...knock, time: 1, rate: 0.25, length: 0.4 }), Object.freeze(knock)]);
  expect(await editEvents(given, { where: 'rate < 1', change: 'rate += 12 st' })).toMatchObject([
    { rate: 1 },
    { rate: 0.5 },
  ]);
  expect(await editEvents(given, { where: 'rate < 1', delete: true })).toMatchObject([knock]);
  expect(await editEvents(given, 'shorten-low')).toMatchObject([knock, { length: 0.2 }]);
});

test('a render warns of clipping, and one that is aborted leaves nothing', async () => {
  const onWarning = jest.fn();
  await renderEvents([{ ...knock, gain: 8 }], { layout: 'stereo', output: at('loud.wav'), onWarning });
  expect(onWarning).toHaveBeenCalledWith(expect.stringMatching(/clip/));
  const aborted = renderEvents([knock], { layout: 'stereo', output: at('no.wav'), signal: AbortSignal.abort() });
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect(existsSync(at('no.wav'))).toBe(false);
});

test('a render meets a target under a ceiling, and tells how', async () => {
  const knocks = [0, 0.3, 0.6].map((time) => ({ ...knock, time }));
  const options = { layout: 'stereo', output: at('mastered.wav'), targetLoudness: -20, ceiling: -9 };
  const { loudness, limiting, peaks } = await renderEvents(knocks, options);
  expect(Math.abs(loudness + 20)).toBeLessThan(0.1);
  expect(limiting.greatestReduction).toBeGreaterThan(0);
  expect(Math.max(...peaks)).toBeLessThan(0.355);
});

test('a render does not replace its own sound', async () => {
  copyFileSync(shippedPath('presets', 'sounds', 'wood.wav'), at('own.wav'));
  const rendering = renderEvents([{ time: 0, sound: at('own.wav') }], { layout: 'quad', output: at('own.wav') });
  await expect(rendering).rejects.toThrow('is an input');
  expect(readFileSync(at('own.wav')).equals(readFileSync(shippedPath('presets', 'sounds', 'wood.wav')))).toBe(true);
});

const quad = { layout: 'quad', output: at('bad.wav') };
test.each([
  [() => renderEvents([knock, { ...knock, rate: NaN }], quad), /^events\[1\]: rate: expected/],
  [() => renderEvents([{ ...knock, azimut: 3 }], quad), /Did you mean "azimuth"/],
  [() => renderEvents(Promise.resolve([]), quad), /Put "await"/],
  [() => renderEvents([knock], { ...quad, gain: 3, normalize: true }), /"normalize" and "gain" each decide/],
  [() => renderEvents([knock], { ...quad, ceiling: 1 }), /^options: ceiling/],
  [() => renderEvents([], quad), /no event sounds/],
  [() => renderEvents([knock]), /^options: expected/],
  [() => renderEvents([knock], { ...quad, layout: 'dome-61' }), /neither a file nor a built-in/],
  [() => renderEvents([{ time: 0, sound: 'absent.wav' }], quad), /absent\.wav/],
  [() => generateEvents({ generator: 'spary' }), /spray/],
  [() => generateEvents({ generator: 'spray', settings: { secnds: 1 } }), /Did you mean "seconds"/],
  [() => generateEvents('spiral', { seed: -1 }), /^options: seed/],
  [() => editEvents([knock], { where: 'rat < 1', delete: true }), /rate/],
  [() => editEvents([knock], { delete: true, change: 'rate = 1' }), /two rules/],
  [() => saveEvents([knock], at('list.wav')), /\.csv/],
])('bad input %# is named', async (call, message) => {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});
