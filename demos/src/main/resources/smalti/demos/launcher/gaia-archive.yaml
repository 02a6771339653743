meta:
  title: Gaia sky map
  description: Drag in any plot to filter the others. Try a parallax above 5.
data:
  gaia:
    file: gaia.parquet
params:
  brush:
    select: crossfilter
plotDefaults:
  marginLeft: 46
  marginRight: 12
  marginTop: 24
  marginBottom: 36
  colorScheme: inferno
  colorScale: sqrt
  colorLabel: stars
hconcat:
  - vconcat:
      - name: sky
        plot:
          - mark: raster
            data: { from: gaia, filterBy: $brush }
            x: <lon>
            y: <lat>
            fill: density
            pixelSize: 2
          - { select: intervalXY, as: $brush, pixelSize: 2 }
        skyCoordinates: <frame>
        skyFrame: galactic
        width: 808
        height: 450
      - hconcat:
          - name: magnitude
            plot:
              - mark: rectY
                data: { from: gaia, filterBy: $brush }
                x: { bin: phot_g_mean_mag, step: 0.5 }
                y: { count: }
                fill: "#e8833a"
                inset: 0.5
              - { select: intervalX, as: $brush }
            xDomain: [3, 22]
            xLabel: G magnitude
            yLabel: Stars
            yScale: sqrt
            yTickFormat: s
            yGrid: true
            width: 400
            height: 190
          - name: parallax
            plot:
              - mark: rectY
                data: { from: gaia, filterBy: $brush }
                x: { bin: parallax, step: 0.5 }
                y: { count: }
                fill: "#e8833a"
                inset: 0.5
              - { select: intervalX, as: $brush }
            xDomain: [-5, 20]
            xLabel: Parallax (mas)
            yLabel: Stars
            yScale: log
            yTickFormat: s
            yGrid: true
            width: 408
            height: 190
  - name: hrd
    plot:
      - mark: raster
        data: { from: gaia, filterBy: $brush }
        x: bp_rp
        y: phot_g_mean_mag
        fill: density
        pixelSize: 2
      - { select: intervalXY, as: $brush, pixelSize: 2 }
    xDomain: [-1.5, 5.5]
    yDomain: [3, 22]
    yReverse: true
    xLabel: BP − RP colour
    yLabel: G magnitude
    colorScale: log
    width: 378
    height: 640
