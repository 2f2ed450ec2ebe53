import { Download } from 'lucide-react';
import { useMemo } from 'react';
import { topSites } from '../../../../src/analysis/insights/insights.ts';
import type { Sites } from '../../../../src/engine/model.ts';
import { figure } from '../../../../src/reports/charts/figures.ts';
import type { Explained } from '../../../../src/reports/charts/results/insight-charts.ts';
import { siteColumns, sitesCsv } from '../../../../src/reports/charts/results/site-figures.ts';
import { IconButton } from '../../../controls/button.tsx';
import { Card } from '../../../controls/card.tsx';
import { download } from '../../../controls/download.ts';
import { EmptyState } from '../../../controls/states.tsx';
import { SiteMap } from '../../../previews/site-map.tsx';
import { FiguresTable } from '../shared/figures-table.tsx';

const TOP = 10;

export function TopSites({
  explained,
  sites,
  onOpen,
}: {
  explained: Explained;
  sites: Sites;
  onOpen: (site: number) => void;
}) {
  const top = useMemo(() => topSites(explained.insights, TOP), [explained]);
  const columns = useMemo(() => siteColumns(explained), [explained]);
  const values = useMemo(() => ({ label: columns[0].title, ...columns[0] }), [columns]);
  const rows = top.map((site) => ({
    name: (
      <button type="button" className="site-link" title="Open its timeline" onClick={() => onOpen(site)}>
        {sites.ids[site]}
      </button>
    ),
    note: sites.typeNames[sites.type[site]],
    cells: columns.map(({ ofSite }) => ({ value: figure(ofSite[site]) })),
  }));
  const save = () => download('Sites.csv', new Blob([sitesCsv(explained, sites)], { type: 'text/csv' }));
  const luck =
    explained.insights.simulations > 1
      ? ' Among sites that are built alike, the order is mostly chance.'
      : '';
  return (
    <Card
      title={`Sites that emit most: ${explained.info.programs[explained.program].name}`}
      description={`${explained.basis}.${luck} Choose a site for its timeline.`}
      actions={
        <IconButton size="small" icon={Download} label="Download the figures of every site" onClick={save} />
      }
    >
      {top.length === 0 ? (
        <EmptyState title="No site emits anything" />
      ) : (
        <div className="top-sites">
          <FiguresTable title="Sites that emit most" rowTitle="Site" columns={columns} rows={rows} />
          <SiteMap sites={sites} values={values} highlight={top} onOpen={onOpen} />
        </div>
      )}
    </Card>
  );
}
