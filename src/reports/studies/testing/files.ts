import Papa from 'papaparse';
import { studyFiles } from '../files/study-files.ts';

export const textsOf = (result) =>
  Object.fromEntries(studyFiles(result).map(({ path, chunks }) => [path, Buffer.concat(chunks).toString()]));

export const csvRows = (text) =>
  Papa.parse(text, { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
