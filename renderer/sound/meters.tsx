import { useCallback, useEffect, useState, type ReactElement } from 'react';
import type { Decibels } from '../../core/base/units';
import { Canvas, colour, type Draw } from '../controls/canvas';
import { onSignal, useStudio } from '../studio/connection';
import { AT_REST, FLOOR, moved, SETTLE_MS, tint, type Needle } from './needle';

const LABEL_HEIGHT = 11;
/** In pixels: of the whole row where there is room, of the row where there is not, and of one meter. */
const WIDTH = { most: 480, least: 272, each: 17 };

function useNeedles(): Needle[] {
  const [needles, setNeedles] = useState<Needle[]>([]);
  useEffect(() => {
    let settle: ReturnType<typeof setTimeout>;
    const stop = onSignal('meters', (peaks) => {
      setNeedles((before) => peaks.map((peak, i) => moved(before[i] ?? AT_REST, peak)));
      clearTimeout(settle);
      settle = setTimeout(() => setNeedles([]), SETTLE_MS);
    });
    return () => {
      clearTimeout(settle);
      stop();
    };
  }, []);
  return needles;
}

/** A peak meter for each channel that is played. */
export function Meters(): ReactElement {
  const channels = useStudio((state) => state.audio.channels);
  const inEars = useStudio((state) => state.audio.monitoring !== null && state.audio.channels === 2);
  const needles = useNeedles();
  const draw = useCallback<Draw>(
    (context, size) => {
      const { height } = size;
      const pitch = size.width / channels;
      const [bar, tall] = [pitch > 4 ? pitch - 2 : pitch, height - LABEL_HEIGHT];
      const top = (level: Decibels): number => Math.round((tall * level) / FLOOR);
      const labelEvery = pitch >= 13 ? 1 : 4 * Math.ceil(6 / pitch);
      context.font = '9px Inter, system-ui, sans-serif';
      context.textAlign = 'center';
      for (let channel = 0; channel < channels; channel++) {
        const { level, held } = needles[channel] ?? AT_REST;
        const x = channel * pitch;
        context.fillStyle = colour('raised');
        context.fillRect(x, 0, bar, tall);
        context.fillStyle = tint(level);
        context.fillRect(x, top(level), bar, tall - top(level));
        context.fillStyle = tint(held);
        if (held > FLOOR) context.fillRect(x, top(held), bar, 1);
        context.fillStyle = colour(level > FLOOR ? 'dim' : 'faint');
        const label = inEars ? 'LR'[channel] : String(channel + 1);
        if (channel % labelEvery === 0) context.fillText(label, Math.max(4, x + bar / 2), height - 1);
      }
    },
    [channels, inEars, needles],
  );
  const width = Math.min(WIDTH.most, WIDTH.each * channels);
  return (
    <div
      className="sound-meters"
      style={{ width, minWidth: Math.min(width, WIDTH.least) }}
      title="Peak level of each channel, from −60 to 0 dBFS"
    >
      <Canvas draw={draw} role="img" aria-label={`Meters of ${channels} channels`} />
    </div>
  );
}
