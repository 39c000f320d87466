import type { Speaker } from './layout';

export type OnChannel = Pick<Speaker, 'channel'>;

const MOST_RUNS = 8;

export function channelsOf(speakers: readonly OnChannel[]): number[] {
  return [...new Set(speakers.map(({ channel }) => channel))].sort((a, b) => a - b);
}

/** As in "channels 1 to 4, 7 and 9". */
export function listed(speakers: readonly OnChannel[]): string {
  const channels = channelsOf(speakers);
  const runs: number[][] = [];
  for (const channel of channels) {
    const run = runs.at(-1);
    if (run?.at(-1) === channel - 1) run.push(channel);
    else runs.push([channel]);
  }
  const words = runs.flatMap((run) => (run.length > 2 ? [`${run[0]} to ${run.at(-1)}`] : run.map(String)));
  if (words.length > MOST_RUNS) words.splice(MOST_RUNS - 1, Infinity, 'others');
  const last = words.pop();
  return `${channels.length > 1 ? 'channels' : 'channel'} ${words.length > 0 ? `${words.join(', ')} and ` : ''}${last}`;
}
