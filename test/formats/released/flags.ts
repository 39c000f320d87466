import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** The flags that a command's help lists. */
export async function flagsOf(cli: string, command: string) {
  const words = command.split(' ').slice(1);
  const { stdout } = await promisify(execFile)(process.execPath, [cli, ...words, '--help']);
  if (!stdout.startsWith(`Usage: ${command} `)) throw new Error(`There is no command "${command}".`);
  return [...stdout.matchAll(/^ {2}(?:(-\w), )?(--[\w-]+)/gm)].flatMap(([, short, long]) =>
    short ? [short, long] : [long],
  );
}
