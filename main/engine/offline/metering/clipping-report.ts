import { counted, signedDecibels } from '../../../../core/base/text/wording';
import type { Hertz } from '../../../../core/base/units';
import type { OutputBits } from '../../../io/sound-files/wav-header';
import type { ChannelLevel } from './levels';

const CHANNELS_LISTED = 8;

/** Says where a render went past full scale, earliest channel first. Empty if it never did. */
export function clippingReport(levels: ChannelLevel[], sampleRate: Hertz, bits: OutputBits): string {
  const lines = levels
    .map((level, index) => ({ ...level, channel: index + 1 }))
    .filter(({ overs }) => overs > 0)
    .sort((a, b) => a.firstOver - b.firstOver)
    .map(
      ({ channel, firstOver, overs, peak }) =>
        `  channel ${channel}: first at ${(firstOver / sampleRate).toFixed(3)} s, ` +
        `${counted(overs)} sample${overs === 1 ? '' : 's'}, peak ${signedDecibels(peak)} dBFS`,
    );
  if (lines.length === 0) return '';
  const fault = bits === '32f' ? 'the float file holds peaks that will clip on playback' : 'the output is clipped';
  const more = lines.length > CHANNELS_LISTED + 1 ? lines.splice(CHANNELS_LISTED).length : 0;
  return [`${fault}.`, ...lines, ...(more ? [`  and ${more} more channels`] : [])].join('\n');
}
