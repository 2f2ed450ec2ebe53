import { useCallback, useId, useMemo, useState, type Ref } from 'react';
import type { Model } from '../../../../src/engine/model.ts';
import { timelineChart } from '../../../../src/reports/charts/results/timeline-chart.ts';
import { ChartCard } from '../../../charts/chart-card.tsx';
import { Button } from '../../../controls/button.tsx';
import { Field } from '../../../controls/field.tsx';
import { formatRate } from '../../../controls/format.ts';
import { TextInput } from '../../../controls/inputs.tsx';
import { getPool } from '../../../store/pool.ts';
import { useRateUnit } from '../../../store/preferences.ts';
import { Pending } from '../shared/pending.tsx';
import { useTask } from '../shared/use-task.ts';

const MOST_SUGGESTIONS = 50;

function SitePicker({
  ids,
  current,
  onOpen,
}: {
  ids: string[];
  current: string;
  onOpen: (site: number) => void;
}) {
  const [typed, setTyped] = useState<{ text: string; isUnknown?: true }>();
  const list = useId();
  const text = typed?.text ?? current;
  const search = typed?.text.trim().toLowerCase() ?? '';
  const suggestions = useMemo(
    () => ids.filter((id) => id.toLowerCase().includes(search)).slice(0, MOST_SUGGESTIONS),
    [ids, search],
  );
  function open() {
    const site = ids.indexOf(text.trim());
    setTyped(site < 0 ? { text, isUnknown: true } : undefined);
    if (site >= 0) onOpen(site);
  }
  return (
    <form className="results-choices" action={open}>
      <Field label="Site" error={typed?.isUnknown && 'No simulated site has this ID.'}>
        {(control) => (
          <div className="row">
            <TextInput {...control} list={list} value={text} onChange={(next) => setTyped({ text: next })} />
            <Button type="submit">Show timeline</Button>
          </div>
        )}
      </Field>
      <datalist id={list}>
        {suggestions.map((id) => (
          <option key={id} value={id} />
        ))}
      </datalist>
    </form>
  );
}

interface TimelineProps {
  model: Model;
  program: number;
  simulation: number;
  site: number;
  onOpenSite: (site: number) => void;
  ref: Ref<HTMLDivElement>;
}

export function TimelineCard({ model, program, simulation, site, onOpenSite, ref }: TimelineProps) {
  const unit = useRateUnit();
  const siteId = model.sites.ids[site];
  const task = useTask(
    useCallback(
      async () => (await getPool()).call(model, 'siteTimeline', { program, simulation, site }),
      [model, program, simulation, site],
    ),
  );
  const timeline = task.value;
  const chart = useMemo(() => {
    const rateText = (rate: number) => formatRate(rate, unit);
    return timeline && timelineChart(timeline, { info: model.info, program, simulation, siteId, rateText });
  }, [timeline, model, program, simulation, siteId, unit]);
  return (
    <div ref={ref} className="stack site-timeline" tabIndex={-1}>
      <SitePicker ids={model.sites.ids} current={siteId} onOpen={onOpenSite} />
      {chart ? <ChartCard chart={chart} /> : <Pending task={task} what="the site’s timeline" />}
    </div>
  );
}
