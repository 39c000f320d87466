export { soundName } from '../../core/events/sound-name';

export const SOUND_EXTENSIONS = [
  'wav',
  'wave',
  'bwf',
  'rf64',
  'w64',
  'amb',
  'aif',
  'aiff',
  'aifc',
  'caf',
  'flac',
  'mp3',
  'ogg',
  'oga',
  'opus',
];

/** The last part of a path of any system. */
export function fileName(path: string): string {
  return path.split(/[/\\]/).at(-1) ?? path;
}

/** A file's name, followed by as many of its folders as tell it from the others of that name. */
export function distinctName(path: string, among: readonly string[]): string {
  const ending = (whole: string, depth: number): string =>
    whole
      .split(/[/\\]/)
      .slice(-depth - 1, -1)
      .join('/');
  const namesakes = among.filter((other) => other !== path && fileName(other) === fileName(path));
  if (namesakes.length === 0) return fileName(path);
  let depth = 1;
  while (depth < path.length && namesakes.some((other) => ending(other, depth) === ending(path, depth))) depth++;
  return `${fileName(path)} (${ending(path, depth) || '/'})`;
}

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => path.toLowerCase().endsWith(`.${extension}`));
}

/** Text, such as a title, made fit to be suggested as a file's name. */
export function asFileName(text: string): string {
  return text.replace(/[\p{Cc}/\\:*?"<>|]+/gu, ' ').replace(/^[. ]+|[. ]+$/g, '') || 'Untitled';
}
