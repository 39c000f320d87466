import { useEffect, useRef, type ReactElement } from 'react';
import { signedDecibels } from '../../../core/base/text/wording';
import { cueName } from '../../../core/set/cue-words';
import { playsPiece, type Cue, type PieceCue } from '../../../core/set/set';
import { describeFigures, verdictOf, type Finding } from '../../../core/set/set-check';
import { useStudio } from '../../studio/connection';
import { press, useSetView } from './set-view';

function describeCue(cue: Cue): string {
  const { from, level = 1, follow, wait, crossfade, overlap } = cue as Partial<PieceCue>;
  return [
    !playsPiece(cue) && `recalls ${cue.snapshot}${cue.morph ? ` in ${cue.morph} s` : ''}`,
    from && `from ${from}${typeof from === 'number' ? ' s' : ''}`,
    level !== 1 && `${signedDecibels(level)} dB`,
    follow !== undefined && (follow === 'end' ? 'follows on' : `follows after ${follow} s`),
    wait && `waits ${wait} s`,
    crossfade && `${crossfade} s crossfade`,
    overlap && 'overlaps',
  ]
    .filter(Boolean)
    .join(' · ');
}

function Findings({ findings }: { findings: Finding[] }): ReactElement[] {
  return findings.map(({ kind, text }, index) => (
    <p key={index} className={`set-finding ${kind}`}>
      {text}
    </p>
  ));
}

/** A click chooses the cue to edit, or in a performance the one to stand by on. */
export function CueList(): ReactElement {
  const { cues } = useStudio(({ set }) => set.content);
  const running = useStudio(({ runningSet }) => runningSet);
  const check = useStudio(({ setCheck }) => setCheck.result);
  const selected = Math.min(
    useSetView((view) => view.selected),
    cues.length,
  );
  const current = running ? running.standby : selected;
  const list = useRef<HTMLDivElement>(null);
  useEffect(
    () => void list.current?.querySelector('[aria-current=true]')?.scrollIntoView({ block: 'nearest' }),
    [current],
  );
  const found = (number?: number): Finding[] => check?.findings.filter(({ cue }) => cue === number) ?? [];
  return (
    <div className="cue-list" ref={list}>
      {check && (
        <div role="status" className="set-verdict">
          <b>{verdictOf(check)}</b>
          <Findings findings={found()} />
        </div>
      )}
      <ol aria-label="Cues">
        {cues.map((cue, index) => {
          const number = index + 1;
          const figures = check?.cues.find((it) => it.cue === number);
          const sounds = running?.playing === number || running?.waiting === number;
          return (
            <li key={index}>
              <button
                type="button"
                className={sounds ? 'sounding' : undefined}
                aria-current={number === current}
                onClick={() =>
                  running ? press({ kind: 'standby', cue: number }) : useSetView.setState({ selected: number })
                }
              >
                <span>{number}</span>
                <b className="clipped">{cueName(cue)}</b>
                <small className="grow clipped">{describeCue(cue)}</small>
                <small>{figures && describeFigures(figures)}</small>
              </button>
              <Findings findings={found(number)} />
            </li>
          );
        })}
      </ol>
      {cues.length === 0 && (
        <p className="empty">A set is a concert’s running order. Add the pieces that it is to play, or open one.</p>
      )}
    </div>
  );
}
