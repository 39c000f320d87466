import type { ReactElement } from 'react';
import { useSetting } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import { Captioned } from '../launch';
import './evolution.css';
import { FieldView } from './field-view';
import { ScorePanel } from './score-panel';

export function EvolutionLaunch(): ReactElement {
  const ofSines = useSetting('population') === 'sines';
  return (
    <div className="launch" role="group" aria-label="Launch">
      <Captioned caption="Population" share={ofSines ? 44 : 28}>
        <ParameterControl address="population" />
        {ofSines ? (
          <>
            <ParameterControl address="sines/count" caption="count" />
            <ParameterControl address="sines/low" />
            <ParameterControl address="sines/high" />
          </>
        ) : (
          <ParameterControl address="sound" />
        )}
      </Captioned>
      <Captioned caption="Slice and fade" share={18}>
        <ParameterControl address="slice" />
        <ParameterControl address="fade" />
      </Captioned>
      <Captioned caption="Length" share={6} address="seconds" />
      <div className="launch-switch">
        <ParameterControl address="endless" />
      </div>
      <Captioned caption="Gain" share={6} address="gain" />
      <Captioned caption="Output" share={8} address="output" />
    </div>
  );
}

/** `controls` holds a caption for each address. */
function Part({ title, controls }: { title: string; controls: Record<string, string> }): ReactElement {
  return (
    <section className="evolution-part" aria-label={title}>
      <h2 className="heading">{title}</h2>
      {Object.entries(controls).map(([address, caption]) => (
        <ParameterControl key={address} {...{ address, caption }} />
      ))}
    </section>
  );
}

export function EvolutionBody(): ReactElement {
  const isDome = useSetting('output') === 'dome';
  return (
    <div className="evolution">
      <FieldView />
      <div className="evolution-settings">
        <Part title="Genes" controls={{ 'spatial/crossover': 'crossover', 'spatial/mutation': 'mutation' }} />
        <Part
          title="Waveforms"
          controls={{
            'synthesis/crossover': 'crossover',
            'synthesis/mutation': 'mutation',
            'synthesis/memory': 'memory',
            refresh: 'refresh',
          }}
        />
        <Part title="Generations" controls={{ 'window/from': 'from', 'window/to': 'before', period: 'period' }} />
        <Part title="Gesture" controls={{ targets: 'targets', loop: 'Loop' }} />
        {isDome ? (
          <Part title="Dome" controls={{ 'target/intensity': 'intensity', spread: 'spread' }} />
        ) : (
          <Part title="Far ear" controls={{ 'stereo/delay': 'delay', 'stereo/shadow': 'shadow' }} />
        )}
        <ScorePanel />
      </div>
    </div>
  );
}
