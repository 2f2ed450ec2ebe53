import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SCRATCH } from './measure.ts';

export const BASIN = 'bench/basin';
export const EXAMPLE = 'public/examples/permian-aerial';

/** A copy of a scenario, with the text of some files changed. A file that it lacks starts empty. */
export function edited(folder: string, edits: Record<string, (text: string) => string>): string {
  const copy = mkdtempSync(join(SCRATCH, 'scenario-'));
  cpSync(folder, copy, { recursive: true });
  for (const [name, edit] of Object.entries(edits)) {
    writeFileSync(join(copy, name), edit(readFileSync(join(copy, name), { encoding: 'utf8', flag: 'a+' })));
  }
  return copy;
}

/** The basin with other numbers of sites and years. Its sites repeat, and its follow-up crews keep their share. */
export function basinOf(sites: number, years = 5): string {
  return edited(BASIN, {
    'sites.csv'(text) {
      const [header, ...rows] = text.trim().split('\n');
      const lines = Array.from({ length: sites }, (_, i) => rows[i % rows.length].replace(/^\w+/, `S${i}`));
      return `${[header, ...lines].join('\n')}\n`;
    },
    'world.yaml': (text) => text.replace(/site_samples.*/, '').replace('2027', String(2022 + years)),
    'M_FU.yaml': (text) => text.replace('crew_count: 40', `crew_count: ${Math.ceil(sites / 250)}`),
  });
}
