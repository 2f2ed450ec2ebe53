import { isoDate } from '../../common/dates.ts';
import type { Model } from '../../engine/model.ts';
import { textCell } from '../../formats/text/csv-cell.ts';

/** The text of a model's dates and names as CSV cells, made once for the many rows that repeat it. */
class Labels {
  private readonly model: Model;
  private readonly dates = new Map<number, string>();
  private readonly components = new Map<number, string[]>();
  /** The sampled sites in the order of the sites table. */
  readonly sitesInOrder: Int32Array;

  constructor(model: Model) {
    const { row } = model.sites;
    this.model = model;
    this.sitesInOrder = row.map((_, site) => site).sort((a, b) => row[a] - row[b]);
  }

  date(day: number): string {
    let text = this.dates.get(day);
    if (text === undefined) this.dates.set(day, (text = isoDate(this.model.info.startDay + day)));
    return text;
  }

  /** The Equipment and Component cells for the components of a run, by their place in it. */
  component(source: number, place: number): string {
    const { names, groupName, componentName } = this.model.sources;
    let run = this.components.get(source);
    if (!run) this.components.set(source, (run = []));
    return (run[place] ??=
      `${textCell(names[groupName[source]])},${textCell(`${names[componentName[source]]}_${place}`)}`);
  }
}

const labelsOfModel = new WeakMap<Model, Labels>();

export function labelsOf(model: Model): Labels {
  const labels = labelsOfModel.get(model) ?? new Labels(model);
  labelsOfModel.set(model, labels);
  return labels;
}
