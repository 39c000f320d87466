import { CircleDot, Lock, Power, SlidersHorizontal } from 'lucide-react';
import { memo, useCallback, type ReactElement } from 'react';
import {
  CHANNEL_NAMES,
  CRITERIA,
  CRITERION_NAMES,
  EXPLORATION_PARAMETERS,
  SET_NAMES,
  type ChannelSettings,
  type CriterionName,
} from '../../../../core/generators/exploration/parameters';
import type { AgentInsight } from '../../../../core/generators/kits/agents/insight';
import { Button } from '../../../controls/button';
import { Canvas, type Draw } from '../../../controls/canvas';
import { useChangeSetting, useSetting } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';
import { hueOf } from '../dimension-editor';
import { AgentsStrip, Amount, InputControls, SettingsPopover } from './agent-controls';
import { drawBars } from './draw-thoughts';
import { ThoughtBar } from './thought-bar';
import { CorpusView } from './thought-views';
import { useThoughts } from './use-thoughts';

const PLAYBACK = ['scatter', 'attack', 'release', 'filter', 'width', 'elevation', 'distance', 'spread'];

export function ExplorationLaunch(): ReactElement {
  return (
    <AgentsStrip>
      <InputControls />
      <ParameterControl address="record" icon={CircleDot} caption="Record" />
      <ParameterControl address="limit" icon={Lock} caption="Limit" />
      <Amount address="density" caption="Density" />
      <Amount address="duck" caption="Duck" />
    </AgentsStrip>
  );
}

function Sets({ index, criterion }: { index: number; criterion: CriterionName }): ReactElement {
  const address = `${CHANNEL_NAMES[index]}/${criterion}`;
  const sets = useSetting<ChannelSettings[CriterionName] | undefined>(address);
  const change = useChangeSetting();
  const { label, ends } = CRITERIA[criterion];
  const { members } = EXPLORATION_PARAMETERS.channel1.members[criterion];
  return (
    <div className="channel-sets" role="group" aria-label={`Channel ${index + 1} ${label.toLowerCase()}`}>
      <span>{ends[0]}</span>
      {SET_NAMES.map((name) => (
        <Button
          key={name}
          label={members[name].label}
          pressed={sets?.[name]}
          onClick={() => change(`${address}/${name}`, !sets?.[name])}
        />
      ))}
      <span>{ends[1]}</span>
    </div>
  );
}

const ChannelControls = memo(function ChannelControls({ index }: { index: number }) {
  const name = CHANNEL_NAMES[index];
  return (
    <>
      <ParameterControl address={`${name}/chance`} caption="chance" />
      {CRITERION_NAMES.map((criterion) => (
        <Sets key={criterion} {...{ index, criterion }} />
      ))}
      <ParameterControl address={`${name}/rate`} caption="rate" />
      <ParameterControl address={`${name}/azimuth`} caption="azimuth" />
      <div className="channel-last">
        <ParameterControl address={`${name}/gain`} caption="gain" />
        <SettingsPopover
          icon={SlidersHorizontal}
          label={`Channel ${index + 1} playback`}
          addresses={PLAYBACK.map((address) => `${name}/${address}`)}
        />
      </div>
    </>
  );
});

function Channel({ index, agent }: { index: number; agent?: AgentInsight }): ReactElement {
  const { hue, style } = hueOf(index);
  const table = agent?.table;
  const draw = useCallback<Draw>((context, size) => table && drawBars(context, size, table, hue), [table, hue]);
  return (
    <section className="channel" style={style}>
      <header>
        <ParameterControl address={`${CHANNEL_NAMES[index]}/on`} icon={Power} />
        <h3 className="heading grow">Channel {index + 1}</h3>
        <span className={agent?.sound ? 'thought-lamp lit' : 'thought-lamp'} title="Its chance at the next toss">
          {agent?.sound ? 'on' : `${agent?.chance ?? 0}%`}
        </span>
      </header>
      <Canvas
        draw={draw}
        role="img"
        aria-label={`Channel ${index + 1} table`}
        title="The chance of each sound on this channel, from the oldest to the newest."
      />
      <ChannelControls index={index} />
    </section>
  );
}

export function ExplorationBody(): ReactElement {
  const thoughts = useThoughts();
  return (
    <div className="agents-part">
      <ThoughtBar {...thoughts} />
      <CorpusView insight={thoughts.insight} />
      <div className="channels">
        {CHANNEL_NAMES.map((name, index) => (
          <Channel key={name} index={index} agent={thoughts.insight?.agents[index]} />
        ))}
      </div>
    </div>
  );
}
