/** Pins a release from its own build: `node scripts/run.mjs test/formats/released/pin.ts CHECKOUT OUTPUT.json`. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { digest } from './digest';
import { flagsOf } from './flags';
import { AUDIO_JOBS, protocolOf, STORED_PIECES, surveyOf } from './survey';

async function table(names: string[], valueOf: (name: string) => unknown) {
  const entries = [];
  for (const name of names) entries.push([name, await valueOf(name)]);
  return Object.fromEntries(entries);
}

async function pin(root: string, folder: string) {
  const survey = surveyOf(root, folder);
  const load = createRequire(join(root, 'package.json'));
  const library = load('./dist/library.js');
  const bundle = ['core/protocol/protocol.ts', '--bundle', '--platform=node', `--outfile=${folder}/protocol.js`];
  execFileSync('npx', ['esbuild', ...bundle], { cwd: root });
  const named = (place: string, ending: string) =>
    readdirSync(join(root, place)).flatMap((name) => (name.endsWith(ending) ? basename(name, ending) : []));

  async function withSubcommands(command: string) {
    const help = await survey.run(`${command} --help`.replace('spindrift ', ''));
    const found = [command];
    for (const [, name] of (help.split('Commands:')[1] ?? '').matchAll(/^ {2}([a-z]+)/gm))
      if (name !== 'help') found.push(...(await withSubcommands(`${command} ${name}`)));
    return found;
  }

  const flags = async (command: string) => (await flagsOf(join(root, 'dist', 'cli.js'), command)).join(' ');
  return {
    commands: await table(await withSubcommands('spindrift'), flags),
    exports: Object.keys(library),
    protocol: protocolOf(load(`${folder}/protocol.js`).COMMANDS),
    state: await survey.stateFields(),
    maps: await survey.maps(),
    osc: await table(['spiral', ...STORED_PIECES], survey.oscAddresses),
    presets: await table(named('presets', '.spindrift'), async (name) =>
      digest(await library.generateEvents(name, { seconds: 20 })),
    ),
    audio: await table(AUDIO_JOBS, survey.audio),
  };
}

const folder = mkdtempSync(join(tmpdir(), 'spindrift-pin-'));
process.env.SPINDRIFT_HOME = join(folder, 'home');
pin(resolve(process.argv[2]), folder)
  .then((pinned) => writeFileSync(process.argv[3], `${JSON.stringify(pinned, undefined, 1)}\n`))
  .finally(() => rmSync(folder, { recursive: true, force: true }));
