import { listNames } from '../../../src/common/suggest.ts';
import {
  classesInUse,
  MARKS,
  merged,
  NOT_COVERED_TEXT,
  tally,
  type Line,
  type Mark,
} from '../../../src/scenario/rules/marks.ts';
import type { Provenance } from '../../../src/scenario/rules/provenance.ts';
import { Badge } from '../../controls/states.tsx';
import type { Tone } from '../../store/toasts.ts';
import './rules.css';

const TONES: Partial<Record<Mark, Tone>> = {
  changed: 'warning',
  'not verified': 'warning',
  'second-hand': 'warning',
  read: 'success',
};

const MarkBadge = ({ mark, count }: { mark: Mark; count?: number }) => (
  <span title={`${MARKS[mark].label}: ${MARKS[mark].meaning}`}>
    <Badge tone={TONES[mark]}>
      {MARKS[mark].label}
      {count !== undefined && `: ${count}`}
    </Badge>
  </span>
);

export const MarkTally = ({ lines }: { lines: readonly Line[] }) => (
  <div className="row" role="group" aria-label="Statements by mark">
    {tally(lines).map(([mark, count]) => (
      <MarkBadge key={mark} mark={mark} count={count} />
    ))}
  </div>
);

type Row = Omit<Line, 'mark'> & { mark?: Mark };

export const MarkTable = ({ subject, rows }: { subject: string; rows: readonly Row[] }) => (
  <table className="data-table mark-table" aria-label={subject}>
    <thead>
      <tr>
        <th>Mark</th>
        <th>{subject}</th>
        <th>Paragraph</th>
      </tr>
    </thead>
    <tbody>
      {rows.map(({ mark, says, inPlaceOf, methods = [], paragraph }, index) => (
        <tr key={index}>
          <td>{mark && <MarkBadge mark={mark} />}</td>
          <td>
            {says}
            {inPlaceOf && <i> The template has: {inPlaceOf}</i>}
            {methods.length > 0 && <p className="muted small">{methods.join('; ')}</p>}
          </td>
          <td className="muted small">{paragraph}</td>
        </tr>
      ))}
    </tbody>
  </table>
);

/** The classes, the values and the gaps of programs made from one rule. */
export const RuleTables = ({ rule, classes, lines }: Pick<Provenance, 'rule' | 'classes' | 'lines'>) => (
  <>
    <MarkTable
      subject="Site classes"
      rows={classesInUse(rule, classes).map(({ types, source }) => ({
        ...(source ?? { says: NOT_COVERED_TEXT }),
        methods: [listNames(types)],
      }))}
    />
    <MarkTable subject="Values" rows={merged(lines)} />
    <MarkTable subject="Not modelled" rows={rule.notModelled} />
  </>
);
