import { MapPin } from 'lucide-react';
import { useMemo } from 'react';
import type { Table } from '../../../src/scenario/table.ts';
import { Card } from '../../controls/card.tsx';
import { EmptyState } from '../../controls/states.tsx';
import { pointsOfTable } from '../../previews/figures/site-points.ts';
import { SiteMap } from '../../previews/site-map.tsx';
import { useCheck } from '../../store/check.ts';

export function MapCard({ table, row, onOpen }: { table?: Table; row: number; onOpen(row: number): void }) {
  const sites = useMemo(() => table && pointsOfTable(table), [table]);
  const weather = useCheck((check) => check.weather?.extent);
  const count = sites?.count ?? 0;
  const highlight = useMemo(() => (row < count ? [row] : []), [row, count]);
  return (
    <Card className="map-card" title="Map">
      {sites && count > 0 ? (
        <SiteMap {...{ sites, weather, highlight, onOpen }} />
      ) : (
        <EmptyState icon={MapPin} title="Nothing to map yet">
          Sites appear here by type. The map is drawn on this computer, and no position leaves it.
        </EmptyState>
      )}
    </Card>
  );
}
