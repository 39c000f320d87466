import { presetNames } from '../../../main/material/pieces/presets';
import { rmsOf } from '../../native-audio/rig';
import { readChannels, succeed } from '../../rigs/command-line';

function render(preset, ...layout) {
  const summary = succeed('render', preset, '--layout', ...layout, '-o', 'preset.wav');
  const [, seconds, peak] = /([\d.]+) s, .* peak (\S+) dBFS/.exec(summary);
  return { seconds: Number(seconds), peak: Number(peak) };
}

test('at least eight presets ship besides the demo', () => expect(presetNames().length).toBeGreaterThan(8));

// AmbiX's W is the plain sum of all the events, so it clips before any loudspeaker of a dome does.
test.each(presetNames())('%s is well heard and does not clip', (name) => {
  const { peak } = render(name, 'ambix', '--order', 1);
  expect(peak).toBeLessThan(0);
  expect(peak).toBeGreaterThan(-24);
});

test.each(['dome-16', 'binaural'])('the demo lasts about a minute on %s, and does not clip', (layout) => {
  const { seconds, peak } = render('demo', layout);
  expect(Math.abs(seconds - 60)).toBeLessThan(10);
  expect(peak).toBeLessThan(0);
  expect(peak).toBeGreaterThan(-12);
});

test('the spiral climbs through every loudspeaker of dome-16', async () => {
  expect(render('spiral', 'dome-16').peak).toBeLessThan(0);
  const channels = await readChannels('preset.wav');
  const leaders = [];
  for (let from = 0; from < 16 * 48000; from += 4800) {
    const levels = channels.map((channel) => rmsOf(channel.subarray(from, from + 4800)));
    leaders.push(levels.indexOf(Math.max(...levels)) + 1);
  }
  expect(new Set(leaders).size).toBe(16);
  expect(Math.max(...leaders.slice(0, 40))).toBe(8);
  expect(Math.min(...leaders.slice(-40))).toBe(9);
});
