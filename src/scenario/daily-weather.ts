export interface Points {
  latitude: Float64Array;
  longitude: Float64Array;
}

export interface Extent {
  south: number;
  north: number;
  /** From -180 to 180. `west` is above `east` where the grid crosses the date line. */
  west: number;
  east: number;
}

/** Daily means from weather files, for just the grid cells that some points need. */
export interface DailyWeather {
  files: string[];
  extent: Extent;
  /** The days that the files have, as ascending epoch days. There may be gaps. */
  days: Int32Array;
  /** The position of each cell kept. */
  cells: Points;
  /** The cell of each point asked for: -1 where the point is too far outside the grid, or is NaN. */
  cellOfPoint: Int32Array;
  /** At `cell * days.length + dayIndex`; NaN on a day with no data. Absent when the files lack the variable. */
  temperatureC?: Float32Array;
  windMetresPerSecond?: Float32Array;
  precipitationMmPerHour?: Float32Array;
  /**
   * Where the day's mean wind vector blows from, in [0, 360): 0 is north and 90 is east. NaN also where that
   * vector is zero. Absent unless it was asked for and the files have both components.
   */
  windFromDegrees?: Float32Array;
}
