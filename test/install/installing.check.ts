/** `npm run check-install`. These need the registry and take minutes, so they are not part of the suite. */
import { existsSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { shippedPath } from '../../main/io/files/package-root';
import { folder } from '../rigs/command-line';
import { describeWithPulse } from '../rigs/pulse';
import { startPulse } from '../rigs/pulse-server';
import { cliOf, expectExample, expectRender, expectStudio, node, output, peak, shell, stageApp } from './as-a-user';

const INSTALLING_MS = 900_000;
const NO_COMPILER = {
  CC: 'no-compiler',
  CXX: 'no-compiler',
  npm_config_python: 'no-python',
  NODE_GYP_FORCE_PYTHON: 'no-python',
};

let packed: string;
beforeAll(() => {
  shell(shippedPath(), `npm pack --pack-destination "${folder}"`);
  packed = `"${join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  )}"`;
}, INSTALLING_MS);

const lastCommit = () => `"git+${pathToFileURL(shippedPath())}#${shell(shippedPath(), 'git rev-parse HEAD').trim()}"`;

describe.each([
  { way: 'from the packed file', source: () => packed, addon: true },
  { way: 'with no compiler', source: () => packed, addon: false, env: NO_COMPILER },
  { way: 'without the optional packages', source: () => `${packed} --omit=optional`, addon: false },
  { way: 'from a git address', source: lastCommit, addon: true },
])('installed $way', ({ source, addon, env }) => {
  let project: string;
  let root: string;
  beforeAll(() => {
    project = mkdtempSync(join(folder, 'project-'));
    root = join(project, 'node_modules', 'spindrift');
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    shell(project, `npm install --no-audit --no-fund --prefer-offline ${source()}`, env);
  }, INSTALLING_MS);

  test('it is a command', () => expect(shell(project, 'npx --no-install spindrift layout list')).toContain('dome-16'));
  test('it renders for a dome', () => expectRender(root, 'spiral', 'dome-16', 16));
  test('it renders rooms for headphones', () => expectRender(root, 'soundwalk', 'binaural', 2));
  test('it renders from a corpus', () => expectRender(root, 'timbre-walk', 'ring-8', 8));
  test('it serves the studio', () => expectStudio(root));
  test("it runs the library's example", () => expectExample(project));
  test(addon ? 'it has the audio addon' : 'it says why it cannot play', () => {
    expect(existsSync(join(project, 'node_modules/naudiodon/build/Release/naudiodon.node'))).toBe(addon);
    const { stderr } = node(project, [cliOf(root), 'devices']);
    expect(stderr.includes('naudiodon, which is not built')).toBe(!addon);
  });
});

describeWithPulse("the desktop app's files, alone", () => {
  test('play an event from its own loudspeaker', async () => {
    const app = stageApp();
    const pulse = await startPulse();
    try {
      writeFileSync(join(folder, 'one.csv'), 'time,file,azimuth,elevation\n0.2,palette:wood,67.5,30\n');
      const recording = await pulse.record();
      const flags = ['--layout', 'dome-16', '--device', 'pulse', '--buffer', '4096'];
      output(node(folder, [cliOf(app), 'play', 'one.csv', ...flags], pulse.env));
      const peaks = (await recording.stop()).map(peak);
      expect(peaks.flatMap((level, index) => (level > 0.01 ? [index + 1] : []))).toEqual([12]);
    } finally {
      await pulse.stop();
    }
  });
});
