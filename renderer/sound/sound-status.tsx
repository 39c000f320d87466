import { Headphones, Speaker, VolumeOff } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { counted } from '../../core/base/text/wording';
import { toDecibels } from '../../core/base/units';
import type { AudioState, SoundSignals } from '../../core/protocol/subjects/sound';
import { Button } from '../controls/button';
import { onSignal, send, useLink, useStudio } from '../studio/connection';
import { kilohertz, showDeviceDialog } from './device-dialog';
import { Meters } from './meters';

const IDLE: SoundSignals['load'] = { mean: 0, peak: 0, voices: 0, shed: 0, limiting: 1 };
const HEAVY = 0.7;

const percent = (share: number): string => `${Math.round(100 * share)}%`;

export function Load(): ReactElement {
  const [{ mean, peak, voices, shed, limiting }, setLoad] = useState(IDLE);
  const dropouts = useStudio((state) => state.dropouts);
  useEffect(() => onSignal('load', setLoad), []);
  return (
    <div className="row sound-load">
      {limiting < 1 && <span className="sound-alarm">Limiting {toDecibels(limiting).toFixed(1)} dB</span>}
      {shed > 0 && <span className="sound-alarm">Shedding quiet voices</span>}
      <span className="sound-voices">
        {counted(voices)} {voices === 1 ? 'voice' : 'voices'}
      </span>
      <span
        className="row"
        title={`The share of each buffer's time that mixing takes. The slowest took ${percent(peak)}.`}
      >
        Load
        <span className={mean > HEAVY ? 'sound-gauge heavy' : 'sound-gauge'} aria-hidden>
          <i style={{ width: percent(Math.min(1, mean)) }} />
        </span>
        <span className="sound-percent">{percent(mean)}</span>
      </span>
      <Button
        look="quiet"
        className={dropouts > 0 ? 'sound-alarm' : undefined}
        title="Count again from 0"
        onClick={() => send('sound.resetDropouts')}
      >
        {counted(dropouts)} {dropouts === 1 ? 'dropout' : 'dropouts'}
      </Button>
    </div>
  );
}

function deviceLine({ opening, device, choice }: AudioState): string {
  if (opening) return 'Opening the device…';
  return device
    ? `${device.name} · ${kilohertz(choice.sampleRate)} · ${choice.buffer} frames`
    : 'No device: playing silently';
}

export function SoundStatus(): ReactElement {
  const audio = useStudio((state) => state.audio);
  const linked = useLink((link) => link === 'open');
  const { device, monitoring, problem, opening, choice } = audio;
  const remark = opening ? undefined : (problem ?? monitoring?.notice);
  useEffect(() => {
    if (linked) send('sound.connect');
  }, [linked]);
  return (
    <div className="row grow sound-status">
      <Meters />
      <Button
        look="quiet"
        className="sound-device"
        icon={!device ? VolumeOff : monitoring?.kind === 'binaural' ? Headphones : Speaker}
        title="Choose the audio device"
        onClick={() => void showDeviceDialog()}
      >
        <span className="clipped">{deviceLine(audio)}</span>
      </Button>
      {remark && (
        <span className="sound-remark" role="status" title={remark}>
          {remark}
        </span>
      )}
      {!opening && !device && problem && choice.device !== 'none' && (
        <Button onClick={() => send('sound.choose')}>Try again</Button>
      )}
      <Load />
    </div>
  );
}
