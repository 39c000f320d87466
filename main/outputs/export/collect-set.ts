import { join, parse, resolve } from 'node:path';
import { located } from '../../../core/base/input-error';
import { cueLabel } from '../../../core/set/cue-words';
import { mapPieces, playsPiece, SET_EXTENSION, type CueSet } from '../../../core/set/set';
import { openInputInBackground } from '../../material/pieces/in-background';
import { saveSet } from '../../material/pieces/set-file';
import { collect, refuseOccupied } from './collect';
import { partOf, plural, type ExportReport, type Watch } from './export-job';
import { PortableNames, portableStem } from './portable-names';
import { fillFolder } from './staging-folder';

export interface CollectSetJob extends Watch {
  set: CueSet;
  /** For the set's file, without an extension. */
  name: string;
  output: string;
}

/** Collects each piece into a folder of its own, beside a set that names them there. It does all of that or nothing. */
export async function collectSet(job: CollectSetJob): Promise<ExportReport> {
  const { set, output } = job;
  refuseOccupied(output);
  const names = new PortableNames();
  const setName = names.take(portableStem(job.name, 'set') + SET_EXTENSION);
  const count = new Set(set.cues.filter(playsPiece).map(({ piece }) => piece)).size;
  const report: ExportReport = { path: join(output, setName), facts: [`${plural(count, 'piece')}.`], warnings: [] };
  await fillFolder(output, async (staging) => {
    const copies = new Map<string, string>();
    for (const [index, cue] of set.cues.entries()) {
      if (!playsPiece(cue) || copies.has(cue.piece)) continue;
      const { name } = parse(cue.piece);
      const folder = names.take(name);
      const watch = partOf(job, copies.size / count, (copies.size + 1) / count);
      try {
        const { piece } = await openInputInBackground(cue.piece);
        const { path, facts, warnings } = await collect({ piece, name, output: resolve(staging, folder), ...watch });
        copies.set(cue.piece, path);
        report.facts.push(...facts.map((fact) => `${folder}: ${fact}`));
        report.warnings.push(...warnings);
      } catch (error) {
        throw located(cueLabel(cue, index), error);
      }
    }
    saveSet(
      join(staging, setName),
      mapPieces(set, (piece) => copies.get(piece) ?? piece),
    );
  });
  return report;
}
