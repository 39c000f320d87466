import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { uptime } from 'node:os';
import { join } from 'node:path';
import { readLicence } from '../../../../../core/composers/mashup/licences';
import type { SourceId } from '../../../../../core/composers/mashup/sources';
import type { Crawler } from '../../../../../main/composers/mashup/crawlers/crawler';
import { creditOfDownload, Downloads } from '../../../../../main/composers/mashup/repository/downloads';
import { writePlainWav } from '../../../../../main/composers/mashup/repository/plain-wav';
import { openSoundFile } from '../../../../../main/io/sound-files/open-sound-file';
import { describeWith } from '../../../../rigs/programs';
import { all, only, repositoryRig, tone } from './rig';

const rig = repositoryRig();

/** Never runs out of sounds, nor of new words. */
function endless(id: SourceId, file = (_: number): Buffer => tone(), licence = (_: number) => 'cc0'): Crawler {
  let count = 0;
  return {
    id,
    async *search() {
      for (let hit = 0; hit < 10; hit++) {
        const n = count++;
        const credit = {
          title: `../../${n}`,
          author: 'Ana',
          licence: readLicence(licence(n)),
          address: '',
          source: id,
        };
        const retrieve = async ({ folder }) => (writeFileSync(join(folder, 'a'), file(n)), { path: join(folder, 'a') });
        yield {
          key: `../../${n}`,
          tags: [`${id}${n}`, `next${n}`],
          text: '',
          credit,
          media: { kind: 'sound', retrieve },
        };
      }
    },
  };
}

function open(crawlers = [endless('archive')], settings = {}, setup = {}) {
  const shares = only(Object.fromEntries(crawlers.map(({ id }, place) => [id, 1 + 2 * place])));
  return rig.open({ crawlers, access: { online: true }, settings: { shares, ...settings }, patience: 30, ...setup });
}

function bytesIn(folder: string) {
  const stats = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => statSync(join(folder, name)));
  return stats.reduce((sum, each) => sum + (each.isFile() ? each.size : 0), 0);
}

test('through a simulated day the shares hold, and the genome and the disk stay bounded', async () => {
  const { repository, folder, step, clock } = await open([endless('archive'), endless('commons')], { genomeSize: 20 });
  const sources: string[] = [];
  for (; clock.now < 86_400; clock.now += 1080) {
    sources.push(...(await step(1)).map(({ source }) => source));
    for (const sound of repository.sounds.slice(0, -4)) repository.release(sound);
    expect(repository.genome().words.length).toBeLessThanOrEqual(20);
    expect(bytesIn(folder)).toBeLessThan(4 * tone().length + 8000);
  }
  expect(['archive', 'commons'].map((id) => sources.filter((source) => source === id).length)).toEqual([20, 60]);
});

test('the quota is never passed, and downloading goes on once there is room', async () => {
  const { repository, folder, step, status } = await open(undefined, { quotaMegabytes: 0.01 });
  const sounds = await step();
  expect([sounds.length, await step()]).toEqual([3, []]);
  expect(bytesIn(join(folder, 'downloads'))).toBeLessThanOrEqual(10_000);
  expect(status('archive').note).toMatch(/quota/);
  repository.release(sounds[0]);
  expect(await step()).toHaveLength(1);
});

test('downloads that are still arriving count towards the quota', async () => {
  const downloads = new Downloads(rig.newFolder(), () => 10_000, jest.fn());
  const arrive = (bytes: number) => downloads.withLanding(({ claim }) => claim(bytes));
  await downloads.withLanding(async ({ folder, claim }) => {
    await claim(7000);
    await expect(arrive(4000)).rejects.toThrow('no room for a download of 0.004 MB');
    await downloads.withLanding(async (other) => {
      const from = join(other.folder, 'a');
      writeFileSync(from, tone());
      const credit = { title: '', author: '', licence: readLicence('cc0'), address: '', source: '' };
      const about = { id: `archive-${'0'.repeat(20)}`, source: 'archive', music: false, credit, tags: [], query: '' };
      await downloads.admit(from, about, 10);
      expect([downloads.bytes, existsSync(from), existsSync(folder)]).toEqual([3000, false, true]);
    });
  });
  await arrive(7000);
  expect(downloads.needsRoom).toBe(false);
  await expect(arrive(7001)).rejects.toThrow('no room');
  expect(downloads.needsRoom).toBe(true);
  await downloads.close();
});

