/** A real 16-channel PortAudio device without hardware: a private PulseAudio, whose null sink is recorded. */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const SINK_CHANNELS = 16;
/** More than the device's queue and the recorder's latency together. */
const RUN_OUT_FRAMES = 19_200;
/** The order in which ALSA's plug-in hands over channels. With any other map they would be shuffled. */
const MAP = 'front-left,front-right,rear-left,rear-right,front-center,lfe,side-left,side-right'
  .split(',')
  .concat(Array.from({ length: 8 }, (_, i) => `aux${i}`))
  .join(',');

/** Besides `pulse` there is `refusing`, which is listed but will not open. */
const ALSA_DEVICES = 'pcm.refusing { type pulse  device absent }';

export async function until(condition: () => unknown, what: string) {
  for (const due = Date.now() + 60_000; !(await condition()); await sleep(20)) {
    if (Date.now() > due) throw new Error(`Gave up waiting for ${what}.`);
  }
}

/** Give `env` to whatever is to play, and call `stop` at the end. */
export async function startPulse() {
  const home = mkdtempSync(join(tmpdir(), 'pulse-'));
  const socket = join(home, 'socket');
  writeFileSync(join(home, '.asoundrc'), ALSA_DEVICES);
  writeFileSync(join(home, 'daemon.conf'), 'enable-remixing = no\nenable-shm = no\n');
  const env = {
    HOME: home,
    XDG_RUNTIME_DIR: home,
    XDG_CONFIG_HOME: home,
    PULSE_SERVER: `unix:${socket}`,
    PULSE_SINK: 'hall',
    PULSE_SOURCE: 'microphone.monitor',
  };
  const options = { env: { ...process.env, ...env, PULSE_CONFIG: join(home, 'daemon.conf') } };
  const format = `rate=48000 format=float32le channels=${SINK_CHANNELS} channel_map=${MAP}`;
  const children: ChildProcess[] = [];

  async function plugIn() {
    const modules = [
      `module-null-sink sink_name=hall ${format} norewinds=1`,
      'module-null-sink sink_name=laptop rate=48000 format=float32le channels=2 norewinds=1',
      'module-null-sink sink_name=microphone rate=48000 format=float32le channels=2 norewinds=1',
      `module-native-protocol-unix socket=${socket} auth-anonymous=1`,
    ];
    const flags = ['-n', '--exit-idle-time=-1', '--use-pid-file=no', ...modules.map((module) => `--load=${module}`)];
    const server = spawn('pulseaudio', flags, { ...options, stdio: 'ignore' });
    children.push(server);
    await until(() => spawnSync('pactl', ['info'], options).status === 0, 'PulseAudio');
    return server;
  }

  async function end(child: ChildProcess) {
    if (child.exitCode !== null || child.signalCode !== null) return;
    child.kill('SIGKILL');
    await once(child, 'exit');
  }

  function startRecorder(sink: string) {
    const flags = [`--device=${sink}.monitor`, '--raw', '--format=float32le', '--rate=48000', '--latency-msec=100'];
    const recorder = spawn('parec', [...flags, `--channels=${SINK_CHANNELS}`, `--channel-map=${MAP}`], options);
    children.push(recorder);
    return recorder;
  }

  let server = await plugIn();
  return {
    env,
    /** The same server, with a stereo device behind it. That one is not recorded. */
    laptopEnv: { ...env, PULSE_SINK: 'laptop' },
    /** The device vanishes, stalls, or comes back. */
    unplug: () => end(server),
    freeze: () => void server.kill('SIGSTOP'),
    plugIn: async () => void (server = await plugIn()),

    /** Plays a sound file into the device's input. */
    perform: (path: string) => void children.push(spawn('paplay', ['--device=microphone', path], options)),

    /** Another device like the hall's, which PULSE_SINK chooses. */
    addSink(name: string) {
      spawnSync('pactl', ['load-module', 'module-null-sink', `sink_name=${name} ${format} norewinds=1`], options);
    },

    /** What a sink plays, as interleaved 32-bit floats. */
    listen: (sink: string) => startRecorder(sink).stdout,

    /** Settles once the recording runs. `stop` gives its channels. */
    async record() {
      const recorder = startRecorder('hall');
      const parts: Buffer[] = [];
      recorder.stdout.on('data', (part) => parts.push(part));
      await until(() => parts.length > 0, 'the recording');
      return {
        async stop(): Promise<Float32Array[]> {
          // Counted in what arrives, since on a busy machine the recorder falls behind the clock.
          const received = () => parts.reduce((sum, { length }) => sum + length, 0);
          const enough = received() + RUN_OUT_FRAMES * SINK_CHANNELS * 4;
          await until(() => received() >= enough || recorder.exitCode !== null, 'the end of the recording');
          await end(recorder);
          const { buffer, length } = new Uint8Array(Buffer.concat(parts));
          const frames = Math.floor(length / 4 / SINK_CHANNELS);
          const samples = new Float32Array(buffer, 0, frames * SINK_CHANNELS);
          return Array.from({ length: SINK_CHANNELS }, (_, channel) => {
            const heard = new Float32Array(frames);
            for (let frame = 0; frame < frames; frame++) heard[frame] = samples[frame * SINK_CHANNELS + channel];
            return heard;
          });
        },
      };
    },

    async stop() {
      await Promise.all(children.map(end));
      rmSync(home, { recursive: true, force: true });
    },
  };
}
