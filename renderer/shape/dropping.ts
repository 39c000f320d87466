/** A sound that is dropped on the page becomes the source, a folder the corpus, and a preset the sketch. */
import { listParameters } from '../../core/base/parameters/parameters';
import { findGenerator } from '../../core/generators/registry';
import { carries, dragged } from '../controls/dragged';
import { carriesFiles } from '../files/dropped-files';
import { fileName, hasExtension, SOUND_EXTENSIONS } from '../files/file-names';
import { loadAsSketch, makeSource } from '../library/choosing';
import { call } from '../studio/connection';
import { notify } from '../studio/notices';
import { usePlace } from '../studio/place';
import { shapedClip } from '../studio/shaped-clip';

export function isWelcome(transfer: DataTransfer): boolean {
  return carries(transfer, 'sound') || carries(transfer, 'preset') || carriesFiles(transfer);
}

/** For what is dragged within the window. Files come by way of `takeFiles`. */
export async function takeDragged(transfer: DataTransfer): Promise<void> {
  const [sound, preset] = [dragged(transfer, 'sound'), dragged(transfer, 'preset')];
  if (sound) await makeSource(sound);
  else if (preset) await loadAsSketch(preset);
}

async function takeCorpus(path: string): Promise<boolean> {
  const { id, generator } = shapedClip();
  const [address] = listParameters(findGenerator(generator).parameters).find(([, { kind }]) => kind === 'corpus') ?? [];
  if (address === undefined) return false;
  if (!hasExtension(path, ['json']) && (await call('files.inspect', { path })).kind !== 'folder') return false;
  await call('clip.set', { id, address, value: path });
  return true;
}

export async function takeFiles(paths: string[]): Promise<boolean> {
  if (usePlace.getState().page !== 'Shape' || paths.length === 0) return false;
  const sounds = paths.filter((path) => hasExtension(path, SOUND_EXTENSIONS));
  if (sounds.length === 0) return takeCorpus(paths[0]);
  await makeSource(sounds[0]);
  if (paths.length > 1) notify('info', `A group has one source, so only ${fileName(sounds[0])} was taken.`);
  return true;
}