test('deletes only its own downloads, and none that is kept', async () => {
  const { repository, folder, step } = await open();
  const [plain, kept, replaced, left] = await step();
  const lookalike = join(folder, 'downloads', `archive-${'0'.repeat(20)}.wav`);
  for (const path of [lookalike, replaced.path]) writeFileSync(path, tone(1));
  repository.keep(kept);
  for (const sound of [plain, kept, replaced, { id: `archive-${'0'.repeat(20)}` }]) repository.release(sound);
  await repository.close();
  const remaining = () => [plain.path, kept.path, replaced.path, lookalike, left.path].map(existsSync);
  expect(remaining()).toEqual([false, true, true, true, true]);

  const offline = await rig.open({ folder });
  expect(await offline.step()).toEqual([left]);
  await offline.repository.close();
  await rig.open({ folder, seeds: ['other'] });
  expect(remaining()).toEqual([false, true, true, true, false]);
  expect(creditOfDownload(kept.path)).toEqual(kept.credit);
});

test('a list of downloads that points elsewhere is put aside', async () => {
  const { repository, folder, step } = await open();
  const [{ id }] = await step(1);
  await repository.close();
  const [ledger, mine] = [join(folder, 'downloads.json'), join(folder, 'mine.wav')];
  writeFileSync(mine, tone());
  writeFileSync(ledger, readFileSync(ledger, 'utf8').replace(id, '../mine'));
  const { warnings } = await rig.open({ folder, seeds: ['other'] });
  expect([existsSync(mine), warnings]).toEqual([true, [expect.stringMatching(/downloads\[0\]\.id/)]]);
});

test('rubbish, silence and unwanted licences stay out of the pool', async () => {
  const files = [Buffer.from('<html>'), tone(1, 0)];
  const licences = ['cc0', 'cc0', 'by-nd', 'by-nc', '', 'by-sa'];
  const crawler = endless(
    'archive',
    (n) => files[n] ?? tone(),
    (n) => licences[n],
  );
  const { step, folder } = await open([crawler], { licences: 'commercial' });
  expect(await step(1)).toMatchObject([{ credit: { title: '../../5' } }]);
  expect(readdirSync(folder, { recursive: true })).toHaveLength(5);
});

test('a generation can be stopped while a service hangs', async () => {
  const stop = new AbortController();
  const hanging: Crawler = {
    id: 'archive',
    async *search(_, { signal }) {
      setImmediate(() => stop.abort());
      yield await new Promise<never>((_, reject) => signal.addEventListener('abort', reject));
    },
  };
  const { repository, warnings } = await open([hanging], {}, { patience: 600 });
  expect([await all(repository.step(stop.signal)), warnings, repository.genome().generation]).toEqual([[], [], 1]);
});

test('a folder that another program is using is refused', async () => {
  const folder = rig.newFolder();
  writeFileSync(join(folder, 'in-use'), `${process.ppid} ${Math.round(Date.now() / 1000 - uptime())}`);
  await expect(rig.open({ folder })).rejects.toThrow(/another mashup/);
  writeFileSync(join(folder, 'in-use'), `${process.ppid} 1000`);
  expect((await rig.open({ folder })).words()).toEqual(['rain']);
});

describeWith(['sox'], 'a compressed download', () => {
  test('is decoded no further than the longest length, and to two channels', async () => {
    const folder = rig.newFolder();
    const [from, to] = [join(folder, 'a.flac'), join(folder, 'b.wav')];
    execFileSync('sox', ['-n', '-r', '8000', '-c', '4', from, 'synth', '3', 'sine', '440']);
    await writePlainWav({ from, to, longestSeconds: 1, largestBytes: 1e6 });
    expect(await openSoundFile(to)).toMatchObject({ channels: 2, frames: 8000, encoding: 's16' });
  });
});
