import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DOME, durationOf, OUTPUT, SAMPLE_RATE, sourceIndex, type Job, type Renderer } from '../job';

const OUTPUTS = DOME.speakers.map(({ channel }) => `a${channel}`).join(', ');
/** A note's fields after its duration are its table, rate, gain and offset, and from this one on its place. */
const PLACE = 8;

function orchestra({ events: [first], sources, output }: Job): string {
  const sends = output?.sends(first).map((_, i) => `p${PLACE + 2 * i} + 1, asound * p${PLACE + 2 * i + 1}`);
  const grain = `asound table3 (p7 + line:a(0, 1, p5)) * ftsr(p4), p4
  asound *= linseg:a(0, p3 / 2, p6, p3 / 2, 0)`;
  return `
sr = ${SAMPLE_RATE}
ksmps = 512
nchnls = ${output?.channels ?? DOME.speakers.length}
0dbfs = 1
vbaplsinit 3, 16, ${DOME.speakers.flatMap(({ azimuth, elevation }) => [azimuth, elevation]).join(', ')}
${sources.map(({ name }, index) => `gi${index} ftgen ${index + 1}, 0, 0, -1, "${name}", 0, 0, 0`).join('\n')}
instr 1
  ${first.length ? grain : 'asound loscil3 p6, p5, p4, 1, 0'}
  ${sends ? `outch ${sends.join(', ')}` : `${OUTPUTS} vbap asound, p${PLACE}, p${PLACE + 1}\n  out ${OUTPUTS}`}
endin
`;
}

export const csound: Renderer = {
  name: 'Csound',
  needs: ['csound'],
  prepare(job) {
    const notes = job.events.map((e) => {
      const place = job.output?.sends(e).flat() ?? [e.azimuth, e.elevation];
      const fields = [e.time, durationOf(job, e), sourceIndex(job, e) + 1, e.rate, e.gain, e.offset, ...place];
      return `i1 ${fields.map((n) => +n.toFixed(6)).join(' ')}\n`;
    });
    writeFileSync(join(job.folder, 'job.orc'), orchestra(job));
    writeFileSync(join(job.folder, 'job.sco'), notes.join(''));
    return ['csound', '-d', '-m0', '-W', '-3', '-o', OUTPUT, 'job.orc', 'job.sco'];
  },
};
