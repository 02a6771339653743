# The benchmark's "gaia". Its domains and pixel sizes equal those in demos/peer/dashboards.js.
meta:
  title: Gaia benchmark
data:
  gaia:
    file: gaia.parquet
params:
  selected:
    select: crossfilter
plotDefaults: {marginLeft: 50, marginRight: 10, marginTop: 20, marginBottom: 30}
hconcat:
  - vconcat:
      - name: sky
        width: 624
        height: 406
        xDomain: [-3.63, 3.63]
        yDomain: [-1.318, 1.318]
        colorScale: sqrt
        colorScheme: viridis
        plot:
          - mark: raster
            data: {from: gaia, filterBy: $selected}
            x: u
            y: v
            fill: density
            pixelSize: 2
          - {select: intervalXY, as: $selected, pixelSize: 2}
      - hconcat:
          - name: magnitude
            width: 295
            height: 200
            xDomain: [1, 23]
            yTickFormat: s
            plot:
              - mark: rectY
                data: {from: gaia, filterBy: $selected}
                x: {bin: phot_g_mean_mag, step: 1}
                y: {count: null}
              - {select: intervalX, as: $selected}
          - name: parallax
            width: 295
            height: 200
            xDomain: [-5, 20]
            yTickFormat: s
            plot:
              - mark: rectY
                data: {from: gaia, filterBy: $selected}
                x: {bin: parallax, step: 1}
                y: {count: null}
              - {select: intervalX, as: $selected}
  - name: hrd
    width: 416
    height: 614
    xDomain: [-2, 6]
    yDomain: [1.5, 23]
    yReverse: true
    colorScale: sqrt
    colorScheme: viridis
    plot:
      - mark: raster
        data: {from: gaia, filterBy: $selected}
        x: bp_rp
        y: phot_g_mean_mag
        fill: density
        pixelSize: 2
      - {select: intervalXY, as: $selected, pixelSize: 2}
