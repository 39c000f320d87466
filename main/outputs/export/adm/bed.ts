/** Rooms have no one place, so their tails and reflections go to fixed loudspeakers: system J of ITU-R BS.2051, without its LFE. */
import { speaker, type Layout } from '../../../../core/space/layout';

const LABELS = 'M+030 M-030 M+000 M+090 M-090 M+135 M-135 U+045 U-045 U+135 U-135'.split(' ');

export const BED: Layout = {
  name: '7.0.4',
  description: '',
  speakers: LABELS.map((label, index) =>
    speaker({ channel: index + 1, label, azimuth: -Number(label.slice(1)), elevation: label[0] === 'U' ? 30 : 0 }),
  ),
};
