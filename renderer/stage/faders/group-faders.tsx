import { SlidersVertical } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Gain } from '../../../core/base/units';
import { groupLabel } from '../../../core/space/speaker-groups';
import { Button } from '../../controls/button';
import { ChannelsMeter } from '../../sound/strip-meter';
import { sendLatest, useStudio } from '../../studio/connection';
import { StageStrip } from './stage-strip';

function move(group: string, level: Gain): void {
  sendLatest(`group ${group}`, 'control.act', { action: { kind: 'group', group, level } });
}

export function GroupFaders(): ReactElement {
  const groups = useStudio(({ speakerGroups }) => speakerGroups);
  const isMonitoring = useStudio(({ audio }) => audio.monitoring !== null);
  return (
    <div className="stage-strips" role="group" aria-label="Groups of loudspeakers">
      {groups.map(({ name, channels, level }) => (
        <StageStrip
          key={name}
          name={groupLabel(name)}
          target={{ kind: 'group', group: name }}
          gain={level}
          onChange={(to) => move(name, to)}
          meter={<ChannelsMeter channels={channels} />}
        >
          <span className="grow clipped dim" title={`Channels ${channels.join(', ')}`}>
            {channels.length} {channels.length === 1 ? 'channel' : 'channels'}
          </span>
        </StageStrip>
      ))}
      {groups.length === 0 && (
        <p className="empty">
          {isMonitoring
            ? 'You hear a monitor mix, which has no groups. Choose a device with an output for each loudspeaker.'
            : 'This layout has no groups. Choose a ring or a dome on the Loudspeakers page.'}
        </p>
      )}
    </div>
  );
}

/** On other pages, where a fader that was left down would be a riddle. */
export function MovedGroups(): ReactElement | null {
  const moved = useStudio(({ speakerGroups }) => speakerGroups).filter(({ level }) => level !== 1);
  if (moved.length === 0) return null;
  return (
    <Button
      className="stage-problem"
      look="quiet"
      icon={SlidersVertical}
      title={`Moved on the Stage page: ${moved.map(({ name }) => groupLabel(name)).join(', ')}`}
      onClick={() => moved.forEach(({ name }) => move(name, 1))}
    >
      Groups to 0 dB
    </Button>
  );
}
