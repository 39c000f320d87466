/** Reading a service's JSON, in which anything may be missing, null, of another type or far too long. */
import { isRecord } from '../../../core/base/stored-document';

const LONGEST_LINE = 200;
const LONGEST_PROSE = 20_000;
const LONGEST_LINK = 2000;
const MOST_ITEMS = 500;

export type Fields = Record<string, unknown>;

export function fields(value: unknown): Fields {
  return isRecord(value) ? value : {};
}

/** A single value counts as a list of one. */
export function list(value: unknown): unknown[] {
  return (Array.isArray(value) ? value.slice(0, MOST_ITEMS) : [value]).filter(
    (item) => (item ?? undefined) !== undefined,
  );
}

export function records(value: unknown): Fields[] {
  return list(value).filter(isRecord);
}

/** Also from a string of digits, or a clock's "1:02:03". */
export function amount(value: unknown): number | undefined {
  const parts = typeof value === 'string' && value.trim() ? value.split(':', 3).map(Number) : [value];
  const sum = parts.reduce<number>((high, low) => 60 * high + (typeof low === 'number' ? low : NaN), 0);
  return sum >= 0 && sum < Infinity ? sum : undefined;
}

/** Without the codes that steer a terminal or turn the writing round. */
export function prose(value: unknown): string {
  const texts = list(value).filter((item) => typeof item === 'string' || typeof item === 'number');
  return texts
    .join('\n')
    .slice(0, LONGEST_PROSE)
    .replace(/[^\P{Cc}\n]|[\p{Cs}\u2028-\u202e\u2066-\u2069]/gu, ' ')
    .trim();
}

export function line(value: unknown): string {
  const text = list(value).map(prose).join(', ').replace(/\s+/g, ' ');
  return [...text.slice(0, 2 * LONGEST_LINE)].slice(0, LONGEST_LINE).join('').trim();
}

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: ' ' }));

function character(entity: string, name: string): string {
  if (!name.startsWith('#')) return ENTITIES.get(name) ?? entity;
  const point = Number(`0${name.slice(1)}`);
  return point <= 0x10ffff ? String.fromCodePoint(point) : ' ';
}

/** The words of some HTML. The result is text, which may well have angle brackets in it. */
export function withoutMarkup(value: unknown): string {
  const text = prose(value)
    .replace(/<(script|style)\b[^]*?(<\/\1>|$)/gi, ' ')
    .replace(/<\/?(br|p|div|li|tr|td)\b[^<>]*>/gi, '\n')
    .replace(/<[a-z/!][^<>]*>/gi, '');
  return prose(text.replace(/&(#?\w{1,8});/g, character));
}

/** An address that is safe to show as a link, or nothing. */
export function link(value: unknown): string {
  const isLink = typeof value === 'string' && value.length <= LONGEST_LINK && /^https?:/i.test(value);
  return isLink && URL.canParse(value) ? new URL(value).href : '';
}
