import type { LeakStory, MethodEvent, SiteTimeline } from '../../../analysis/insights/site-timeline.ts';
import { counted } from '../../../common/wording.ts';
import type { RunInfo } from '../../../engine/summary.ts';
import type { Row, RowChart, RowSeries } from '../chart.ts';
import { dateText, figure } from '../figures.ts';
import { programsOf } from './programs.ts';

const MOST_LEAKS = 40;

export interface TimelineSubject {
  info: RunInfo;
  program: number;
  simulation: number;
  siteId: string;
  rateText(gramsPerSecond: number): string;
}

/** Those that emit most, in the order in which they start. */
function largest(leaks: LeakStory[]): LeakStory[] {
  const kept = new Set(leaks.toSorted((a, b) => b.emittedKg - a.emittedKg).slice(0, MOST_LEAKS));
  return leaks.filter((leak) => kept.has(leak));
}

export function timelineChart(timeline: SiteTimeline, subject: TimelineSubject): RowChart {
  const { info, program, simulation, siteId, rateText } = subject;
  const { name: programName, colour, methods } = programsOf(info)[program];
  const date = (day: number) => info.startDay + Math.max(0, Math.min(info.dayCount, day));
  const kinds = {
    leaking: { mark: 'bars', name: 'Leaking', colour, style: 'pale', items: [] },
    avoided: { mark: 'bars', name: 'Avoided by repair', colour: 'muted', style: 'outline', items: [] },
    clear: { mark: 'dots', name: 'Survey, nothing seen', colour: 'muted', style: 'outline', items: [] },
    detection: { mark: 'dots', name: 'Detection', colour: 'ink', items: [] },
    flag: { mark: 'diamonds', name: 'Flag', colour: 'ink', style: 'outline', items: [] },
    tag: { mark: 'dots', name: 'Tagged or recorded', colour, items: [] },
    repair: { mark: 'diamonds', name: 'Repair', colour: 'ink', items: [] },
  } satisfies Record<string, RowSeries> as Record<string, RowSeries>;
  const rows: Row[] = [];
  const event = (kind: string, day: number, label: string) =>
    kinds[kind].items.push({ row: rows.length - 1, value: date(day), label });
  const span = (kind: string, from: number, to: number, label: string) =>
    date(from) < date(to) &&
    kinds[kind].items.push({ row: rows.length - 1, from: date(from), value: date(to), label });

  methods.forEach(({ name, deployment }, method) => {
    const [surveys, flags] = [timeline.surveys.filter(byMethod), timeline.flags.filter(byMethod)];
    function byMethod(one: MethodEvent) {
      return one.method === method;
    }
    if (deployment === 'mobile') {
      rows.push({ group: 'Methods', label: name, note: counted(surveys.length, 'survey') });
      for (const { day, readingGramsPerSecond: rate } of surveys) {
        event(rate > 0 ? 'detection' : 'clear', day, `${name} read ${rate > 0 ? rateText(rate) : 'nothing'}`);
      }
    }
    if (deployment === 'stationary' || flags.length > 0) {
      rows.push({ group: 'Methods', label: `${name} flags`, note: counted(flags.length, 'flag') });
      for (const { day, rateGramsPerSecond: rate, isInstant } of flags) {
        event('flag', day, `${name} flagged the site${isInstant ? ' at once' : ''}, at ${rateText(rate)}`);
      }
    }
  });

  const leaks = largest(timeline.leaks);
  for (const leak of leaks) {
    const { start, end, detected, marked } = leak;
    const size = rateText(leak.rateGramsPerSecond);
    const traits = [leak.isIntermittent && 'intermittent', !leak.isRepairable && 'non-repairable'].filter(
      Boolean,
    );
    rows.push({ group: 'Leaks', label: [size, ...traits].join(', '), note: `${figure(leak.emittedKg)} kg` });
    span(
      'leaking',
      start,
      end,
      `${size} at ${leak.place.join(' / ')}, from ${dateText(info.startDay + start)}`,
    );
    if (detected && detected.method !== marked?.method) {
      event('detection', detected.day, `First detected by ${methods[detected.method].name}`);
    }
    if (marked)
      event(
        'tag',
        marked.day,
        `${leak.isRepairable ? 'Tagged' : 'Recorded'} by ${methods[marked.method].name}`,
      );
    if (leak.ending !== 'repaired') continue;
    event('repair', end, `Repaired ${counted(end - start, 'day')} after it started`);
    span('avoided', end, leak.naturalEnd, 'Without the repair it would have gone on');
  }

  const cut = leaks.length < timeline.leaks.length;
  const shown = cut
    ? `The ${MOST_LEAKS} leaks that emit most, of ${figure(timeline.leaks.length)}`
    : counted(leaks.length, 'leak');
  return {
    kind: 'rows',
    title: `Timeline of site ${siteId}`,
    caption: `${shown}, under ${programName} in simulation ${simulation}. At the right is what each emitted in the period.`,
    whenEmpty: 'Nothing leaks at this site, and no crew surveys it.',
    rowTitle: 'Method or leak',
    rows,
    x: { title: 'Date', scale: 'date', domain: [date(0), date(info.dayCount)] },
    series: Object.values(kinds).filter(({ items }) => items.length > 0),
  };
}
