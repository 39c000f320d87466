import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { awkwardWav } from '../../../../../bench/mashup/awkward-sounds';
import { loadInput } from '../../../../../main/material/pieces/load-input';
import { peakOf } from '../../../../native-audio/rig';
import { CLI, env, folder } from '../../../../rigs/command-line';
import { describeWithPulse } from '../../../../rigs/pulse';
import { startPulse, until } from '../../../../rigs/pulse-server';

const PLAY = ['--play', '--layout', 'dome-16', '--device', 'pulse', '--buffer', '4096'];

describeWithPulse('an installation through PortAudio', () => {
  test('outlasts the loss of its device, credits in its take what came after its start, and leaves its genome to be resumed', async () => {
    mkdirSync(join(folder, 'library'));
    const names = ['rain a.wav', 'rain b.wav'];
    for (const name of names) writeFileSync(join(folder, 'library', name), awkwardWav('sweep'));
    const rows = names.map((name) => `${name},maker of ${name}\n`);
    writeFileSync(join(folder, 'library', 'library.csv'), `file,author\n${rows.join('')}`);
    const path = join(folder, 'take.spindrift');
    const pulse = await startPulse();
    try {
      const mashup = [
        'mashup',
        'rain',
        '--library',
        'library',
        '--offline',
        '--longest-fragment',
        '1',
        '--longest-wait',
        '1',
      ];
      const args = [CLI, ...mashup, ...PLAY, '--shares', 'wordnet=0', '--take', path];
      const child = spawn(process.execPath, args, { cwd: folder, env: { ...env, ...pulse.env } });
      let said = '';
      child.stderr.on('data', (text) => (said += text));
      const closed = once(child, 'close');
      const journal = () => (existsSync(path) ? readFileSync(path, 'utf8') : '');
      const isPlayed = () => names.every((name) => new RegExp(`"event":{[^}]*${name}`).test(journal()));
      try {
        await until(() => said.includes('Recording the take'), 'the beginning');
        await pulse.unplug();
        await until(() => said.includes('as soon as it is back'), 'the loss');
        await pulse.plugIn();
        await until(() => said.includes('"pulse" is back') && isPlayed(), 'the device and both sounds');
        await until(async () => Math.max(...(await (await pulse.record()).stop()).map(peakOf)) > 0.01, 'sound');
      } finally {
        child.kill('SIGINT');
      }
      expect(await closed).toEqual([130, null]);
    } finally {
      await pulse.stop();
    }
    const take = loadInput(path);
    expect(take.clips[0].credits.map(({ author }) => author).sort()).toEqual(names.map((name) => `maker of ${name}`));
    expect(readFileSync(join(env.SPINDRIFT_HOME, 'mashups', 'rain', 'genome.json'), 'utf8')).toContain('rain');
  });
});
