meta:
  title: Brightest stars
  description: Scroll to zoom in on fainter stars. Hover for a cluster, click for a star, or brush a histogram.
data:
  stars:
    file: gaia.parquet
params:
  brush:
    select: crossfilter
plotDefaults:
  marginLeft: 46
  marginRight: 12
  marginTop: 24
  marginBottom: 36
vconcat:
  - name: sky
    plot:
      - { mark: raster, data: { from: stars, filterBy: $brush }, x: u, y: v, fill: density, pixelSize: 3 }
      - mark: clusters
        data: { from: stars, filterBy: $brush }
        x: u
        y: v
        importance: { sql: -phot_g_mean_mag, label: −G }
        aggregate: [phot_g_mean_mag, parallax]
        text: { sql: "printf('G %.1f', phot_g_mean_mag)" }
        render: dot
        size: [55, 40]
        limit: 150
        fill: "#cfe8ff"
    xDomain: [-3.63, 3.63]
    yDomain: [-1.318, 1.318]
    xLabel: Equal Earth u
    yLabel: Equal Earth v
    colorScheme: inferno
    colorScale: sqrt
    colorLabel: stars
    width: 1186
    height: 620
  - hconcat:
      - name: colour
        plot:
          - { mark: rectY, data: { from: stars, filterBy: $brush }, x: { bin: bp_rp, step: 0.1 }, y: { count: }, fill: "#e8833a", inset: 0.5 }
          - { select: intervalX, as: $brush }
        xDomain: [-1, 5]
        xLabel: BP − RP colour
        yLabel: Stars
        yScale: log
        yTickFormat: s
        width: 593
        height: 150
      - name: parallax
        plot:
          - { mark: rectY, data: { from: stars, filterBy: $brush }, x: { bin: parallax, step: 0.5 }, y: { count: }, fill: "#e8833a", inset: 0.5 }
          - { select: intervalX, as: $brush }
        xDomain: [-5, 20]
        xLabel: Parallax (mas)
        yLabel: Stars
        yScale: log
        yTickFormat: s
        width: 593
        height: 150
