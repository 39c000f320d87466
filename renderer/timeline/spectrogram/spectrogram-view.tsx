import { useCallback, type MouseEvent, type ReactElement } from 'react';
import { SPECTROGRAM } from '../../../core/protocol/subjects/spectrogram';
import { Canvas, type Draw } from '../../controls/canvas';
import { clockTime } from '../../controls/clock-time';
import { send, useStudio } from '../../studio/connection';
import { rulerMenu } from '../context-menus';
import { pointIn } from '../track-area/area-drag';
import { timeAt, useViewport, type Viewport } from '../viewport';
import { useSpectrogram, type Columns } from './use-spectrogram';
import './spectrogram.css';

const { bands, lowest, highest, floor } = SPECTROGRAM;
const LABELLED = [100, 1000, 10_000];
/** From silence to full scale, in even steps, each lighter than the last. */
const COLOURS = [
  [9, 12, 16],
  [22, 34, 70],
  [36, 98, 138],
  [95, 212, 196],
  [255, 210, 138],
  [255, 255, 255],
];

const PALETTE = Array.from({ length: 256 }, (_, level) => {
  const place = (level / 256) * (COLOURS.length - 1);
  const [from, to] = COLOURS.slice(Math.floor(place));
  return from.map((part, at) => Math.round(part + (to[at] - part) * (place % 1)));
});

/** Each pixel shows the highest of its columns, so that no click is lost. What is out of date is grey. */
function pictureOf(view: Viewport, fresh: Columns | undefined, stale: readonly (Columns | undefined)[]): ImageData {
  const width = Math.max(1, Math.ceil(view.width));
  const image = new ImageData(width, bands);
  for (let x = 0; x < width; x++) {
    const time = timeAt(view, x);
    const columns = [fresh, ...stale].find((some) => some && time < (some.step * some.levels.length) / bands);
    if (!columns) continue;
    const { step, levels } = columns;
    const first = Math.floor(time / step);
    const end = Math.min(levels.length / bands, Math.max(first + 1, Math.floor(timeAt(view, x + 1) / step)));
    for (let band = 0; band < bands; band++) {
      let level = 0;
      for (let column = first; column < end; column++) level = Math.max(level, levels[column * bands + band]);
      const at = 4 * ((bands - 1 - band) * width + x);
      if (columns === fresh) image.data.set(PALETTE[level], at);
      else image.data.fill(12 + level / 2, at, at + 3);
      image.data[at + 3] = 255;
    }
  }
  return image;
}

/** Nothing is worked out unless this is mounted. */
export function SpectrogramView(): ReactElement {
  const view = useViewport();
  const { spectrogram, isStale, problem } = useSpectrogram();
  const isEmpty = useStudio(({ piece }) => piece.clips.length === 0);
  const lacksSounds = useStudio(({ piece }) => piece.clips.some(({ content }) => content.problem !== null));
  const progress = isStale ? 0 : (spectrogram?.progress ?? 0);
  const status =
    progress < 1 && !problem
      ? `Updating… ${Math.floor(100 * progress)} %`
      : problem
        ? 'Incomplete'
        : lacksSounds
          ? 'Without the red clips'
          : isEmpty
            ? 'Nothing to hear yet'
            : 'Up to date';

  const draw = useCallback<Draw>(
    (context, { height }) => {
      const image = pictureOf(view, isStale ? undefined : spectrogram, [spectrogram, spectrogram?.earlier]);
      const source = new OffscreenCanvas(image.width, image.height);
      source.getContext('2d')?.putImageData(image, 0, 0);
      context.drawImage(source, 0, 0, image.width, height);
    },
    [view, spectrogram, isStale],
  );

  function onPointerMove(event: MouseEvent<HTMLElement>): void {
    const [x, y] = pointIn(event);
    const [time, part] = [timeAt(view, x), 1 - y / event.currentTarget.clientHeight];
    const level = isStale
      ? 0
      : spectrogram?.levels[Math.floor(time / spectrogram.step) * bands + Math.floor(part * bands)];
    const frequency = Number((lowest * (highest / lowest) ** part).toPrecision(3));
    event.currentTarget.title = [
      clockTime(time, 2),
      `${frequency} Hz`,
      level && `${Math.round(floor * (1 - level / 255))} dBFS`,
    ]
      .filter(Boolean)
      .join(' · ');
  }

  return (
    <>
      <div className="timeline-spectrogram-head">
        <b>Spectrogram</b>
        <p
          className={problem ? 'timeline-problem' : 'dim'}
          role="status"
          aria-label="State of the spectrogram"
          title={problem}
        >
          {status}
        </p>
        {LABELLED.map((frequency) => (
          <span
            key={frequency}
            style={{ bottom: `${(100 * Math.log(frequency / lowest)) / Math.log(highest / lowest)}%` }}
          >
            {frequency < 1000 ? `${frequency} Hz` : `${frequency / 1000} kHz`}
          </span>
        ))}
      </div>
      <div
        className="timeline-spectrogram"
        onPointerMove={onPointerMove}
        onClick={(event) => send('transport.seek', { time: Math.max(0, timeAt(view, pointIn(event)[0])) })}
        onContextMenu={(event) => rulerMenu(event, timeAt(view, pointIn(event)[0]))}
      >
        <Canvas draw={draw} role="img" aria-label="Spectrogram" />
        {problem && <p className="timeline-problem">{problem}</p>}
      </div>
    </>
  );
}
