import { geoMercator, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import unitedStatesText from 'us-atlas/counties-10m.json?raw';
import worldText from 'world-atlas/countries-50m.json?raw';

/** A country, state or county, in the camera's coordinates. */
export interface Region {
  name: string;
  outline: Path2D;
  bounds: [[number, number], [number, number]];
  centre: [number, number];
  /** The side of a square of the same area. */
  side: number;
}

export type Borders = Record<'countries' | 'states' | 'counties', Region[]>;

const projection = geoMercator()
  .scale(180 / Math.PI)
  .translate([0, 0])
  .precision(0);
const path = geoPath(projection).digits(4);

function regionsOf(topology: Topology, layer: string): Region[] {
  const { features } = feature(topology, topology.objects[layer] as GeometryCollection<{ name: string }>);
  return features.map((shape) => {
    let outline: Path2D | undefined;
    return {
      name: shape.properties.name,
      // Most regions never come into view.
      get outline() {
        return (outline ??= new Path2D(path(shape) ?? ''));
      },
      bounds: path.bounds(shape),
      centre: path.centroid(shape),
      side: Math.sqrt(path.area(shape)),
    };
  });
}

const [world, unitedStates] = [worldText, unitedStatesText].map((text) => JSON.parse(text) as Topology);

/** Natural Earth's countries, and the US Census Bureau's states and counties. It is large: import it lazily. */
export const BORDERS: Borders = {
  countries: regionsOf(world, 'countries'),
  states: regionsOf(unitedStates, 'states'),
  counties: regionsOf(unitedStates, 'counties'),
};
