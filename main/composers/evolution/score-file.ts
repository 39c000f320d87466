import { within } from '../../../core/base/input-error';
import { readScore, type ScoreFile } from '../../../core/generators/evolution/read-score';
import { openTextFile } from '../../io/files/text-file';

const LARGEST_BYTES = 5_000_000;

export function openScoreFile(path: string): ScoreFile {
  const text = openTextFile(path, undefined, LARGEST_BYTES).whole();
  return within(path, () => readScore(text));
}
