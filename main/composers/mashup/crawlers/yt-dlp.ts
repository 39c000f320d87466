import { spawn } from 'node:child_process';
import type { Seconds } from '../../../../core/base/units';
import { WebError } from '../../../io/web/web-error';
import { KEY_VARIABLE } from './crawler';

const LARGEST_OUTPUT = 4e6;
/** YouTube shuts a client out for up to this long. */
const BLOCKED_FOR = 3600;

function failure(code: number | null, complaints: string): WebError {
  if (/rate-limited|not a bot|captcha|HTTP Error 429/i.test(complaints)) {
    return new WebError('it is turning this computer away for now.', { wait: BLOCKED_FOR });
  }
  if (/ffmpeg.{0,40}not found/i.test(complaints)) return new WebError('yt-dlp needs ffmpeg and ffprobe. Install them.');
  if (code === 2) return new WebError('this yt-dlp does not know the options that it was given. Update it.');
  return new WebError(`yt-dlp failed (exit code ${code}).`);
}

/** Runs the user's program, with no shell, and gives what it printed. */
export function runYtDlp(program: string, options: string[], seconds: Seconds, signal: AbortSignal): Promise<string> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    const env = { ...process.env, [KEY_VARIABLE]: undefined };
    const child = spawn(program, ['--ignore-config', ...options], {
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      windowsHide: true,
    });
    let [printed, complaints] = ['', ''];
    const settle = (error?: unknown): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      if (!error) return resolve(printed);
      child.kill('SIGKILL');
      // Its own children may hold the pipes open.
      child.stdout.destroy();
      child.stderr.destroy();
      reject(error);
    };
    const abort = (): void => settle(signal.reason);
    const timer = setTimeout(() => settle(new WebError(`yt-dlp did not finish within ${seconds} s.`)), 1000 * seconds);
    signal.addEventListener('abort', abort);
    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      printed += text;
      if (printed.length > LARGEST_OUTPUT) settle(new WebError('yt-dlp printed far more than was asked for.'));
    });
    child.stderr.setEncoding('utf8').on('data', (text: string) => (complaints = (complaints + text).slice(-4000)));
    child.on('error', () => settle(new WebError(`${program} cannot be run. Install yt-dlp, or give its whole path.`)));
    child.on('close', (code) => settle(code === 0 ? undefined : failure(code, complaints)));
  });
}
