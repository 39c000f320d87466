import type { ReactElement } from 'react';
import type { Seconds } from '../../../core/base/units';
import type { PlayedClip } from '../../../core/piece/mappings/targets';
import type { Signals } from '../../../core/protocol/protocol';
import { Button } from '../../controls/button';
import { Panel } from '../../controls/panel';
import { useStudio } from '../../studio/connection';
import { useSignal } from '../../studio/use-signal';
import { act } from '../controls/act';

const FADE: Seconds = 5;

/** As text, so that the list is drawn again only when it changes. */
const idsOf = ({ clips }: Signals['performance']): string => JSON.stringify(clips);

/** The clips that play now, from the timeline or fired. */
export function Sounding({ clips }: { clips: readonly PlayedClip[] }): ReactElement {
  const ids = new Set(JSON.parse(useSignal('performance', idsOf) ?? '[]') as string[]);
  const performing = useStudio(({ stage }) => stage.performing !== null);
  const sounding = performing ? clips.filter(({ id }) => ids.has(id)) : [];
  return (
    <Panel title="Playing" className="stage-list stage-sounding">
      {sounding.map(({ id: clip, name }) => (
        <p className="row" key={clip}>
          <span className="grow clipped">{name || clip}</span>
          <Button
            label={`Fade out ${name || clip}`}
            title={`Fade it out over ${FADE} s`}
            onClick={() => act({ kind: 'stop-clip', clip, fade: FADE })}
          >
            Fade
          </Button>
          <Button label={`Stop ${name || clip}`} onClick={() => act({ kind: 'stop-clip', clip })}>
            Stop
          </Button>
        </p>
      ))}
      {sounding.length === 0 && <p className="dim">No clip</p>}
    </Panel>
  );
}
