/** YouTube, through the user's own yt-dlp. A query or an id only ever stands after `--`, inside a longer argument. */
import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { readLicence } from '../../../../core/composers/mashup/licences';
import type { Budget } from '../../../io/web/budget';
import { amount, fields, line, prose, records, type Fields } from '../../../io/web/remote-values';
import { WebError } from '../../../io/web/web-error';
import type { Crawler, Description, Landing, Retrieved, Search } from './crawler';
import { expectList, tagsOf, type TimeLimits } from './service';
import { runYtDlp } from './yt-dlp';

const HITS = 15;
/** yt-dlp has both the download and its WAV on disk at once, and says the size of neither beforehand. */
const WAV_BYTES_A_SECOND = 48_000 * 2 * 2;
const PRINTED = 'after_move:%(.{title,description,tags,license,uploader})j';

function parse(printed: string): Fields {
  try {
    return fields(JSON.parse(printed));
  } catch {
    throw new WebError('what yt-dlp printed was not JSON.');
  }
}

function describe(video: Fields, address: string): Description {
  const licence = readLicence(line(video.license) || 'all rights reserved');
  const title = line(video.title);
  return {
    tags: tagsOf(video.tags),
    text: prose([title, video.description]),
    credit: { title, author: line(video.uploader ?? video.channel), licence, address, source: 'YouTube' },
  };
}

export function youTubeCrawler(program: string, budget: Budget, timeLimits: TimeLimits): Crawler {
  async function run(options: string[], target: string, seconds: number, signal: AbortSignal): Promise<string> {
    await budget.spend(signal);
    return runYtDlp(program, ['--socket-timeout', '30', ...options, '--', target], seconds, signal).catch((error) => {
      if (error instanceof WebError && error.details.wait) budget.hold(error.details.wait);
      throw error;
    });
  }

  async function retrieve(address: string, { folder, claim }: Landing, search: Search): Promise<Retrieved> {
    await claim(search.largestBytes + WAV_BYTES_A_SECOND * search.longestSeconds);
    const free = search.licences === 'any' ? '' : " & license^='Creative Commons'";
    const options = [
      ['--no-playlist', '-f', 'bestaudio/best', '-x', '--audio-format', 'wav'],
      ['--match-filters', `!is_live & duration<=${Math.floor(search.longestSeconds)}${free}`],
      ['--max-filesize', String(Math.floor(search.largestBytes))],
      ['-P', folder, '-o', 'sound.%(ext)s', '--no-simulate', '--print', PRINTED],
    ];
    const printed = await run(options.flat(), address, timeLimits.download, search.signal);
    const path = join(folder, 'sound.wav');
    if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) {
      throw new WebError(`a video was passed over as too long, too large${free && ' or not under Creative Commons'}.`);
    }
    return { ...describe(parse(printed), address), path };
  }

  return {
    id: 'youtube',
    async *search(query, search) {
      const printed = await run(
        ['--flat-playlist', '-J'],
        `ytsearch${HITS}:${query}`,
        3 * timeLimits.reply,
        search.signal,
      );
      for (const video of records(expectList(parse(printed).entries))) {
        const id = line(video.id);
        if (!/^[\w-]{11}$/.test(id) || /^is_(live|upcoming)$/.test(line(video.live_status))) continue;
        const address = `https://www.youtube.com/watch?v=${id}`;
        yield {
          ...describe(video, address),
          key: id,
          music: true,
          licenceFollows: true,
          media: { kind: 'sound', seconds: amount(video.duration), retrieve: (to) => retrieve(address, to, search) },
        };
      }
    },
  };
}
