/** What the studio keeps from one run to the next, whatever piece is open. */
import { originals } from '../../core/events/derived-sound';
import { existsSync } from 'node:fs';
import * as v from 'valibot';
import { numberIn } from '../../core/base/stored-document';
import { OPEN_PALETTE } from '../../core/protocol/subjects/corpus';
import { MAX_LENGTH_RANGE } from '../../core/sounds/corpus/harvest';
import { parseLayout, serialiseLayout } from '../../core/space/layout';
import { routingSchema, type Routing } from '../../core/space/routing';
import { shippedPath } from '../io/files/package-root';
import { writeFileAtomically } from '../io/files/pending-file';
import { parseTextFile } from '../io/files/text-file';
import { jsonFile } from '../io/settings/settings-file';
import { mergeFields, UserFile } from '../io/settings/user-file';
import { loadLayout } from '../material/layouts/load-layout';
import { loadInput } from '../material/pieces/load-input';
import { savePiece } from '../material/pieces/save';
import { DeferredSave } from './deferred-save';
import { recentFilesOf } from './document/recent-files';
import { tellKeptBeside } from './kept-beside';
import { mergeSketches, pieceOfSketches, sketchesIn, type Sketches } from './merge-sketches';
import { emptyPiece, type Work } from './work';
import { describeFailure, type Workbench } from './workbench';

const settingsSchema = v.object({
  recentFiles: v.optional(v.array(v.string()), []),
  routing: v.optional(routingSchema, {}),
  corpus: v.optional(
    v.object({
      name: v.string(),
      folder: v.nullable(v.string()),
      index: v.nullable(v.string()),
      maxLength: numberIn(MAX_LENGTH_RANGE),
      cut: v.boolean(),
    }),
  ),
});

const SETTINGS = jsonFile({
  subject: 'studio',
  version: 1,
  schema: settingsSchema,
  merge(base, ours, theirs) {
    const before = base.recentFiles;
    const opened = ours.recentFiles.filter((file, index) => !before.includes(file) || index < before.indexOf(file));
    return {
      ...mergeFields(base, ours, theirs),
      routing: mergeFields(base.routing, ours.routing, theirs.routing),
      recentFiles: recentFilesOf([...opened, ...theirs.recentFiles]),
    };
  },
});
const LAYOUT = new UserFile(
  'layout.json',
  () => loadLayout('dome-16'),
  (path) => parseTextFile(path, parseLayout),
  (path, layout, replacing) => writeFileAtomically(path, serialiseLayout(layout), replacing),
);
const readSketches = (path: string): Sketches => sketchesIn(loadInput(path));
const SKETCHES = new UserFile(
  'sketches.spindrift',
  () => readSketches(shippedPath('presets', 'spiral.spindrift')),
  readSketches,
  (path, sketches, replacing) => savePiece(path, pieceOfSketches(sketches), replacing),
  mergeSketches,
);

export class SavedState {
  readonly work: Work;
  readonly routing: Routing;
  private readonly problems: string[] = [];
  private readonly note = (error: unknown): void => void this.problems.push(describeFailure(error));
  private readonly settings = SETTINGS.open(this.note);
  private readonly sketches = SKETCHES.open(this.note);
  private readonly layout = LAYOUT.open(this.note);
  private saving: DeferredSave | undefined;

  constructor() {
    this.work = { piece: emptyPiece(), ...this.sketches.content, layout: this.layout.content };
    this.routing = this.settings.content.routing;
  }

  follow(bench: Workbench): void {
    const { recentFiles, corpus } = this.settings.content;
    const open = corpus?.folder && existsSync(originals(corpus.name)[0]) ? corpus : OPEN_PALETTE;
    bench.publish({ recentFiles: recentFilesOf(recentFiles), corpus: { ...open, revision: 0 } });
    for (const problem of this.problems) {
      bench.notify('warning', `${problem} Until it is mended or removed, changes to what it holds are not kept.`);
    }
    let kept = bench.state;
    let keptWork = bench.work;
    const save = (): void => {
      const { state, work } = bench;
      const { recentFiles, routing } = state;
      if (recentFiles !== kept.recentFiles || routing !== kept.routing || state.corpus !== kept.corpus) {
        const { revision, ...corpus } = state.corpus;
        tellKeptBeside(bench, this.settings.save({ recentFiles, routing, corpus }));
      }
      if ((['sketch', 'sketchMappings', 'variations'] as const).some((part) => work[part] !== keptWork[part])) {
        const { sketch, sketchMappings, variations } = work;
        tellKeptBeside(bench, this.sketches.save({ sketch, sketchMappings, variations }));
      }
      if (work.layout !== keptWork.layout) tellKeptBeside(bench, this.layout.save(work.layout));
      [kept, keptWork] = [state, work];
    };
    const saving = (this.saving = new DeferredSave(save, (error) => bench.report(error)));
    bench.watch(() => saving.request());
  }

  close(): void {
    this.saving?.close();
  }
}
