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
            x: <px>
            y: <py>
            fill: density
            pixelSize: 1.5
          - { select: intervalXY, as: $brush, pixelSize: 2 }
        projectionType: mercator
        xDomain: [-74.045, -73.885]
        yDomain: [40.683, 40.814]
        xLabel: null
        yLabel: null
        colorScale: log
        colorScheme: blues
        colorLabel: Pick-ups
        marginRight: 8
        marginBottom: 36
        marginTop: 24
        width: 470
        height: 530
      - name: dropoff
        plot:
          - mark: raster
            data: { from: taxi, filterBy: $brush }
            x: <dx>
            y: <dy>
            fill: density
            pixelSize: 1.5
          - { select: intervalXY, as: $brush, pixelSize: 2 }
        projectionType: mercator
        xDomain: [-74.045, -73.885]
        yDomain: [40.683, 40.814]
        xLabel: null
        yLabel: null
        colorScale: log
        colorScheme: oranges
        colorLabel: Drop-offs
        marginRight: 8
        marginBottom: 36
        marginTop: 24
        width: 470
        height: 530
  - name: hour
    plot:
      - mark: rectY
        data: { from: taxi, filterBy: $brush }
        x: { bin: { sql: <hour>, label: hour }, step: 0.25 }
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
