import type { Project } from '../../../src/scenario/project.ts';
import type { SetsStudy, Study } from '../../../src/scenario/study.ts';
import { lastingId } from '../../../src/workers/scenario/parts.ts';
import { fingerprint } from '../../studies/fingerprint.ts';

/** Text that changes with the inputs of a study. Other weather may have the same name and size, so it goes by id. */
export const stampOf = ({ scenario, weatherFiles }: Project, study: Study | SetsStudy): string =>
  fingerprint(scenario, study) + weatherFiles.map(lastingId).join();
