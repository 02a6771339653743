# The benchmark's "taxi". Its domains and pixel sizes equal those in demos/peer/dashboards.js.
meta:
  title: Taxi benchmark
data:
  taxi:
    file: taxi.parquet
params:
  selected:
    select: crossfilter
vconcat:
  - hconcat:
      - name: pickup
        width: 336
        height: 550
        xDomain: [975000, 1005000]
        yDomain: [190000, 240000]
        margin: 0
        xAxis: null
        yAxis: null
        colorScale: symlog
        colorScheme: blues
        plot:
          - mark: raster
            data: {from: taxi, filterBy: $selected}
            x: px
            y: py
            fill: density
            pixelSize: 2
          - {select: intervalXY, as: $selected, pixelSize: 2}
      - hspace: 8
      - name: dropoff
        width: 336
        height: 550
        xDomain: [975000, 1005000]
        yDomain: [190000, 240000]
        margin: 0
        xAxis: null
        yAxis: null
        colorScale: symlog
        colorScheme: oranges
        plot:
          - mark: raster
            data: {from: taxi, filterBy: $selected}
            x: dx
            y: dy
            fill: density
            pixelSize: 2
          - {select: intervalXY, as: $selected, pixelSize: 2}
  - name: hour
    width: 680
    height: 130
    xDomain: [0, 24]
    marginLeft: 50
    marginRight: 10
    yTickFormat: s
    plot:
      - mark: rectY
        data: {from: taxi, filterBy: $selected}
        x: {bin: time, step: 1}
        y: {count: null}
      - {select: intervalX, as: $selected}
