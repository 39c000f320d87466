import type { ReactElement } from 'react';
import { clamp, type Decibels } from '../../core/base/units';
import type { Rendering, VenueOutcome } from '../../core/protocol/subjects/deliver';
import { fileName } from '../files/file-names';

/** The level at which a channel's bar is empty. */
const FLOOR: Decibels = -60;

const signed = (level: Decibels): string => `${level > 0 ? '+' : ''}${level.toFixed(1)}`.replace('-', '−');

function Figure({
  name,
  text,
  unit,
  over,
}: {
  name: string;
  text: string | null;
  unit: string;
  over?: boolean;
}): ReactElement {
  return (
    <div
      className={over ? 'render-over' : undefined}
      title={text === null ? 'Too short or too quiet to have this figure' : undefined}
    >
      <dt className="dim">{name}</dt>
      <dd>
        {text ?? '–'} <small>{unit}</small>
      </dd>
    </div>
  );
}

function Outcome({ outcome }: { outcome: VenueOutcome }): ReactElement {
  const { files, sheet, channels, clipping, normalisedBy, duration } = outcome;
  const level = (name: string, value: Decibels | null, unit: string): ReactElement => (
    <Figure name={name} text={value === null ? null : signed(value)} unit={unit} over={(value ?? 0) > 0} />
  );
  return (
    <>
      <div className="render-levels">
        <dl>
          {level('Peak', outcome.samplePeak, 'dBFS')}
          {level('True peak', outcome.truePeak, 'dBTP')}
          {level('Loudness', outcome.integratedLoudness, 'LUFS')}
          <Figure name="Range" text={outcome.loudnessRange?.toFixed(1) ?? null} unit="LU" />
        </dl>
        <div
          className="render-peaks"
          role="img"
          aria-label="The peak of each channel"
          style={{ gap: channels.length > 64 ? 0 : 1 }}
        >
          {channels.map(({ channel, samplePeak, overs }) => (
            <span
              key={channel}
              title={`Channel ${channel}: ${samplePeak === null ? 'silent' : `${signed(samplePeak)} dBFS`}`}
            >
              <i
                className={overs > 0 ? 'render-over' : undefined}
                style={{ height: `${100 * clamp(1 - (samplePeak ?? FLOOR) / FLOOR, 0, 1)}%` }}
              />
            </span>
          ))}
        </div>
      </div>
      {clipping && (
        <p
          className="render-problem"
          role="alert"
        >{`Too loud: ${clipping}\nLower the level, or switch the limiter on.`}</p>
      )}
      {outcome.warnings.map((warning) => (
        <p key={warning} className="render-warning" role="alert">
          {warning}
        </p>
      ))}
      <p className="dim">
        {outcome.description}. {channels.length} channels, {duration.toFixed(2)} s
        {normalisedBy !== null && `, normalised by ${signed(normalisedBy)} dB`}. {outcome.facts.join(' ')}
      </p>
      <p className="render-paths">
        {files[0]}
        {files.length > 1 && ` to ${fileName(files[files.length - 1])}`}
        {sheet && `\n${sheet}`}
      </p>
    </>
  );
}

/** A render that is under way or has ended: each venue's figures appear as it is finished. */
export function RenderReport({ rendering }: { rendering: Rendering }): ReactElement {
  const { status, progress, venues, outcomes, warnings, problem } = rendering;
  const waiting = (index: number): string =>
    status !== 'running'
      ? 'Not rendered. Any earlier files are as they were.'
      : index === outcomes.length
        ? 'Rendering…'
        : 'Waiting';
  return (
    <>
      {status === 'running' && (
        <div className="row">
          <progress className="render-progress grow" aria-label="Progress" value={progress} />
          <span className="render-percent">{Math.floor(100 * progress)}%</span>
        </div>
      )}
      {problem && (
        <p className="render-problem" role="alert">
          {problem}
        </p>
      )}
      {venues.map((name, index) => (
        <section key={index} className="render-outcome" aria-label={name}>
          <h3>{name}</h3>
          {outcomes[index] ? <Outcome outcome={outcomes[index]} /> : <p className="dim">{waiting(index)}</p>}
        </section>
      ))}
      {warnings.map((warning) => (
        <p key={warning} className="render-warning">
          {warning}
        </p>
      ))}
    </>
  );
}
