import { useCallback, type ReactElement } from 'react';
import { bandFollowers } from '../../../core/piece/mix/eq';
import type { Band } from '../../../core/piece/mix/mix';
import { Canvas, type Draw } from '../../controls/canvas';
import { useStudio } from '../../studio/connection';
import type { Controls } from '../controls';
import { drawCurve } from './plot';

export function bandsShown({ held, time }: Controls): Band[] {
  return bandFollowers(held).map((at) => at(time));
}

/** It is drawn again only when a band has changed, and not whenever its fader or the playhead moves. */
export function Curve({ bands }: { bands: readonly Band[] }): ReactElement {
  const sampleRate = useStudio(({ audio }) => audio.choice.sampleRate);
  const settings = JSON.stringify(bands);
  const draw = useCallback<Draw>(
    (context, size) => drawCurve(context, size, JSON.parse(settings), sampleRate),
    [settings, sampleRate],
  );
  return <Canvas draw={draw} aria-hidden />;
}
