import { useFileRevision } from '../../../files/file-revision';
import { useCallback, type PointerEvent, type ReactElement } from 'react';
import { clamp, type Seconds } from '../../../../core/base/units';
import type { SoundId } from '../../../../core/events/sound-event';
import type { Wiring } from '../../../../core/generators/kits/locus/wiring';
import type { Waveform } from '../../../../core/protocol/subjects/library';
import { Canvas, type Draw } from '../../../controls/canvas';
import { followDrag } from '../../../controls/drag';
import { call } from '../../../studio/connection';
import { useLatest } from '../../../studio/use-latest';
import { useChangeSetting, useSetting, useSoundGroup } from '../../parameters/edited-clip';
import { useProgress } from '../../parameters/use-progress';
import { drawScan, traceReach } from './draw-scan';

const POINTS = 2400;

/** A sound that cannot be read has the reason in its place. */
function useWideWaveform(sound: SoundId): Waveform | string | undefined {
  const { value: fetched } = useLatest([sound, useFileRevision(sound)], async () => ({
    sound,
    waveform: await call('library.waveform', { sound, points: POINTS }).catch((error: Error) => error.message),
  }));
  return fetched?.sound === sound ? fetched.waveform : undefined;
}

function Playing({ wiring, duration }: { wiring: Wiring; duration: Seconds }): ReactElement | undefined {
  const x = useProgress();
  if (x === undefined) return undefined;
  const { from, to } = traceReach(wiring, duration)(x);
  return <i style={{ left: `${100 * from}%`, width: `${100 * (to - from)}%` }} />;
}

/** The sound's waveform with the scan on it. */
export function ScanView(): ReactElement {
  const waveform = useWideWaveform(useSetting<SoundId>('sound'));
  const wiring = useSoundGroup()?.wiring;
  const change = useChangeSetting();
  const draw = useCallback<Draw>(
    (context, size) => typeof waveform === 'object' && wiring && drawScan(context, size, waveform, wiring),
    [waveform, wiring],
  );

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { left, width } = down.currentTarget.getBoundingClientRect();
    const thousandths = (clientX: number): number => Math.round(1000 * clamp((clientX - left) / width, 0, 1));
    const from = thousandths(down.clientX);
    followDrag(down, ({ event, gesture }) => {
      change('scan/position/add', from / 1000, gesture);
      change('scan/position/mult', (thousandths(event.clientX) - from) / 1000, gesture);
    });
  }

  if (typeof waveform !== 'object' || !wiring) {
    return <p className="empty">{typeof waveform === 'string' ? waveform : 'Reading the sound…'}</p>;
  }
  return (
    <div className="scan-view" onPointerDown={onPointerDown}>
      <Canvas draw={draw} role="img" aria-label="The scan through the sound" />
      <Playing wiring={wiring} duration={waveform.duration} />
    </div>
  );
}
