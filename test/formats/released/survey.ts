/** What a built Spindrift offers and gives, asked from outside as a user's program would ask. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { WaveFile } from 'wavefile';
import WebSocket from 'ws';
import { midiFile } from '../../rigs/controllers';

export const STORED_PIECES = [
  ...['piece-1-morphgun', 'piece-1-scan', 'piece-2-evolution', 'piece-2-exploration'],
  ...['piece-2-guitar-piece', 'piece-2-harvester', 'piece-2-soundscape'],
];

/** Commands that write audio. A word that names a stored piece stands for its file. */
export const AUDIO_JOBS = [
  ...STORED_PIECES.map((piece) => `render ${piece} --seconds 4 --layout dome-16`),
  'render spiral --seconds 3 --layout dome-16 --method hoa --rotate 30 --lift 10 --squeeze 0.5 --mirror',
  'render spiral --seconds 3 --layout binaural',
  'render piece-2-soundscape --seconds 3 --layout ambix --order 2',
  'render spiral --seconds 4 --layout 5.1 --crossover 80 --midi-file played.mid',
  'render piece-2-guitar-piece --seconds 8 --layout stereo --midi-file played.mid',
  'alloy palette:glass palette:breath',
  'convolve palette:wood palette:chime',
];

/** Two notes, the fader and the pedal, half a second apart. */
const PLAYED = [
  [500, 0x90, 67, 90],
  [500, 0xb0, 7, 80],
  [500, 0xb0, 64, 127],
  [500, 0x90, 55, 60],
];

/** For each channel, its RMS level, and its sum against a sweep, which any shift in time or pitch would move. */
function audioDigest(path: string) {
  const wav = new WaveFile(readFileSync(path));
  const channels = [wav.getSamples(false, Float32Array)].flat();
  const digests = channels.map((samples) => {
    let [power, swept] = [0, 0];
    for (let i = 0; i < samples.length; i++) {
      power += samples[i] ** 2;
      swept += samples[i] * Math.sin(((i % 9973) ** 2 / 9973) * 0.3);
    }
    return [Math.sqrt(power / samples.length), swept / Math.sqrt(samples.length)].map((x) => +x.toPrecision(6));
  });
  return { frames: channels[0].length, channels: digests.flat() };
}

/** `root` is a built checkout, and `folder` is for scratch. */
export function surveyOf(root: string, folder: string) {
  const cli = join(root, 'dist', 'cli.js');
  const options = { cwd: folder, env: { ...process.env, SPINDRIFT_HOME: join(folder, 'home') }, maxBuffer: 1 << 26 };
  const inFull = (word: string) =>
    STORED_PIECES.includes(word) ? join(root, 'test', 'formats', 'examples', `${word}.spindrift`) : word;
  const run = async (line: string) =>
    (await promisify(execFile)(process.execPath, [cli, ...line.split(' ').map(inFull)], options)).stdout;

  return {
    run,

    maps: async () => [...(await run('layout list')).matchAll(/^\S+/gm)].map(([name]) => name),

    async audio(job: string) {
      writeFileSync(join(folder, 'played.mid'), midiFile([PLAYED]));
      await run(`${job} --bits 32f -o surveyed.wav`);
      return audioDigest(join(folder, 'surveyed.wav'));
    },

    /** With what each takes. */
    async oscAddresses(piece: string) {
      const { osc } = JSON.parse(await run(`controls ${piece} --json`));
      return Object.fromEntries(osc.map(({ address, takes }) => [address, takes]));
    },

    /** The fields of the state that a new window is sent, two deep. */
    async stateFields() {
      const server = spawn(process.execPath, [cli, 'serve', 'spiral'], options);
      try {
        const [address] = await once(server.stdout, 'data');
        const socket = new WebSocket(`${String(address).trim().replace('http', 'ws')}studio`);
        const { state } = JSON.parse(String((await once(socket, 'message'))[0]));
        socket.terminate();
        const within = (value) => (value?.constructor === Object ? Object.keys(value) : []);
        return within(state).flatMap((name) => [name, ...within(state[name]).map((part) => `${name}.${part}`)]);
      } finally {
        server.kill();
        await once(server, 'exit');
      }
    },
  };
}

/** Each command's parameters. One that must be given ends in `!`. */
export function protocolOf(commands) {
  const parameters = (schema) =>
    Object.entries(schema.entries ?? schema.pipe.find((step) => step.entries).entries).map(
      ([name, { type }]) => name + (['optional', 'nullish', 'exact_optional'].includes(type) ? '' : '!'),
    );
  return Object.fromEntries(Object.entries(commands).map(([name, { schema }]) => [name, parameters(schema).join(' ')]));
}
