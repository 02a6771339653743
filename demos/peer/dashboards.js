// The benchmark's dashboards as Mosaic's queries. Their twins are in ../src/main/resources/smalti/demos/bench.
import * as sql from '@uwdata/mosaic-sql';

const RASTER_PIXEL = 2;

/** A column's domain on a plot of so many screen pixels. */
class Axis {
  constructor(column, [lo, hi], pixels) {
    Object.assign(this, { column, lo, hi, pixels });
  }

  valueAt(share) {
    return this.lo + share * (this.hi - this.lo);
  }

  get scale() {
    return { type: 'linear', domain: [this.lo, this.hi], range: [0, this.pixels] };
  }

  get cells() {
    return Math.ceil(this.pixels / RASTER_PIXEL);
  }

  get cell() {
    const perUnit = this.pixels / RASTER_PIXEL / (this.hi - this.lo);
    return sql.int32(sql.floor(sql.mul(sql.sub(sql.float64(this.column), this.lo), sql.float64(perUnit))));
  }

  get inside() {
    return sql.isBetween(this.column, [this.lo, this.hi]);
  }
}

const rows = () => sql.Query.from('data');

function bars(name, column, domain, pixels, step) {
  const start = sql.mul(step, sql.floor(sql.div(column, step)));
  return {
    name,
    axes: [new Axis(column, domain, pixels)],
    query: (filter) => rows().select({ start, rows: sql.count() }).where(filter).groupby('start'),
  };
}

function density(name, [width, height], [xColumn, xDomain], [yColumn, yDomain]) {
  const x = new Axis(xColumn, xDomain, width);
  const y = new Axis(yColumn, yDomain, height);
  const cell = sql.add(x.cell, sql.mul(y.cell, x.cells));
  return {
    name,
    axes: [x, y],
    pixelSize: RASTER_PIXEL,
    query: (filter) => rows().select({ cell, rows: sql.count() }).where(x.inside, y.inside, filter).groupby('cell'),
  };
}

function regression(x, y) {
  const parts = ['regrIntercept', 'regrSlope', 'regrCount', 'regrSYY', 'regrSXX', 'regrAvgX'];
  const outputs = Object.fromEntries(parts.map((part) => [part, sql[part](y, x)]));
  return (filter) => rows().select({ ...outputs, first: sql.min(x), last: sql.max(x) }).where(filter);
}

function meanBy(group, value) {
  const outputs = { mean: sql.avg(value), spread: sql.stddev(value), rows: sql.count(value) };
  return (filter) => rows().select(group, outputs).where(filter).groupby(group);
}

const EAST = [975_000, 1_005_000];
const NORTH = [190_000, 240_000];

/** Each part has `axes` if it selects, a `query` if it shows something, or both. */
export default {
  gaia: [
    density('sky', [564, 356], ['u', [-3.63, 3.63]], ['v', [-1.318, 1.318]]),
    bars('magnitude', 'phot_g_mean_mag', [1, 23], 235, 1),
    bars('parallax', 'parallax', [-5, 20], 235, 1),
    density('hrd', [356, 564], ['bp_rp', [-2, 6]], ['phot_g_mean_mag', [1.5, 23]]),
  ],
  taxi: [
    density('pickup', [336, 550], ['px', EAST], ['py', NORTH]),
    density('dropoff', [336, 550], ['dx', EAST], ['dy', NORTH]),
    bars('hour', 'time', [0, 24], 620, 1),
  ],
  flights: [
    bars('delay', 'delay', [-60, 190], 540, 10),
    bars('hour', 'time', [0, 24], 540, 1),
    bars('distance', 'distance', [0, 3000], 540, 100),
  ],
  airlines: [
    { name: 'departure', axes: [new Axis('time', [0, 24], 240)], isSlider: true },
    { name: 'intervals', query: meanBy('airline', 'delay') },
  ],
  property: [
    { name: 'date', axes: [new Axis('date', [1995, 2025], 440)] },
    { name: 'trend', query: regression('date', 'price') },
  ],
};
