import { basename } from 'node:path';
import { InputError } from '../../../core/base/input-error';
import type { TablePreview, VenuePreview, VenueSource } from '../../../core/protocol/subjects/venue-files';
import { doubles } from '../../../core/space/check/gaps';
import { slips } from '../../../core/space/check/slips';
import type { LayoutReading } from '../../../core/space/formats/reading';
import type { TableSurvey } from '../../../core/space/formats/table/survey';
import { layoutNameOf, readVenueFile, surveyIfTable, type VenueFile } from '../../../core/space/formats/venue-file';
import { readVenueText } from '../../material/layouts/load-layout';
import { PARSERS } from '../../material/layouts/venue-parsers';

const ROWS_SHOWN = 4;

function textOf(source: VenueSource): string {
  return 'path' in source ? readVenueText(source.path) : source.text.replace(/^\uFEFF/, '');
}

export function readSource(source: VenueSource, reading: LayoutReading): VenueFile {
  const name = 'path' in source ? layoutNameOf(basename(source.path)) : 'Pasted table';
  return readVenueFile(textOf(source), name, reading, PARSERS);
}

function tablePreview(survey: TableSurvey | undefined): TablePreview | null {
  if (!survey?.grid.rows.length) return null;
  const { reading, sources, grid } = survey;
  return { reading, sources, headings: grid.headings, rows: grid.rows.slice(0, ROWS_SHOWN).map(({ cells }) => cells) };
}

function attempt<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function previewSource(source: VenueSource, reading: LayoutReading): VenuePreview {
  const file = attempt(() => readSource(source, reading));
  if (file instanceof InputError) {
    const survey = attempt(() => surveyIfTable(textOf(source), reading));
    const table = survey instanceof InputError ? null : tablePreview(survey);
    return { layout: null, fault: file.message, format: null, unscaled: false, entries: [], table, warnings: [] };
  }
  const { layout, format, unscaled = false, entries = [] } = file;
  const warnings = [...file.warnings, ...[...slips(layout), ...doubles(layout)].map(({ message }) => message)];
  return { layout, fault: null, format, unscaled, entries, table: tablePreview(file.table), warnings };
}
