import { parse, resolve } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import { MOST_CUES } from '../../../core/piece/mappings/mapping';
import type { SET_COMMANDS } from '../../../core/protocol/subjects/set';
import { playsPiece, type Cue } from '../../../core/set/set';
import { openSet } from '../../material/pieces/open-set';
import { collectSet } from '../../outputs/export/collect-set';
import type { SoundOutput } from '../output/sound-output';
import { repeat } from '../repeat';
import type { Service } from '../service';
import type { StudioStage } from '../stage/studio-stage';
import { newTakePath } from '../stage/take-path';
import type { Workbench } from '../workbench';
import { SetDocument } from './set-document';
import { showSet } from './show-set';
import { checkInStudio } from './studio-check';

const LOOK_MS = 300;

const withWholePath = (cue: Cue): Cue => (playsPiece(cue) ? { ...cue, piece: resolve(cue.piece) } : cue);

export function openSetService(
  bench: Workbench,
  stage: StudioStage,
  output: SoundOutput,
): Service<typeof SET_COMMANDS> {
  let checking: AbortController | undefined;
  let isStarting = false;
  const closing = new AbortController();
  function forgetCheck(): void {
    checking?.abort();
    checking = undefined;
    bench.publish({ setCheck: { progress: null, result: null } });
  }
  const document = new SetDocument(bench, forgetCheck);
  const stopLooking = repeat(
    LOOK_MS,
    () => isStarting || document.look(),
    (error) => bench.report(error),
  );
  forgetCheck();
  bench.publish({ runningSet: null });

  /** The document, for a change. */
  function idle(): SetDocument {
    if (stage.set || isStarting) throw new InputError('The set is being performed. End it first.');
    return document;
  }

  /** The cues, of which these must be some. */
  function cuesWith(...numbers: number[]): Cue[] {
    const { cues } = document.content;
    const missing = numbers.find((number) => number > cues.length);
    if (missing !== undefined) throw new InputError(`There is no cue ${missing}. The set has ${cues.length}.`);
    return cues;
  }

  const editCues = (cues: Cue[], gesture?: string): void => idle().edit({ ...document.content, cues }, gesture);
  const name = (): string => document.content.title || parse(document.path ?? '').name || 'Set';

  return {
    handlers: {
      'set.new': ({ discard }) => idle().open(undefined, discard),
      'set.open': ({ path, discard }) => idle().open(path, discard),
      'set.save': ({ path }) => document.save(path),
      'set.reload': () => idle().reload(),
      'set.recover': ({ id, discard }) => idle().recover(id, discard),
      'set.forget': ({ id }) => document.forget(id),
      'set.describe'(given) {
        const changes = Object.entries(given).filter(([, value]) => value !== undefined);
        idle().edit({ ...document.content, ...Object.fromEntries(changes) });
      },
      'set.add'({ cues, after = cuesWith().length }) {
        if (cuesWith().length + cues.length > MOST_CUES) throw new InputError(`A set holds up to ${MOST_CUES} cues.`);
        editCues(cuesWith(after).toSpliced(after, 0, ...cues.map(withWholePath)));
      },
      'set.change': ({ cue, to, gesture }) => editCues(cuesWith(cue).with(cue - 1, withWholePath(to)), gesture),
      'set.move'({ cue, to }) {
        const cues = cuesWith(cue, to);
        editCues(cues.toSpliced(cue - 1, 1).toSpliced(to - 1, 0, cues[cue - 1]));
      },
      'set.remove': ({ cue }) => editCues(cuesWith(cue).toSpliced(cue - 1, 1)),
      'set.undo': () => idle().undo(),
      'set.redo': () => idle().redo(),
      async 'set.check'() {
        if (bench.state.stage.performing)
          throw new InputError('A check takes the processor. End the performance first.');
        forgetCheck();
        const { signal } = (checking = new AbortController());
        function onProgress(progress: number): void {
          if (!signal.aborted) bench.publish({ setCheck: { progress, result: null } });
        }
        onProgress(0);
        try {
          const result = await checkInStudio(bench, output, document.content, { signal, onProgress });
          if (!signal.aborted) bench.publish({ setCheck: { progress: null, result } });
        } catch (error) {
          if (signal.aborted) return;
          forgetCheck();
          throw error;
        }
      },
      'set.cancel': forgetCheck,
      'set.collect': ({ folder }) =>
        collectSet({ set: document.content, name: name(), output: resolve(folder), signal: closing.signal }),
      async 'set.start'({ cue }) {
        const { content, path } = idle();
        if (bench.state.setCheck.progress !== null) forgetCheck();
        isStarting = true;
        const starting = stage.startSet(async () => {
          const opened = await openSet(content, (text) => bench.notify('warning', text));
          cuesWith(cue);
          const { recording, folder } = bench.state.stage.choice;
          return { ...opened, standby: cue - 1, take: recording ? newTakePath(name(), path, folder) : undefined };
        });
        showSet(bench, await starting.finally(() => (isStarting = false)));
      },
    },
    async close() {
      checking?.abort();
      closing.abort();
      await stopLooking();
      document.close();
    },
  };
}
