import { memo } from 'react';
import type { Seconds } from '../../core/base/units';
import type { SoundId } from '../../core/events/sound-event';
import { clockTime } from '../controls/clock-time';
import { startDragging } from '../controls/dragged';
import { useWaveform } from './waveforms';

function shownLength(length: Seconds): string {
  return length < 60 ? `${length.toFixed(length < 10 ? 2 : 1)} s` : clockTime(length, 0);
}

/** The outline of a waveform, in a box that is as wide as it has points and 200 high. */
function outline(peaks: readonly number[]): string {
  const edge = (sign: number): string[] => peaks.map((peak, x) => `${x},${100 + sign * Math.max(peak, 3)}`);
  return [...edge(-1), ...edge(1).reverse()].join(' ');
}

export const SoundRow = memo(function SoundRow({ sound, name }: { sound: SoundId; name?: string }) {
  const found = useWaveform(sound);
  const waveform = typeof found === 'object' ? found : undefined;
  const channels = waveform && (waveform.channels === 1 ? 'mono' : `${waveform.channels} channels`);
  return (
    <div
      className="library-sound"
      title={typeof found === 'string' ? found : [sound, channels].filter(Boolean).join('\n')}
      draggable
      onDragStart={({ dataTransfer }) => startDragging(dataTransfer, 'sound', sound)}
    >
      <span className="clipped">{name}</span>
      {waveform && <span className="dim">{shownLength(waveform.duration)}</span>}
      {typeof found === 'string' && <span className="library-fault">unreadable</span>}
      {waveform && (
        <svg viewBox={`0 0 ${Math.max(1, waveform.peaks.length - 1)} 200`} preserveAspectRatio="none" aria-hidden>
          <polygon points={outline(waveform.peaks)} />
        </svg>
      )}
    </div>
  );
});
