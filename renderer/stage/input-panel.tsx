import { AudioLines } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { AudioDevice } from '../../core/base/live-choices';
import { clamp, toDecibels, type Decibels } from '../../core/base/units';
import { listens } from '../../core/piece/listeners';
import { Button } from '../controls/button';
import { Select } from '../controls/choices';
import { NumberField } from '../controls/number-field';
import { Panel } from '../controls/panel';
import { chooseFiles } from '../files/choose-files';
import { SOUND_EXTENSIONS, soundName } from '../files/file-names';
import { call, onSignal, send, useStudio } from '../studio/connection';
import { reportFailure } from '../studio/notices';
import type { OnStage } from './played';

const FLOOR: Decibels = -60;
const HOT: Decibels = -3;
const REHEARSAL = -1;

function InputLevel(): ReactElement {
  const [peak, setPeak] = useState<number | null>(null);
  const running = useStudio(({ stage }) => stage.performing !== null);
  useEffect(() => onSignal('performance', ({ input }) => setPeak(input)), []);
  const level = clamp(toDecibels((running && peak) || 0), FLOOR, 0);
  return (
    <div
      className="row"
      role="meter"
      aria-label="Input level"
      aria-valuemin={FLOOR}
      aria-valuemax={0}
      aria-valuenow={Math.round(level)}
    >
      <span className={level > HOT ? 'grow sound-gauge heavy' : 'grow sound-gauge'}>
        <i style={{ width: `${100 * (1 - level / FLOOR)}%` }} />
      </span>
      <span className="stage-decibels dim">{level > FLOOR ? Math.round(level) : '-∞'} dB</span>
    </div>
  );
}

/** For the eye of a performer, if anything is listened to. */
export function InputMeter({ clips }: OnStage): ReactElement | null {
  const hasInput = useStudio(({ stage }) => stage.choice.input !== null);
  if (!hasInput && !clips.some((clip) => clip.kind === 'generator' && listens(clip))) return null;
  return (
    <Panel title="Input" className="stage-input">
      <InputLevel />
    </Panel>
  );
}

async function chooseRecording(ids: string[]): Promise<void> {
  const [value] = await chooseFiles({
    mode: 'open',
    title: 'Choose a recording to rehearse with',
    extensions: SOUND_EXTENSIONS,
  });
  if (value !== undefined)
    for (const id of ids) await call('clip.set', { id, address: 'input', value, gesture: value });
}

export function InputPanel({ clips }: OnStage): ReactElement {
  const { choice, performing } = useStudio(({ stage }) => stage);
  const [found, setFound] = useState<AudioDevice[]>([]);
  const look = (): void => void call('stage.inputs').then(setFound, () => undefined);
  useEffect(look, []);
  const { input, inputChannel } = choice;
  const listeners = clips.filter((clip) => clip.kind === 'generator').filter(listens);
  const isChosen = ({ name, hostApi }: { name: string; hostApi: string }): boolean =>
    name === input?.name && hostApi === input.hostApi;
  const devices = !input || found.some(isChosen) ? found : [...found, { ...input, inputs: inputChannel }];
  const disabled = performing !== null;
  return (
    <Panel title="Input">
      <div className="form stage-form">
        <span>From</span>
        <div className="column" onFocus={look}>
          <Select
            label="Input"
            {...{ disabled }}
            value={devices.findIndex(isChosen)}
            options={[
              [REHEARSAL, listeners.length > 0 ? 'A recording, for rehearsal' : 'None'],
              ...devices.map(({ name, hostApi }, index) => [index, `${name} (${hostApi})`] as const),
            ]}
            onChange={(index) =>
              send('stage.choose', {
                input: index === REHEARSAL ? null : { name: devices[index].name, hostApi: devices[index].hostApi },
                inputChannel: 1,
              })
            }
          />
        </div>
        {input && (
          <>
            <span>Channel</span>
            <NumberField
              label="Input channel"
              {...{ disabled }}
              min={1}
              max={devices.find(isChosen)?.inputs}
              integer
              value={inputChannel}
              onChange={(to) => send('stage.choose', { inputChannel: to })}
            />
          </>
        )}
        {!input && listeners.length > 0 && (
          <>
            <span>File</span>
            <Button
              icon={AudioLines}
              label="Rehearsal recording"
              {...{ disabled }}
              onClick={() => chooseRecording(listeners.map(({ id }) => id)).catch(reportFailure)}
            >
              <span className="clipped">{soundName(listeners[0].settings.input as string)}</span>
            </Button>
          </>
        )}
        {(input || listeners.length > 0) && (
          <>
            <span>Level</span>
            <InputLevel />
          </>
        )}
      </div>
    </Panel>
  );
}
