import { FileText, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted } from '../../../../core/base/text/wording';
import type { ParametricScore, ScoreLine } from '../../../../core/generators/evolution/score';
import { Button } from '../../../controls/button';
import { chooseFiles } from '../../../files/choose-files';
import { call } from '../../../studio/connection';
import { reportFailure } from '../../../studio/notices';
import { useChangeSetting, useSetting } from '../../parameters/edited-clip';
import { ParameterControl } from '../../parameters/parameter-control';

const MOST_LISTED = 200;

function inWords(line: ScoreLine): string {
  if (line.kind === 'end') return 'end';
  if (line.kind === 'window') return `window ${line.from} to ${line.to - 1}`;
  return `${line.kind} α ${line.crossover} β ${line.mutation} Tb ${line.period} s Tm ${line.refresh} s`;
}

export function ScorePanel(): ReactElement {
  const score = useSetting<ParametricScore | undefined>('score') ?? [];
  const stretch = useSetting<number>('stretch');
  const change = useChangeSetting();

  async function load(): Promise<void> {
    const [path] = await chooseFiles({ mode: 'open', title: 'Choose a parametric score' });
    if (path !== undefined) change('score', await call('files.readScore', { path }));
  }

  return (
    <section className="evolution-score" aria-label="Score">
      <h2 className="heading">Score</h2>
      <div>
        <Button icon={FileText} onClick={() => load().catch(reportFailure)}>
          Load a score…
        </Button>
        {score.length > 0 && (
          <>
            <ParameterControl address="stretch" caption="stretch" />
            <Button icon={X} look="quiet" label="Remove the score" onClick={() => change('score', [])} />
          </>
        )}
      </div>
      {score.length > 0 && <p className="dim">Its lines take over from the settings above.</p>}
      <ol>
        {score.slice(0, MOST_LISTED).map((line, at) => (
          <li key={at}>
            <span className="dim">{+(line.time * stretch).toFixed(3)} s</span> {inWords(line)}
          </li>
        ))}
        {score.length > MOST_LISTED && <li className="dim">and {counted(score.length - MOST_LISTED)} more</li>}
      </ol>
    </section>
  );
}
