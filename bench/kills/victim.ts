import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { shippedPath } from '../../main/io/files/package-root';

/** What one kill left. */
export interface Outcome {
  /** What was saved and is now lost or unreadable. */
  fault?: string;
  /** It came while a file was being written. */
  midWrite: boolean;
  /** Seconds of work that had not been saved yet, by kind. */
  lost?: Record<string, number>;
}

/** A Spindrift process of our own, with its own user folder. */
export class Victim {
  private readonly child: ChildProcessWithoutNullStreams;
  private said = '';
  readonly ended: Promise<unknown>;

  constructor(folder: string, args: string[], more: NodeJS.ProcessEnv = {}) {
    const env = { ...process.env, ...more, SPINDRIFT_HOME: join(folder, 'home') };
    this.child = spawn(process.execPath, [shippedPath('dist', 'cli.js'), ...args], { cwd: folder, env });
    this.ended = once(this.child, 'close');
    for (const stream of [this.child.stdout, this.child.stderr]) stream.on('data', (text) => (this.said += text));
  }

  says(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const look = (): void => void (pattern.test(this.said) && resolve(pattern.exec(this.said)?.[0] ?? ''));
      for (const stream of [this.child.stdout, this.child.stderr]) stream.on('data', look);
      void this.ended.then(() => reject(new Error(`Spindrift ended early: ${this.said}`)));
      look();
    });
  }

  /** As Ctrl-C does. */
  interrupt(): void {
    this.child.kill('SIGINT');
  }

  async kill(): Promise<void> {
    this.child.kill('SIGKILL');
    await this.ended;
  }
}

/** The unfinished files in a folder and below it. */
export function partsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.part'));
}
