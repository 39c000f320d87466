import { useEffect, useRef, useState, type ReactElement } from 'react';
import { clamp } from '../../core/base/units';
import { useSize } from '../controls/canvas';
import { useStudio } from '../studio/connection';
import { useSelection } from './selection';
import { COORDINATES, ROW_HEIGHT, SpeakerRow, type Coordinates } from './speaker-row';

/** Rows kept beyond each edge, so that Tab always has somewhere to go. */
const SPARE_ROWS = 4;

/** Only the rows in sight exist, so 256 loudspeakers cost no more than 16. */
export function SpeakerTable({ coordinates }: { coordinates: Coordinates }): ReactElement {
  const speakers = useStudio((state) => state.layout.speakers);
  const unscaled = useStudio((state) => state.layout.unscaled === true);
  const { solo, sounding, walking } = useStudio((state) => state.speakerTest);
  const selected = useSelection();
  const list = useRef<HTMLDivElement>(null);
  const { height } = useSize(list);
  const [topRow, setTopRow] = useState(0);
  const [focused, setFocused] = useState<number>();

  const followed = walking ? sounding : selected.at(-1);
  useEffect(() => {
    if (!list.current || typeof followed !== 'number') return;
    const { scrollTop, clientHeight } = list.current;
    list.current.scrollTop = clamp(scrollTop, (followed + 1) * ROW_HEIGHT - clientHeight, followed * ROW_HEIGHT);
  }, [followed]);

  // A row that is being typed in outlives a scroll, or what was typed would be lost.
  const shown = [...speakers.keys()].filter(
    (index) =>
      index === focused || (index >= topRow - SPARE_ROWS && index <= topRow + height / ROW_HEIGHT + SPARE_ROWS),
  );
  return (
    <>
      <div className="speaker-row speaker-headings" aria-hidden>
        {['', 'Out', 'Label', ...COORDINATES[coordinates], 'Trim'].map((heading) => (
          <span key={heading}>{heading}</span>
        ))}
      </div>
      <div
        ref={list}
        className="speaker-list"
        onScroll={({ currentTarget }) => setTopRow(Math.floor(currentTarget.scrollTop / ROW_HEIGHT))}
      >
        <div style={{ height: speakers.length * ROW_HEIGHT }}>
          {shown.map((index) => (
            <div key={index} onFocus={() => setFocused(index)}>
              <SpeakerRow
                {...{ index, coordinates, unscaled }}
                speaker={speakers[index]}
                selected={selected.includes(index)}
                solo={solo.includes(index)}
                sounding={sounding === index}
                shared={speakers.some(({ channel }, other) => other !== index && channel === speakers[index].channel)}
              />
            </div>
          ))}
        </div>
      </div>
    </>
  );
}
