/** What `spindrift soundscape` does. */
import { SOUNDSCAPE } from '../../../core/generators/soundscape/soundscape';
import { InputError } from '../../../core/input-error';
import { defaultSettings } from '../../../core/parameters/parameters';
import { pieceOfClip } from '../../../core/piece/piece-json';
import { PLACEMENT_DEFAULTS } from '../../../core/piece/piece-schema';
import { quoted } from '../../../core/text/wording';
import type { Seconds } from '../../../core/units';
import { behavioursText } from '../../../core/words/composing/behaviour-list';
import { describeFinding, describeReason, type WordReport } from '../../../core/words/composing/report';
import { DOINGS } from '../../../core/words/library/library';
import { createPendingFile } from '../../files/pending-file';
import { refuseOverwriting } from '../../files/same-file';
import { savePiece } from '../../pieces/save';
import { loadBehaviours } from '../../words/behaviours-file';
import { composeFromFolder, withComposition } from '../../words/compose-from-folder';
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
  const name = words.trim().replace(/\s+/g, ' ').slice(0, 200);
  const settings = withComposition(defaultSettings(SOUNDSCAPE.parameters), composition);
  const ends = { duration: seconds, fadeOut: Math.min(2, seconds / 10) };
  const clip = { ...PLACEMENT_DEFAULTS, ...ends, id: '', name, generator: SOUNDSCAPE.name, settings, seed };
  savePiece(path, pieceOfClip({ ...clip, kind: 'generator' }));
  if (!json) console.log(printable(`${path}: ${sources} source${sources === 1 ? '' : 's'}, ${seconds} s`));
}

export function printBehaviours(path: string | undefined): void {
  process.stdout.write(behavioursText(loadBehaviours(path)));
}
