import type { ReactElement, ReactNode } from 'react';
import { LIMITS } from '../../../core/base/limits';
import type { Seconds } from '../../../core/base/units';
import { cueName } from '../../../core/set/cue-words';
import { LONGEST_FADE, playsPiece, type Cue, type PieceCue, type SnapshotCue } from '../../../core/set/set';
import { FIT_PARAMETERS } from '../../../core/space/fit';
import { Button } from '../../controls/button';
import { Select, Switch } from '../../controls/choices';
import { NumberField } from '../../controls/number-field';
import { GainField, parameterFields } from '../../controls/parameter-field';
import { TextField } from '../../controls/text-field';
import { fileName } from '../../files/file-names';
import { send } from '../../studio/connection';
import { reportFailure } from '../../studio/notices';
import { choosePieces } from './set-file';

const FIRINGS = [
  ['go', 'On GO'],
  ['end', 'When the last piece ends'],
  ['time', 'After the last cue began'],
] as const;

interface Edited<Kind> {
  cue: Kind;
  change(changes: Partial<Kind>, gesture?: string): void;
}

function Row({ name, children }: { name: string; children: ReactNode }): ReactElement {
  return (
    <>
      <span className="dim">{name}</span>
      <div className="row">{children}</div>
    </>
  );
}

function secondsField(
  label: string,
  value: Seconds,
  onChange: (value: Seconds, gesture?: string) => void,
  max: Seconds = LIMITS.seconds,
): ReactElement {
  return <NumberField {...{ label, value, onChange, max }} unit="s" min={0} step={0.1} />;
}

function PieceFields({ cue, change }: Edited<PieceCue>): ReactElement {
  const fit = parameterFields(FIT_PARAMETERS, cue.fit ?? {}, (changes, gesture) =>
    change({ fit: { ...cue.fit, ...changes } }, gesture),
  );
  async function replacePiece(): Promise<void> {
    const [piece] = await choosePieces('open');
    if (piece !== undefined) change({ piece });
  }
  return (
    <>
      <Row name="Piece">
        <Button
          className="clipped"
          title={`${cue.piece}. Click to choose another.`}
          onClick={() => replacePiece().catch(reportFailure)}
        >
          {fileName(cue.piece)}
        </Button>
      </Row>
      <Row name="From">
        <TextField
          label="From"
          value={String(cue.from ?? '')}
          placeholder="The start, m:ss or a marker"
          onChange={(from) => change({ from: from.trim() || undefined })}
        />
      </Row>
      <Row name="Level">
        <GainField
          label="Cue’s level"
          value={cue.level ?? 1}
          max={4}
          onChange={(level, gesture) => change({ level }, gesture)}
        />
      </Row>
      <Row name="Crossfade">
        {secondsField(
          'Crossfade',
          cue.crossfade ?? 0,
          (crossfade, gesture) => change({ crossfade }, gesture),
          LONGEST_FADE,
        )}
        <Switch
          label="Overlap"
          title="Leave the last cue to play out"
          value={cue.overlap ?? false}
          onChange={(overlap) => change({ overlap: overlap || undefined })}
        />
      </Row>
      <Row name="Rotate">
        {fit('rotate')}
        {fit('mirror')}
      </Row>
      <Row name="Squeeze">{fit('squeeze')}</Row>
      <Row name="Lift">{fit('lift')}</Row>
    </>
  );
}

function SnapshotFields({ cue: { snapshot, morph }, change }: Edited<SnapshotCue>): ReactElement {
  return (
    <>
      <Row name="Snapshot">
        <TextField label="Snapshot" value={snapshot} onChange={(name) => change({ snapshot: name })} />
      </Row>
      <Row name="Morph">
        <Switch
          label="Its own time"
          value={morph === undefined}
          onChange={(own) => change({ morph: own ? undefined : 0 })}
        />
        {morph !== undefined && secondsField('Morph', morph, (time, gesture) => change({ morph: time }, gesture))}
      </Row>
    </>
  );
}

export function CueFields({ cue, number }: { cue: Cue; number: number }): ReactElement {
  const change = (changes: Partial<Cue>, gesture?: string): void =>
    send('set.change', { cue: number, to: { ...cue, ...changes }, gesture });
  return (
    <div className="cue-fields">
      <Row name="Name">
        <TextField
          label="Cue’s name"
          value={cue.name ?? ''}
          placeholder={cueName(cue)}
          onChange={(name) => change({ name: name || undefined })}
        />
      </Row>
      {playsPiece(cue) ? <PieceFields {...{ cue, change }} /> : <SnapshotFields {...{ cue, change }} />}
      <Row name="Fires">
        <Select
          label="When it fires"
          options={FIRINGS}
          value={cue.follow === undefined ? 'go' : cue.follow === 'end' ? 'end' : 'time'}
          onChange={(when) => change({ follow: { go: undefined, end: 'end' as const, time: 10 }[when] })}
        />
      </Row>
      {typeof cue.follow === 'number' && (
        <Row name="After">
          {secondsField('Time after the last cue began', cue.follow, (follow, gesture) => change({ follow }, gesture))}
        </Row>
      )}
      <Row name="Wait">{secondsField('Wait', cue.wait ?? 0, (wait, gesture) => change({ wait }, gesture))}</Row>
    </div>
  );
}
