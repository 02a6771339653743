meta:
  title: New York taxis
  description: Drag over a few blocks to see where their riders go, or over the hours.
data:
  taxi:
    file: taxi.parquet
params:
  brush:
    select: crossfilter
vconcat:
  - hconcat:
      - name: pickup
        plot:
          - mark: raster
            data: { from: taxi, filterBy: $brush }
            x: px
            y: py
            fill: density
          - { select: intervalXY, as: $brush, pixelSize: 2 }
        xDomain: [972000, 1016000]
        yDomain: [188000, 236000]
        xAxis: null
        yAxis: null
        colorScale: log
        colorScheme: blues
        colorLabel: Pick-ups
        margin: 6
        marginTop: 24
        width: 470
        height: 530
      - name: dropoff
        plot:
          - mark: raster
            data: { from: taxi, filterBy: $brush }
            x: dx
            y: dy
            fill: density
          - { select: intervalXY, as: $brush, pixelSize: 2 }
        xDomain: [972000, 1016000]
        yDomain: [188000, 236000]
        xAxis: null
        yAxis: null
        colorScale: log
        colorScheme: oranges
        colorLabel: Drop-offs
        margin: 6
        marginTop: 24
        width: 470
        height: 530
  - name: hour
    plot:
      - mark: rectY
        data: { from: taxi, filterBy: $brush }
        x: { bin: time, step: 0.25 }
        y: { count: }
        fill: "#4c93d6"
        inset: 0.5
      - { select: intervalX, as: $brush }
    xDomain: [0, 24]
    xLabel: Hour of pick-up
    yLabel: Trips
    yTickFormat: s
    yGrid: true
    marginLeft: 46
    marginRight: 8
    marginBottom: 34
    width: 940
    height: 140
