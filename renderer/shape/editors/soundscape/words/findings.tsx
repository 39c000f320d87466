import type { ReactElement } from 'react';
import { describeFinding, describeReason, type WordReport } from '../../../../../core/composers/words/composing/report';
import { Button } from '../../../../controls/button';
import { Dialog, showDialog } from '../../../../controls/dialog';

interface FindingsProps {
  report: readonly WordReport[];
  warnings: readonly string[];
}

function Finding({ finding }: { finding: WordReport }): ReactElement {
  const { word, sounds, count } = finding;
  return (
    <section className="words-finding" aria-label={word}>
      <p className={count === 0 ? 'words-warning' : undefined}>
        <b>{word}</b>: {describeFinding(finding)}
      </p>
      <ul>
        {sounds.map((sound) => (
          <li key={sound.file} className={sound.used ? undefined : 'dim'}>
            <span className="words-used">{sound.used && 'used'}</span>
            <span className="clipped" title={sound.file}>
              {sound.file}
            </span>
            <span className="dim clipped">{describeReason(sound)}</span>
          </li>
        ))}
      </ul>
      {count > sounds.length && <p className="dim">and {count - sounds.length} more</p>}
    </section>
  );
}

function showReport({ report, warnings }: FindingsProps): void {
  void showDialog((close) => (
    <Dialog title="What each word found" width={820} onClose={() => close()} primary={{ label: 'Close' }}>
      {report.map((finding) => (
        <Finding key={finding.word} finding={finding} />
      ))}
      {warnings.map((warning) => (
        <p key={warning} className="words-warning">
          {warning}
        </p>
      ))}
    </Dialog>
  ));
}

/** The report in a line, which opens the whole. */
export function Findings(props: FindingsProps): ReactElement {
  const { report, warnings } = props;
  return (
    <div className="row words-findings" role="status">
      {report.map((finding) => (
        <span
          key={finding.word}
          className={finding.count === 0 ? 'words-warning' : 'dim'}
          title={describeFinding(finding)}
        >
          <b>{finding.word}</b> {finding.count || 'found nothing'}
        </span>
      ))}
      {warnings.length > 0 && (
        <span className="words-warning">{warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`}</span>
      )}
      <Button look="quiet" onClick={() => showReport(props)}>
        Report…
      </Button>
    </div>
  );
}
