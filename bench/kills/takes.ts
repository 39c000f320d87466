/** Kills of a performance. What its take holds is set against a recording of what the hall heard. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Random } from '../../core/base/random/random';
import { PIECE_FORMAT } from '../../core/piece/piece-json';
import { pieceSounds } from '../../core/piece/piece-sounds';
import { loadInput } from '../../main/material/pieces/load-input';
import { openSounds } from '../../main/material/sounds/open-sounds';
import { startPulse } from '../../test/rigs/pulse-server';
import { Victim, type Outcome } from './victim';

const SAMPLE_RATE = 48_000;
/** So that the hall is never silent, and the take's last event says how far it goes. */
const DELTA = 0.005;
const PLAY = ['play', 'stream.spindrift', '--layout', 'ring-8', '--device', 'pulse', '--buffer', '1024'];

function writeStream(folder: string): void {
  const delta = { position: { add: DELTA, mult: 0 }, extent: { add: 0, mult: 0 } };
  const settings = { sound: 'palette:breath', seconds: 600, gain: 0.05, delta, segment: { offset: 0.1, length: 0.02 } };
  const piece = { format: PIECE_FORMAT, version: 2, clips: [{ generator: 'spray', settings }] };
  writeFileSync(join(folder, 'stream.spindrift'), JSON.stringify(piece));
}

/** Dropouts are not counted, since the performance waits for them. */
function secondsHeard(channels: Float32Array[]): number {
  return channels[0].filter((_, frame) => channels.some((channel) => channel[frame] !== 0)).length / SAMPLE_RATE;
}

export async function* killTakes(folder: string, random: Random, withInput: boolean): AsyncIterable<Outcome> {
  writeStream(folder);
  const pulse = await startPulse();
  try {
    for (let round = 0; ; round++) {
      const take = join(folder, `take${round}.spindrift`);
      const hall = await pulse.record();
      const victim = new Victim(
        folder,
        [...PLAY, '--take', take, ...(withInput ? ['--input-device', 'pulse'] : [])],
        pulse.env,
      );
      await victim.says(/Recording/);
      await sleep(1500 * random.uniform() * Math.min(round, 1));
      // Some are killed while the journal is being made into a piece.
      if (round % 4 === 3) {
        victim.interrupt();
        await sleep(300 * random.uniform());
      }
      await victim.kill();
      const heard = secondsHeard(await hall.stop());
      try {
        const piece = loadInput(take);
        const shelf = await openSounds(pieceSounds(piece));
        const [stream] = piece.clips.flatMap((clip) => (clip.kind === 'events' && !clip.muted ? [clip.events] : []));
        const lost: Record<string, number> = { events: heard - (stream?.length ?? 0) * DELTA };
        if (withInput) lost.input = heard - shelf.duration(take.replace(/spindrift$/, 'input.wav'));
        yield { lost, midWrite: true };
      } catch (error) {
        yield { fault: (error as Error).message, midWrite: true };
      }
    }
  } finally {
    await pulse.stop();
  }
}
