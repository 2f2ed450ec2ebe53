import { useMemo } from 'react';
import { counted } from '../../src/common/wording.ts';
import { PALETTE } from '../../src/reports/charts/palette.ts';
import type { Extent } from '../../src/scenario/daily-weather.ts';
import { formatNumber } from '../controls/format.ts';
import { Swatch } from '../controls/states.tsx';
import type { SitePoints } from './figures/site-points.ts';
import { positionsOf } from './map/camera.ts';
import { MapCanvas } from './map/map-canvas.tsx';
import './map/map.css';

/** Sites are named by their index into `sites`. Keep each prop's identity between renders: a new one redraws. */
interface SiteMapProps {
  /** A model's `sites`, or `pointsOfTable` of the sites table. */
  sites: SitePoints;
  /** A figure for each site, which sets the area of its mark. */
  values?: { label: string; unit: string; ofSite: ArrayLike<number> };
  /** Sites to ring and name, the most important first. */
  highlight?: readonly number[];
  weather?: Extent;
  onOpen?: (site: number) => void;
}

const NONE: readonly number[] = [];
const MOST_COLOURS = 8;
const OTHER_COLOUR = '#8a929c';

/** The commonest types get a colour each, in the order of their names, so that every map of a scenario agrees. */
function legendOf({ type, typeNames }: SitePoints) {
  const types = typeNames.map((name) => ({ name: name || 'No type', count: 0, colour: OTHER_COLOUR }));
  for (const index of type) types[index].count++;
  const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name, 'en');
  const ranked = types.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count || byName(a, b));
  const entries = ranked.slice(0, MOST_COLOURS).sort(byName);
  entries.forEach((entry, place) => (entry.colour = PALETTE[place]));
  const rest = ranked.slice(MOST_COLOURS);
  const count = rest.reduce((sum, entry) => sum + entry.count, 0);
  if (count > 0) entries.push({ name: counted(rest.length, 'other type'), count, colour: OTHER_COLOUR });
  return { entries, colourOf: (site: number) => types[type[site]].colour };
}

function sizesOf(count: number, values: ArrayLike<number> | undefined) {
  const order = Int32Array.from({ length: count }, (_, site) => site);
  if (!values) return { order };
  const known = Float64Array.from(values, (value) => (value > 0 ? value : 0));
  const largest = known.reduce((most, value) => Math.max(most, value), 0);
  return { order: order.sort((a, b) => known[b] - known[a]), sizes: known.map((v) => v / (largest || 1)) };
}

/** A map of sites by type, which needs no network. Set `--map-height` on an ancestor to change its height. */
export function SiteMap({ sites, values, highlight = NONE, weather, onOpen }: SiteMapProps) {
  const positions = useMemo(() => positionsOf(sites), [sites]);
  const { entries, colourOf } = useMemo(() => legendOf(sites), [sites]);
  const ofSite = values?.ofSite;
  const sizing = useMemo(() => sizesOf(sites.count, ofSite), [sites.count, ofSite]);
  const marks = useMemo(
    () => ({ ...positions, ...sizing, ids: sites.ids, colourOf, highlight }),
    [positions, sizing, sites.ids, colourOf, highlight],
  );
  const unplaced = useMemo(() => positions.x.filter(Number.isNaN).length, [positions]);

  const tooltipOf = (site: number) => (
    <>
      <strong>{sites.ids[site]}</strong>
      <p className="muted">{sites.typeNames[sites.type[site]]}</p>
      {values && <p>{`${values.label}: ${formatNumber(values.ofSite[site])} ${values.unit}`}</p>}
    </>
  );
  return (
    <div className="site-map">
      <MapCanvas
        label={`Map of ${counted(sites.count - unplaced, 'site')}`}
        {...{ marks, weather, tooltipOf, onOpen }}
      />
      <ul className="map-legend small" aria-label="Map legend">
        {entries.map(({ name, count, colour }) => (
          <li key={colour}>
            <Swatch colour={colour} />
            {name} <span className="muted">{formatNumber(count)}</span>
          </li>
        ))}
        {weather && (
          <li>
            <span className="map-weather-key" /> Weather grid
          </li>
        )}
        {values && <li className="muted">{`Area: ${values.label} (${values.unit})`}</li>}
        {unplaced > 0 && <li className="muted">{counted(unplaced, 'site')} without a valid position</li>}
      </ul>
    </div>
  );
}
