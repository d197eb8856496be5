/** One axis of a chart. */
export interface Axis {
  /** What the axis measures. */
  label: string;
  /** Whether the scale is logarithmic; values that are not positive are then left out. */
  log?: boolean;
  /** The values at the two ends, where the data's own range will not do. */
  range?: readonly [number, number];
}

/** A line or a set of points. */
export interface Curve {
  /** Its name in the legend. Curves of one name share a colour across panels. */
  name: string;
  /** The horizontal coordinates. */
  x: ArrayLike<number>;
  /** The vertical coordinates; NaN leaves a gap. */
  y: ArrayLike<number>;
  /** How to draw it. Left out, up to 40 points are drawn as `both` and more as a `line`. */
  style?: "line" | "dashed" | "markers" | "both";
}

/** Values on a grid, drawn in colour. */
export interface Field2D {
  /** What the colour measures. */
  name: string;
  /** The grid's horizontal coordinates. */
  x: ArrayLike<number>;
  /** The grid's vertical coordinates. */
  y: ArrayLike<number>;
  /** `z[j][i]` is the value at `x[i]`, `y[j]`. */
  z: readonly ArrayLike<number>[];
  /** How to draw it; `heatmap` if left out. */
  style?: "heatmap" | "contour";
}

/** Series on one pair of axes. */
export interface Chart {
  /** What the chart shows. */
  title: string;
  /** The horizontal axis. */
  x: Axis;
  /** The vertical axis. */
  y: Axis;
  /** What to draw, in order. */
  series: readonly (Curve | Field2D)[];
  /** Whether a unit is equally long on both axes, as geometry needs. */
  equalScales?: boolean;
}

/** Up to 12 charts under one title, two to a row. */
export interface Panels {
  /** What the charts show together. */
  title: string;
  /** The charts. */
  panels: readonly Chart[];
}

/** What {@linkcode figure} draws. */
export type FigureSpec = Chart | Panels;
