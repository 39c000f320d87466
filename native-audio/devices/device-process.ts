/**
 * PortAudio lives in a small process of its own. A vanished device leaves the addon with a write that never returns,
 * and a process that has one cannot even exit. This one can be killed. Its banners go nowhere, its writes share no
 * thread pool with file reads, a driver's crash loses no work, and each start sees the devices as they now are.
 */
import { spawn, type ChildProcess } from 'node:child_process';
import { delimiter, dirname } from 'node:path';
import { InputError } from '../../core/base/input-error';
import type { AudioDevice } from '../../core/base/live-choices';
import type { DeviceReport, DeviceRequest } from './device-messages';
import { addonPath } from './portaudio';

const ANSWER_MS = 10_000;

const NOT_BUILT =
  'live sound needs the optional package naudiodon, which is not built. Install a C++ compiler and Python ' +
  '(on Linux also libasound2, and use a folder with no space in its path), then install Spindrift again (in a checkout, run "npm ci"). Rendering works without it.';

/** `script` calls `hostDevice`. */
export function startDeviceProcess(script: string): ChildProcess {
  const addon = addonPath();
  if (!addon) throw new InputError(NOT_BUILT);
  const { NODE_EXTRA_CA_CERTS, NODE_OPTIONS, LD_LIBRARY_PATH, ...inherited } = process.env;
  const env = {
    ...inherited,
    ELECTRON_RUN_AS_NODE: '1',
    // On Linux the addon looks for PortAudio where it was built, which is not where a packaged app has it.
    LD_LIBRARY_PATH: [dirname(addon), LD_LIBRARY_PATH].filter(Boolean).join(delimiter),
  };
  const output = process.env.SPINDRIFT_DEBUG ? 2 : 'ignore';
  const child = spawn(process.execPath, [script], {
    env,
    stdio: ['pipe', output, output, 'ipc', 'pipe'],
    windowsHide: true,
  });
  // Whoever waits on the process hears of its end, which says all that a broken pipe could.
  child.on('error', () => {}).stdin?.on('error', () => {});
  return child;
}

/** The process's answer. If there is none, or it is a failure, the process is ended. */
export function ask(child: ChildProcess, request: DeviceRequest): Promise<DeviceReport> {
  return new Promise((resolve) => {
    const settle = (report: DeviceReport): void => {
      clearTimeout(timer);
      child.off('message', settle).off('close', crashed);
      if (report.kind === 'failed') child.kill('SIGKILL');
      resolve(report);
    };
    const crashed = (): void => settle({ kind: 'failed', reason: 'its driver crashed' });
    const silent = (): void => settle({ kind: 'failed', reason: `no answer in ${ANSWER_MS / 1000} s` });
    const timer = setTimeout(silent, ANSWER_MS);
    child.on('message', settle).on('close', crashed).send?.(request);
  });
}

export async function listDevicesWith(script: string): Promise<AudioDevice[]> {
  const child = startDeviceProcess(script);
  const end = (): void => void child.kill('SIGKILL');
  process.on('exit', end);
  const report = await ask(child, { kind: 'list' });
  process.off('exit', end);
  end();
  if (report.kind === 'devices') return report.devices;
  const reason = report.kind === 'failed' ? report.reason.split('\n')[0] : report.kind;
  throw new InputError(`the audio devices cannot be listed (${reason}). Check the system's sound, and try again.`);
}
