/** A hundred kills at random moments. It fails if anything that had been saved is lost or unreadable. */
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createRandom, type Random } from '../../core/base/random/random';
import { addonPath } from '../../native-audio/devices/portaudio';
import { isInstalled } from '../measure';
import { killRenders } from './renders';
import { killRecoveries, killSaves } from './saves';
import { killTakes } from './takes';
import { partsIn, type Outcome } from './victim';

const KILLS_OF_EACH = 20;

type Killing = (folder: string, random: Random) => AsyncIterable<Outcome>;

const OFFLINE: Record<string, Killing> = { saves: killSaves, recovery: killRecoveries, renders: killRenders };
const LIVE: Record<string, Killing> = {
  takes: (folder, random) => killTakes(folder, random, false),
  'takes with an input': (folder, random) => killTakes(folder, random, true),
};

function mostLost(outcomes: Outcome[]): string {
  const most = new Map<string, number>();
  for (const [kind, seconds] of outcomes.flatMap(({ lost }) => Object.entries(lost ?? {}))) {
    most.set(kind, Math.max(seconds, most.get(kind) ?? -Infinity));
  }
  return [...most].map(([kind, seconds]) => `${kind} ${seconds.toFixed(3)} s`).join(', ');
}

export async function benchKills(parent: string): Promise<void> {
  const canPlay = addonPath() && ['pulseaudio', 'parec', 'pactl'].every(isInstalled);
  if (!canPlay) console.log('Takes are left out: they need PulseAudio and the audio addon.');
  const rows: Record<string, object> = {};
  const faults: string[] = [];
  for (const [name, killing] of Object.entries({ ...OFFLINE, ...(canPlay && LIVE) })) {
    const folder = mkdtempSync(join(parent, 'kills-'));
    const outcomes: Outcome[] = [];
    for await (const outcome of killing(folder, createRandom(1))) if (outcomes.push(outcome) === KILLS_OF_EACH) break;
    faults.push(...outcomes.flatMap(({ fault }) => (fault ? `${name}: ${fault}` : [])));
    rows[name] = {
      kills: outcomes.length,
      'while writing': outcomes.filter(({ midWrite }) => midWrite).length,
      damaged: outcomes.filter(({ fault }) => fault).length,
      'most unsaved': mostLost(outcomes),
      'files left over': partsIn(folder).length,
    };
  }
  console.table(rows);
  if (faults.length > 0) throw new Error(faults.join('\n'));
}
