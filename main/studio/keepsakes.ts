/** What the studio keeps from one run to the next, whatever piece is open. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { MAX_LENGTH_RANGE } from '../../core/corpus/harvest';
import { within } from '../../core/input-error';
import type { GeneratorClip, Piece } from '../../core/piece/piece';
import { SKETCH } from '../../core/protocol/subjects/clips';
import { OPEN_PALETTE, type OpenCorpus } from '../../core/protocol/subjects/corpus';
import { parseLayout, serialiseLayout } from '../../core/space/layout';
import { DEFAULT_ROUTING, routingSchema, type Routing } from '../../core/space/routing';
import { checked, documentVersion, numberIn, parseJson } from '../../core/stored-document';
import { shippedPath } from '../files/package-root';
import { writeFileAtomically } from '../files/pending-file';
import { readTextFile } from '../files/text-file';
import { loadLayout } from '../layouts/load-layout';
import { loadInput } from '../pieces/load-input';
import { savePiece } from '../pieces/save';
import { userFolder } from '../settings/user-folder';
import { DeferredSave } from './deferred-save';
import { emptyPiece, pieceOfClips, plainSketch, type Work } from './work';
import { describeFailure, type Workbench } from './workbench';

const FORMAT = 'spindrift-studio';
const VERSION = 1;
const [SETTINGS, SKETCHES, LAYOUT] = ['studio.json', 'sketches.spindrift', 'layout.json'];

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

function readSettings(path: string): v.InferOutput<typeof settingsSchema> {
  const text = readTextFile(path);
  return within(path, () => {
    const document = parseJson(text);
    documentVersion(document, FORMAT, VERSION);
    return checked(settingsSchema, document);
  });
}

function readLayout(path: string): Work['layout'] {
  const text = readTextFile(path);
  return within(path, () => parseLayout(text));
}

function generatorClips({ clips }: Piece): GeneratorClip[] {
  return clips.filter((clip) => clip.kind === 'generator');
}

export class Keepsakes {
  readonly work: Work;
  readonly routing: Routing;
  private readonly recentFiles: string[];
  private readonly corpus: OpenCorpus;
  /** Files that could not be read, perhaps because a newer Spindrift wrote them, are left untouched. */
  private readonly unreadable = new Map<string, string>();
  private saving: DeferredSave | undefined;

  constructor(private readonly folder = userFolder()) {
    const settings = this.read(SETTINGS, readSettings);
    const sketches = this.read(SKETCHES, loadInput) ?? loadInput(shippedPath('presets', 'spiral.spindrift'));
    const [sketch = plainSketch(), ...variations] = generatorClips(sketches);
    const layout = this.read(LAYOUT, readLayout) ?? loadLayout('dome-16');
    this.work = {
      piece: emptyPiece(),
      sketch: { ...sketch, id: SKETCH },
      sketchMappings: sketches.mappings,
      variations,
      layout,
    };
    this.routing = settings?.routing ?? DEFAULT_ROUTING;
    this.recentFiles = settings?.recentFiles ?? [];
    const corpus = settings?.corpus;
    this.corpus = { ...(corpus?.folder && existsSync(corpus.name) ? corpus : OPEN_PALETTE), revision: 0 };
  }

  follow(bench: Workbench): void {
    bench.publish({ recentFiles: this.recentFiles, corpus: this.corpus });
    for (const problem of this.unreadable.values()) {
      bench.notify('warning', `${problem} Until it is mended or removed, changes to what it holds are not kept.`);
    }
    let kept = bench.state;
    let keptWork = bench.work;
    const save = (): void => {
      const { state, work } = bench;
      const { recentFiles, routing } = state;
      if (recentFiles !== kept.recentFiles || routing !== kept.routing || state.corpus !== kept.corpus) {
        const corpus = { ...state.corpus, revision: undefined };
        const text = JSON.stringify({ format: FORMAT, version: VERSION, recentFiles, routing, corpus }, null, 2);
        this.write(SETTINGS, (path) => writeFileAtomically(path, `${text}\n`));
      }
      if ((['sketch', 'sketchMappings', 'variations'] as const).some((part) => work[part] !== keptWork[part])) {
        const sketches = { ...pieceOfClips([work.sketch, ...work.variations]), mappings: work.sketchMappings };
        this.write(SKETCHES, (path) => savePiece(path, sketches));
      }
      if (work.layout !== keptWork.layout) {
        this.write(LAYOUT, (path) => writeFileAtomically(path, serialiseLayout(work.layout)));
      }
      [kept, keptWork] = [state, work];
    };
    const saving = (this.saving = new DeferredSave(save, (error) => bench.report(error)));
    bench.watch(() => saving.request());
  }

  close(): void {
    this.saving?.close();
  }

  private read<Content>(name: string, read: (path: string) => Content): Content | undefined {
    const path = join(this.folder, name);
    try {
      return existsSync(path) ? read(path) : undefined;
    } catch (error) {
      this.unreadable.set(name, describeFailure(error));
      return undefined;
    }
  }

  private write(name: string, write: (path: string) => void): void {
    if (!this.unreadable.has(name)) write(join(this.folder, name));
  }
}
