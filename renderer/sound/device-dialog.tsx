import { RefreshCw } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { AudioDevice, DeviceName } from '../../core/base/live-choices';
import type { Hertz } from '../../core/base/units';
import type { AudioChoice, AudioState } from '../../core/protocol/subjects/sound';
import { Button } from '../controls/button';
import { Segments, Select, Switch } from '../controls/choices';
import { Dialog, showDialog } from '../controls/dialog';
import { call, send, useStudio } from '../studio/connection';

const SAMPLE_RATES = [44_100, 48_000, 88_200, 96_000, 176_400, 192_000];
const BUFFERS = [64, 128, 256, 512, 1024, 2048, 4096];

export const kilohertz = (rate: Hertz): string => `${rate / 1000} kHz`;

const including = (values: number[], value: number): number[] => [...new Set([...values, value])].sort((a, b) => a - b);
const choose = (changes: Partial<AudioChoice>): void => send('sound.choose', changes);
const keyOf = (device: AudioChoice['device']): string =>
  typeof device === 'string' ? device : JSON.stringify([device.hostApi, device.name]);

function outcome({ opening, problem, device, monitoring, channels }: AudioState): string {
  if (opening) return 'Opening…';
  if (problem) return problem;
  if (!device) return 'Everything plays in silence, with the clock and the meters running.';
  return (
    monitoring?.notice ??
    `Playing on ${device.name}. The layout uses ${channels} of its ${device.usableOutputs} channels.`
  );
}

function DeviceChoice({ audio: { choice, device } }: { audio: AudioState }): ReactElement {
  const [found, setFound] = useState<AudioDevice[]>();
  const [looks, setLooks] = useState(0);
  const [shownApi, setShownApi] = useState<string>();
  // If they cannot be listed, the reason is on show as the output's problem.
  useEffect(() => void call('sound.outputs').then(setFound, () => setFound([])), [looks]);

  const named = typeof choice.device === 'string' ? undefined : choice.device;
  const apis = [...new Set([...(found ?? []), ...(named ? [named] : [])].map(({ hostApi }) => hostApi))];
  const api = shownApi ?? named?.hostApi ?? device?.hostApi ?? apis[0];
  const options = new Map<string, [AudioChoice['device'], string]>([['default', ['default', "The system's own"]]]);
  const offer = ({ hostApi, name }: DeviceName, note: string): unknown =>
    options.set(keyOf({ hostApi, name }), [{ hostApi, name }, name + note]);
  for (const it of found ?? []) if (it.hostApi === api) offer(it, ` (${it.usableOutputs} channels)`);
  if (named && !options.has(keyOf(named)))
    offer(named, named.hostApi !== api ? ` (${named.hostApi})` : found && !device ? ' (not found)' : '');
  options.set('none', ['none', 'None: play in silence']);

  function lookAgain(): void {
    setFound(undefined);
    setLooks(looks + 1);
  }

  return (
    <>
      <span>Host API</span>
      <Select<string>
        label="Host API"
        value={api ?? ''}
        options={apis.length > 0 ? apis : [['', found ? 'None found' : 'Looking…']]}
        disabled={apis.length === 0}
        onChange={setShownApi}
      />
      <span>Device</span>
      <div className="row">
        <Select
          label="Device"
          style={{ flex: 1 }}
          value={keyOf(choice.device)}
          options={[...options].map(([key, [, label]]) => [key, label] as const)}
          onChange={(key) => choose({ device: options.get(key)?.[0] })}
        />
        <Button icon={RefreshCw} label="Look for devices again" disabled={!found} onClick={lookAgain} />
      </div>
    </>
  );
}

function DeviceDialog({ close }: { close(): void }): ReactElement {
  const audio = useStudio((state) => state.audio);
  const { sampleRate, buffer, monitor, alwaysMonitor } = audio.choice;
  const troubled = !audio.opening && audio.problem !== null;
  const lasting = (frames: number): string => `${frames} frames (${((1000 * frames) / sampleRate).toFixed(1)} ms)`;
  return (
    <Dialog
      title="Audio device"
      width={460}
      onClose={close}
      buttons={troubled && <Button onClick={() => choose({})}>Try again</Button>}
      primary={{ label: 'Done' }}
    >
      <div className="form">
        <DeviceChoice audio={audio} />
        <span>Sample rate</span>
        <Select
          label="Sample rate"
          value={sampleRate}
          options={including(SAMPLE_RATES, sampleRate).map((rate) => [rate, kilohertz(rate)] as const)}
          onChange={(rate) => choose({ sampleRate: rate })}
        />
        <span>Buffer</span>
        <Select
          label="Buffer"
          title="Longer is safer, shorter answers sooner"
          value={buffer}
          options={including(BUFFERS, buffer).map((frames) => [frames, lasting(frames)] as const)}
          onChange={(frames) => choose({ buffer: frames })}
        />
        <span>Monitor in</span>
        <div className="row sound-monitor">
          <Segments
            label="Monitor in"
            title="What a device with too few channels gets"
            value={monitor}
            options={[
              ['binaural', 'Binaural'],
              ['stereo', 'Stereo'],
            ]}
            onChange={(kind) => choose({ monitor: kind })}
          />
          <Switch
            label="Always, on any device"
            value={alwaysMonitor}
            onChange={(on) => choose({ alwaysMonitor: on })}
          />
        </div>
      </div>
      <p className={troubled ? 'sound-outcome troubled' : 'sound-outcome'} role="status">
        {outcome(audio)}
      </p>
    </Dialog>
  );
}

export function showDeviceDialog(): Promise<unknown> {
  return showDialog((close) => <DeviceDialog close={() => close()} />);
}
