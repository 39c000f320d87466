/** What `spindrift soundscape` does. */
import { InputError } from '../../../../core/base/input-error';
import { quoted } from '../../../../core/base/text/wording';
import type { Seconds } from '../../../../core/base/units';
import { behavioursText } from '../../../../core/composers/words/composing/behaviour-list';
import { composedClip } from '../../../../core/composers/words/composing/composed-clip';
import { describeFinding, describeReason, type WordReport } from '../../../../core/composers/words/composing/report';
import { DOINGS } from '../../../../core/composers/words/library/library';
import { pieceOfClip } from '../../../../core/piece/piece-json';
import { loadBehaviours } from '../../../composers/words/behaviours-file';
import { composeFromFolder } from '../../../composers/words/compose-from-folder';
import { createPendingFile } from '../../../io/files/pending-file';
import { refuseOverwriting } from '../../../io/files/same-file';
import { savePiece } from '../../../material/pieces/save';
import { clearProgress, printable, progressReporter, warn } from '../terminal';

export interface SoundscapeOptions {
  library: string;
  output: string;
  seed: number;
  seconds: Seconds;
  behaviours?: string;
  table?: string;
  json?: boolean;
}

const UNUSED_LISTED = 5;

function reportLines(finding: WordReport): string[] {
  const listed = finding.sounds.slice(0, finding.sounds.filter(({ used }) => used).length + UNUSED_LISTED);
  return [
    `${finding.word}: ${describeFinding(finding)}`,
    ...listed.map((sound) => `  ${sound.used ? '*' : ' '} ${sound.file}  (${describeReason(sound)})`),
    ...(finding.count > listed.length ? [`    and ${finding.count - listed.length} more`] : []),
  ];
}

export async function writeSoundscape(words: string, options: SoundscapeOptions): Promise<void> {
  const { library, output: path, seed, seconds, table, json } = options;
  if (!/\.spindrift$/i.test(path)) {
    throw new InputError(`${path}: the output is a piece. End its name in .spindrift, then "spindrift render" it.`);
  }
  refuseOverwriting(
    [path],
    [table, options.behaviours].flatMap((input) => input ?? []),
  );
  // A place that cannot be written to is better found before the work than after it.
  createPendingFile(path).discard();
  let show: (fraction: number) => void;
  const composition = await composeFromFolder(library, {
    ...{ words, seed, seconds, table, warn },
    behaviours: loadBehaviours(options.behaviours),
    onProgress({ doing, done, fraction }) {
      if (done === 0) show = progressReporter(DOINGS[doing]);
      else show(fraction);
    },
  });
  clearProgress();
  const { scene, report } = composition;
  const { length: sources } = scene.sources;
  console.log(json ? JSON.stringify({ words: report, sources }) : printable(report.flatMap(reportLines).join('\n')));
  if (sources === 0) {
    throw new InputError(
      `${library}: no sound here can be used for ${quoted(words)}. Try other words, or describe the sounds in a library.csv.`,
    );
  }
  savePiece(path, pieceOfClip(composedClip(composition, words, seed, seconds)));
  if (!json) console.log(printable(`${path}: ${sources} source${sources === 1 ? '' : 's'}, ${seconds} s`));
}

export function printBehaviours(path: string | undefined): void {
  process.stdout.write(behavioursText(loadBehaviours(path)));
}
