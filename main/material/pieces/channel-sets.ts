/** Finds the mono files that are the channels of one piece of work, and their order. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { LIMITS } from '../../../core/base/limits';

export interface ChannelSet {
  name: string;
  /** One file with all the channels, or one for each. */
  files: string[];
}

/** As `--split` names them: `Title_16_0_01.wav`. */
const SPLIT_NAME = /^(?<title>[^]*)_(?<count>\d{1,3})_0_(?<channel>\d{1,3})(?<extension>\.\w+)$/;

function splitSet(member: string): ChannelSet | undefined {
  const { title, count, channel, extension } = SPLIT_NAME.exec(basename(member))?.groups ?? {};
  if (!channel || Number(channel) < 1 || Number(channel) > Number(count) || Number(count) > LIMITS.channels) return;
  const spellings = (number: number): string[] =>
    [count.length, channel.length, 1].map((width) =>
      join(dirname(member), `${title}_${count}_0_${String(number).padStart(width, '0')}${extension}`),
    );
  const files = Array.from({ length: Number(count) }, (_, index) => {
    const names = spellings(index + 1);
    const found = names.find((name) => existsSync(name));
    if (found) return found;
    throw new InputError(
      `${names[0]}: this is channel ${index + 1} of ${count}, and it is missing. Put it with the others.`,
    );
  });
  return { name: title, files };
}

/** A file of the set that `--split` would have written in place of this one. */
function splitMember(path: string): string | undefined {
  if (!existsSync(dirname(path))) return undefined;
  const title = basename(path)
    .replace(/\.wav$/i, '')
    .normalize();
  const members = readdirSync(dirname(path)).filter(
    (name) => SPLIT_NAME.exec(name)?.groups?.title.normalize() === title,
  );
  const counts = new Set(members.map((name) => SPLIT_NAME.exec(name)?.groups?.count));
  if (counts.size > 1) {
    throw new InputError(
      `${path}: there are sets of ${[...counts].join(' and ')} files by this name. Name one file of the set.`,
    );
  }
  return members[0] && join(dirname(path), members[0]);
}

/**
 * A shell or a file dialog puts `ch10` before `ch2`. So files that differ only in a number are put in its order, if
 * they came in the order of the alphabet. Any other order is the user's own, and is kept.
 */
function inChannelOrder(paths: readonly string[]): string[] {
  const parts = paths.map((path) => /^([^]*?)(\d+)(\D*(?:\.\w+)?)$/.exec(path) ?? [path, path, '', '']);
  const numbered = parts.every(([, before, , after]) => before === parts[0][1] && after === parts[0][3]);
  const sortedBy = (key: (path: string) => string): boolean =>
    paths.every((path, index) => index === 0 || key(paths[index - 1]) <= key(path));
  // Some languages' sorting passes over punctuation.
  const alphabetical = sortedBy((path) => path) || sortedBy((path) => path.replace(/[^\p{L}\d]/gu, ''));
  if (!numbered || !alphabetical) return [...paths];
  return parts.sort((a, b) => Number(a[2]) - Number(b[2])).map(([path]) => path);
}

function sharedName(paths: readonly string[]): string {
  const [first, ...rest] = paths.map((path) => [...parse(path).name]);
  const differs = first.findIndex((character, at) => rest.some((other) => other[at] !== character));
  if (differs < 0) return first.join('');
  return (
    first
      .slice(0, differs)
      .join('')
      .replace(/(_\d+_0_)?\d*$/, '')
      .replace(/[\s._-]+$/, '') || basename(dirname(paths[0]))
  );
}

/** `isMono` is asked of a lone file that is named like one of a set. */
export async function channelSet(
  paths: readonly string[],
  isMono: (path: string) => Promise<boolean>,
): Promise<ChannelSet> {
  if (paths.length > 1) return { name: sharedName(paths), files: inChannelOrder(paths) };
  const [path] = paths;
  const member = existsSync(path) ? (await isMono(path)) && path : splitMember(path);
  return (member && splitSet(member)) || { name: parse(path).name, files: [path] };
}
