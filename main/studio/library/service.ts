import { FileWatch } from '../../io/files/file-watch';
import { filesOf } from '../../material/sounds/changed-sounds';
import { publishChangedFiles } from '../changed-files';
import { readdirSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { parse, resolve } from 'node:path';
import * as v from 'valibot';
import { InputError } from '../../../core/base/input-error';
import { pathSchema } from '../../../core/base/stored-document';
import type { LIBRARY_COMMANDS, PresetFacts } from '../../../core/protocol/subjects/library';
import { fileError } from '../../io/files/file-error';
import { shippedPath } from '../../io/files/package-root';
import { jsonFile } from '../../io/settings/settings-file';
import { ThreadPool } from '../../io/threads/thread-pool';
import { loadInput } from '../../material/pieces/load-input';
import { presetNames } from '../../material/pieces/presets';
import { checkIsSound } from '../../material/sounds/check-is-sound';
import type { Service } from '../service';
import { describeFailure, type Workbench } from '../workbench';
import { folderSounds } from './folder-sounds';
import type { drawing } from './waveform-worker';

/** Of the sounds that windows have drawn, and again of the folders that they have listed. */
const MOST_FOLLOWED = 2000;

const distinct = (paths: string[]): string[] => [...new Set(paths)];
const pathList = v.optional(v.pipe(v.array(pathSchema), v.transform(distinct)), []);

/** What the user has added to the browser. */
type Added = Record<'folders' | 'files', string[]>;
const ADDED = jsonFile({ subject: 'library', version: 1, schema: v.object({ folders: pathList, files: pathList }) });

/** The demo is a whole piece, and has its own place in the File menu. */
function presets(): PresetFacts[] {
  return presetNames()
    .filter((name) => name !== 'demo')
    .map((name) => {
      const { title, description } = loadInput(shippedPath('presets', `${name}.spindrift`));
      return { name, title: title || name, description };
    });
}

export function openLibraryService(bench: Workbench): Service<typeof LIBRARY_COMMANDS> {
  const waveforms = new ThreadPool<typeof drawing>('waveform-worker.js', { idleMs: 5000 });
  const palette = readdirSync(shippedPath('presets', 'sounds')).flatMap((file) =>
    file.endsWith('.wav') ? `palette:${parse(file).name}` : [],
  );

  const { content } = ADDED.open((error) =>
    bench.notify('warning', `${describeFailure(error)} Until it is mended or removed, the browser cannot be added to.`),
  );
  bench.publish({ library: { palette, ...content }, changedFiles: {} });
  const [drawn, listed] = [0, 1].map(() =>
    new FileWatch(MOST_FOLLOWED).start((paths) => publishChangedFiles(bench, paths)),
  );

  function change(changed: (added: Added) => Added): void {
    bench.publish({ library: { palette, ...ADDED.update(changed) } });
  }

  return {
    handlers: {
      async 'library.add'({ paths }) {
        const given: Added = { folders: [], files: [] };
        const problems: string[] = [];
        for (const item of paths.map((named) => resolve(named))) {
          try {
            const isFolder = (await stat(item)).isDirectory();
            if (!isFolder) checkIsSound(item);
            given[isFolder ? 'folders' : 'files'].push(item);
          } catch (error) {
            problems.push(describeFailure(fileError(item, error)));
          }
        }
        change(({ folders, files }) => ({
          folders: distinct([...folders, ...given.folders]),
          files: distinct([...given.files, ...files]),
        }));
        publishChangedFiles(bench, [...given.folders, ...given.files]);
        const others = problems.length > 1 ? ` ${problems.length - 1} more could not be added either.` : '';
        if (problems.length > 0) throw new InputError(problems[0] + others);
      },
      'library.remove': ({ path: gone }) =>
        change(({ folders, files }) => ({
          folders: folders.filter((folder) => folder !== gone),
          files: files.filter((file) => file !== gone),
        })),
      'library.list': ({ folder }) => folderSounds(resolve(folder), (inner) => listed.follow(inner)),
      'library.waveform'(job) {
        for (const path of filesOf(job.sound)) drawn.follow(path);
        return waveforms.call('waveform', job);
      },
      'library.presets': presets,
    },
    close() {
      drawn.close();
      listed.close();
      return waveforms.close();
    },
  };
}
