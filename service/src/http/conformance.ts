import {
  type ConformanceFormat,
  type ConformanceStandard,
  conformanceFormats,
  conformanceStandards,
  formatConformance,
  productConformance,
  type Report,
} from 'curbcut/node';
import type { Diagnosis } from '../database/tables.js';
import { Refusal } from '../refusal.js';
import type { Language } from '../wording.js';

export interface ConformanceDownload {
  standard: ConformanceStandard;
  format: string;
  path: string;
}

export const isConformanceFormat = (name: string): name is ConformanceFormat => Object.hasOwn(conformanceFormats, name);

export function conformanceDownloadsOf({ id, summary }: Diagnosis, language: Language): ConformanceDownload[] {
  if (!summary) return [];
  const inLanguage = language === 'en' ? '' : `&lang=${language}`;
  return conformanceStandards.flatMap((standard) =>
    Object.keys(conformanceFormats).map((format) => ({
      standard,
      format,
      path: `/diagnoses/${id}/conformance.${format}?standard=${standard}${inLanguage}`,
    })),
  );
}

export function checkedStandard(given: unknown = 'wcag'): ConformanceStandard {
  const standard = conformanceStandards.find((each) => each === given);
  if (!standard) throw new Refusal('BAD_STANDARD', '"standard" must be one of {0}.', conformanceStandards.join(', '));
  return standard;
}

/** It is made from the stored report, so no page is loaded. The server has no answers, so what needs a person stays open. */
export async function conformanceDocument(
  { finished_at }: Diagnosis,
  report: Report,
  { standard, format, locale }: { standard: ConformanceStandard; format: ConformanceFormat; locale: Language },
): Promise<string> {
  const product = await productConformance(report, { standard, checkedAt: finished_at ?? undefined });
  return formatConformance(product, format, { locale });
}
