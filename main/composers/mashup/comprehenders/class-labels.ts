import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, within } from '../../../../core/base/input-error';
import { parseJson } from '../../../../core/base/stored-document';
import { readTextFile } from '../../../io/files/text-file';

const USUAL_NAMES = ['labels.txt', 'synset.txt', 'imagenet_classes.txt', 'imagenet_class_index.json'];

export function labelsBeside(model: string): string {
  const own = `${model.replace(/\.onnx$/i, '')}.txt`;
  const path = [own, ...USUAL_NAMES.map((name) => join(dirname(model), name))].find(existsSync);
  if (!path) throw new InputError(`${model}: its labels were not found. Put them in ${own}, one to a line.`);
  return path;
}

/** A name for each class, from lines such as "n02084071 dog, domestic dog", or from a JSON list or numbered group. */
export function readLabels(path: string): string[] {
  const text = readTextFile(path).trim();
  const entries: unknown[] = /^[[{]/.test(text)
    ? Object.values(within(path, () => parseJson(text)) as object)
    : text.split(/\r?\n/);
  return entries.map((entry) => {
    const names = String(Array.isArray(entry) ? entry.at(-1) : entry).replace(/^(n\d{8}\s+|\d+\s*:\s*)/, '');
    return names.split(',')[0].replaceAll('_', ' ').trim();
  });
}
