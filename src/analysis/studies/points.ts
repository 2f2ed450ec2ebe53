import type { Change, Study } from '../../scenario/study.ts';

/** A value for each of the study's axes, or undefined where the scenario's own stands. */
export type PointValues = (number | undefined)[];

export const pointCount = ({ kind, axes }: Study): number =>
  kind === 'tornado' ? 1 + 2 * axes.length : axes.reduce((count, axis) => count * axis.values.length, 1);

/** A tornado's points are the unchanged scenario, then each axis low and high. Otherwise the first axis runs fastest. */
export function pointsOf({ kind, axes }: Study): PointValues[] {
  if (kind !== 'tornado') {
    return axes.reduce<PointValues[]>(
      (points, axis) => axis.values.flatMap((value) => points.map((point) => [...point, value])),
      [[]],
    );
  }
  const alone = axes.flatMap((axis) =>
    axis.values.map((value) => axes.map((other) => (other === axis ? value : undefined))),
  );
  return [axes.map(() => undefined), ...alone];
}

export const changesAt = ({ axes }: Study, values: PointValues): Change[] =>
  values.flatMap((value, i) => (value === undefined ? [] : [{ variable: axes[i].variable, value }]));
