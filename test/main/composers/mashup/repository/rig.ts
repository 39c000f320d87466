import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { SOURCE_IDS } from '../../../../../core/composers/mashup/sources';
import { Repository, type RepositorySetup } from '../../../../../main/composers/mashup/repository/repository';
import { wavHeader } from '../../../../../main/io/sound-files/wav-header';
import { ownNetwork } from '../../../../rigs/web';

export function tone(seconds = 0.25, level = 0.5, channels = 1) {
  const frames = Math.round(8000 * seconds);
  const samples = Int16Array.from({ length: frames * channels }, (_, i) => level * 32767 * Math.sin(i / 3));
  return Buffer.concat([
    wavHeader({ channels, sampleRate: 8000, bits: '16', frames }).header,
    Buffer.from(samples.buffer),
  ]);
}

/** Shares for these sources alone. */
export function only(shares: Record<string, number>) {
  return { ...Object.fromEntries(SOURCE_IDS.map((id) => [id, 0])), ...shares };
}

export async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

/** Folders and repositories that are cleared away after the file's tests. */
export function repositoryRig() {
  const root = mkdtempSync(join(tmpdir(), 'spindrift-repository-'));
  process.env.SPINDRIFT_HOME = join(root, 'home');
  delete process.env.SPINDRIFT_FREESOUND_KEY;
  const opened: Repository[] = [];
  afterEach(() => Promise.all(opened.splice(0).map((repository) => repository.close())));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  const newFolder = () => mkdtempSync(join(root, 'folder-'));
  return {
    newFolder,
    library(names: string[]) {
      const folder = newFolder();
      for (const name of names) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), tone());
      }
      return folder;
    },
    async open(setup: Partial<RepositorySetup> = {}) {
      const clock = { now: 0 };
      const warnings: string[] = [];
      const folder = setup.folder ?? newFolder();
      const repository = await Repository.open({
        seeds: ['rain'],
        network: ownNetwork(),
        now: () => clock.now,
        warn: (message) => warnings.push(message),
        ...setup,
        folder,
      });
      opened.push(repository);
      const status = (id: string) => repository.statuses().find((each) => each.id === id)!;
      const words = () => repository.genome().words.map(({ word }) => word);
      return {
        repository,
        folder,
        clock,
        warnings,
        status,
        words,
        step: (wanted?: number) => all(repository.step(undefined, wanted)),
      };
    },
  };
}
