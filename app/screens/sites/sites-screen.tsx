import { FoldHorizontal, UnfoldHorizontal } from 'lucide-react';
import { useEffect, useState } from 'react';
import { Button } from '../../controls/button.tsx';
import { Card, Screen } from '../../controls/card.tsx';
import { ErrorBoundary } from '../../controls/error-boundary.tsx';
import { Tabs } from '../../controls/tabs.tsx';
import { ParameterForm } from '../../forms/parameter-form.tsx';
import { useSettled } from '../../previews/use-settled.ts';
import { jumpTo, useJump, WORLD_GROUPS } from '../../store/jump.ts';
import { useScenario } from '../../store/project.ts';
import { addressOf, navigate, useRoute } from '../../store/route.ts';
import { InfrastructureEditor } from '../../tables/infrastructure-editor.tsx';
import { inTable } from '../../tables/sheets/use-problems.ts';
import { TableTab } from '../../tables/table-tab.tsx';
import { MapCard } from './map-card.tsx';
import { SiteCard } from './site-card.tsx';
import './sites.css';

/** Each table's part of the address. */
const PATHS = { sites: [], siteTypes: ['types'], equipment: ['equipment'], sources: ['sources'] };
const TABS = Object.keys(PATHS) as (keyof typeof PATHS)[];
const LONG_TABLE = 5000;

export function SitesScreen() {
  const { parts } = useRoute();
  const tab = TABS.find((name) => PATHS[name].at(0) === parts.at(0)) ?? 'sites';
  const wanted = useJump(({ target }) => TABS.find((name) => inTable(target, name)));
  useEffect(() => {
    if (wanted && wanted !== tab) location.replace(addressOf('sites', ...PATHS[wanted]));
  }, [wanted, tab]);

  const [row, setRow] = useState(0);
  const [isWide, setWide] = useState(false);
  const latest = useScenario();
  const isLong = (latest.tables.sites?.rows.length ?? 0) > LONG_TABLE;
  const scenario = useSettled(latest, isLong ? 800 : 50);
  const siteCount = scenario.tables.sites?.rows.length ?? 0;
  const openRow = Math.max(0, Math.min(siteCount - 1, useSettled(row, isLong ? 250 : 80)));
  return (
    <Screen
      title="Sites"
      description="Where the sites are and what they hold. An empty cell inherits its value, which shows in grey."
    >
      <div className="sites-layout" data-wide={isWide}>
        <Card className="tables-card">
          <Tabs
            label="Tables"
            tabs={TABS.map((name) => ({ value: name, label: <TableTab name={name} /> }))}
            value={tab}
            onChange={(name) => navigate('sites', ...PATHS[name])}
          >
            <InfrastructureEditor key={tab} name={tab} onRow={tab === 'sites' ? setRow : undefined} />
          </Tabs>
          <Button
            variant="quiet"
            className="widen-table"
            size="small"
            icon={isWide ? FoldHorizontal : UnfoldHorizontal}
            onClick={() => setWide(!isWide)}
          >
            {isWide ? 'Narrow' : 'Widen'}
          </Button>
        </Card>
        <ErrorBoundary what="The map">
          <MapCard
            table={scenario.tables.sites}
            row={openRow}
            onOpen={(site) => jumpTo({ table: 'sites', row: site })}
          />
        </ErrorBoundary>
      </div>
      {siteCount > 0 && (
        <ErrorBoundary what="This site">
          <SiteCard scenario={scenario} row={openRow} />
        </ErrorBoundary>
      )}
      <div className="columns">
        <ParameterForm level="world" groups={WORLD_GROUPS.sites} />
      </div>
    </Screen>
  );
}
