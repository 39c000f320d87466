import type { ReactElement, ReactNode } from 'react';
import { counted } from '../../../../core/base/text/wording';
import { Slider } from '../../../controls/slider';
import type { Thoughts } from './use-thoughts';

/** Says how things stand, and moves through the clip's time. */
export function ThoughtBar(props: Thoughts & { children?: ReactNode }): ReactElement {
  const { insight, source, time, length, scrub, children } = props;
  const size = insight?.corpus.size ?? 0;
  const sounding = insight?.agents.filter(({ sound }) => sound).length ?? 0;
  return (
    <header className="thought-bar">
      <output aria-label="Corpus and agents">
        {counted(size)} {size === 1 ? 'sound' : 'sounds'} · {sounding} of {insight?.agents.length ?? 0} agents
      </output>
      {insight?.input && (
        <span className={insight.input.playing ? 'thought-lamp lit' : 'thought-lamp'}>
          {insight.input.playing ? 'Input playing' : 'Input resting'}
        </span>
      )}
      {children}
      {source === 'stage' ? (
        <span className="grow thought-stage">On stage</span>
      ) : (
        <Slider
          className="grow"
          label="Time shown"
          title="Drag to see what the agents think at any time."
          min={0}
          max={Math.ceil(length)}
          step={0.1}
          value={time}
          disabled={source === 'playing'}
          onChange={(next) => scrub(next)}
        />
      )}
      <span className="thought-time">{time.toFixed(1)} s</span>
    </header>
  );
}
