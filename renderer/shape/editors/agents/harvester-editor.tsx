import { memo, type PointerEvent, type ReactElement } from 'react';
import { clamp } from '../../../../core/base/units';
import { HARVESTER_AGENTS, HARVESTER_PARAMETERS } from '../../../../core/generators/harvester/parameters';
import { followDrag } from '../../../controls/drag';
import { useChangeSetting, useSetting } from '../../parameters/edited-clip';
import { Captioned } from '../launch';
import { AgentsStrip, Amount, GroupControls } from './agent-controls';
import { ThoughtBar } from './thought-bar';
import { CorpusView, TablesView } from './thought-views';
import { useThoughts } from './use-thoughts';

const { min, max, usual: [QUICKEST, SLOWEST] = [min, max] } = HARVESTER_PARAMETERS.pace;

export function HarvesterLaunch(): ReactElement {
  return (
    <AgentsStrip>
      <Captioned caption="Corpus" share={20} address="corpus" />
      <Amount address="density" caption="Density" />
      <Amount address="pace" caption="Pace" />
      <GroupControls more="spacing" />
    </AgentsStrip>
  );
}

/** More agents to the right, and quicker upwards. */
const Pad = memo(function Pad() {
  const [density, pace] = [useSetting<number>('density'), useSetting<number>('pace')];
  const isPaused = useSetting<boolean>('pause');
  const change = useChangeSetting();

  function onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const { left, top, width, height } = down.currentTarget.getBoundingClientRect();
    function moveTo({ clientX, clientY }: { clientX: number; clientY: number }, gesture: string): void {
      const [x, y] = [clamp((clientX - left) / width, 0, 1), clamp((clientY - top) / height, 0, 1)];
      change('density', Math.round(x * HARVESTER_AGENTS), gesture);
      change('pace', Number((QUICKEST * (SLOWEST / QUICKEST) ** y).toPrecision(2)), gesture);
    }
    followDrag(down, ({ event, gesture }) => moveTo(event, gesture), {
      click: (gesture) => moveTo(down, gesture),
      cancel(gesture) {
        change('density', density, gesture);
        change('pace', pace, gesture);
      },
    });
  }

  const down = clamp(Math.log(pace / QUICKEST) / Math.log(SLOWEST / QUICKEST), 0, 1);
  return (
    <div
      className={isPaused ? 'harvester-pad paused' : 'harvester-pad'}
      role="group"
      aria-label="Pad for density and pace"
      onPointerDown={onPointerDown}
    >
      <span>↑ quicker</span>
      <span>more agents →</span>
      <i style={{ left: `${(100 * density) / HARVESTER_AGENTS}%`, top: `${100 * down}%` }} />
    </div>
  );
});

export function HarvesterBody(): ReactElement {
  const thoughts = useThoughts();
  return (
    <div className="agents-part harvester-part">
      <ThoughtBar {...thoughts} />
      <div className="agents-row">
        <Pad />
        <CorpusView insight={thoughts.insight} />
      </div>
      <TablesView insight={thoughts.insight} />
    </div>
  );
}
