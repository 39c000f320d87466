import type { ReactElement } from 'react';
import { valueAt } from '../../../core/piece/mix/owners';
import { CLIP_PARAMETERS, PLACE_PARAMETERS, PLAY_PARAMETERS } from '../../../core/piece/mix/parameters';
import { clipTable } from '../../../core/piece/mix/tables';
import type { ClipView } from '../../../core/protocol/subjects/clips';
import { ParameterField } from '../../controls/parameter-field';
import { sendLatest, useStudio } from '../../studio/connection';
import { useTimeHeard } from '../../studio/use-signal';
import { contentTimeAt } from './content-time';
import './placing.css';

const PARAMETERS = { ...PLACE_PARAMETERS, ...PLAY_PARAMETERS, ...CLIP_PARAMETERS };
type Name = keyof typeof PARAMETERS;

const OF_A_SOUND: Name[] = ['azimuth', 'elevation', 'distance', 'width', 'reverse', 'loop'];
const OF_ANY_CLIP: Name[] = ['rotate', 'lift', 'squeeze', 'spread', 'transpose', 'mirror'];

/** It sets the value on all the clips that have no lane for it. */
function Field({ name, clips }: { name: Name; clips: readonly ClipView[] }): ReactElement {
  const position = useStudio(({ transport }) => transport.position);
  const parameter = PARAMETERS[name];
  const free = clips.filter(({ lanes }) => !lanes?.[name]);
  const heard = useTimeHeard(free.length === 0 ? clips[0].id : '');
  const values = (free.length > 0 ? free : clips).map((clip) =>
    valueAt({ held: clip, table: clipTable(clip) }, name, heard ?? contentTimeAt(clip, position)),
  );
  const differs = values.some((value) => value !== values[0]);
  const note = free.length === 0 ? 'It follows its lane.' : differs ? 'The selected clips differ.' : '';
  return (
    <ParameterField
      parameter={parameter}
      value={values[0] as number | boolean}
      {...(parameter.kind === 'number' && { prefix: parameter.label, mixed: differs })}
      title={`${parameter.help} ${note}`.trim()}
      disabled={free.length === 0}
      onChange={(value, gesture) => {
        const changes = free.map(({ id }) => ({ owner: { kind: 'clip' as const, clip: id }, address: name, value }));
        sendLatest(`clips ${name}`, 'mix.set', { changes, gesture });
      }}
    />
  );
}

/** How the clips are turned and transposed, and where and how the sounds among them are played. */
export function ClipParameters({ clips }: { clips: readonly ClipView[] }): ReactElement {
  const sounds = clips.filter((clip) => clip.kind === 'sound');
  const facts = useStudio((state) => state.sounds);
  const stereo = sounds.filter(({ sound }) => facts.some((each) => each.sound === sound && each.channels === 2));
  return (
    <div className="clip-parameters" role="group" aria-label="Place and transposition">
      {sounds.length > 0 && (
        <div className="row">
          {OF_A_SOUND.map((name) => {
            const having = name === 'width' ? stereo : sounds;
            return having.length > 0 && <Field key={name} name={name} clips={having} />;
          })}
        </div>
      )}
      <div className="row">
        {OF_ANY_CLIP.map((name) => (
          <Field key={name} name={name} clips={clips} />
        ))}
      </div>
    </div>
  );
}
