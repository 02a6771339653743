meta:
  title: Protein design
  description: The best designs lie at the lower right. Brush them, then point at a row of the table to find it in the plot.
data:
  proteins:
    file: proteins.parquet
params:
  filter: { select: crossfilter }
  row: { select: intersect, empty: true }
  confidence: [68, 95]
  error: [5, 29]
plotDefaults:
  colorDomain: Fixed
vconcat:
  - hconcat:
      - { input: menu, label: Steps, from: proteins, column: partial_t, as: $filter }
      - { input: menu, label: Noise, from: proteins, column: noise, as: $filter }
      - { input: menu, label: Decay, from: proteins, column: gradient_decay_function, as: $filter }
      - { input: menu, label: Scale, from: proteins, column: gradient_scale, as: $filter }
  - hconcat:
      - name: confidence
        plot:
          - mark: rectY
            data: { from: proteins, filterBy: $filter }
            x: { bin: plddt_total, step: 0.5 }
            y: { count: }
            fill: version
            inset: 0.5
        xDomain: $confidence
        axis: null
        margins: { left: 46, right: 0, top: 8, bottom: 2 }
        width: 700
        height: 84
      - hspace: 6
      - { legend: color, for: scores, label: Seed, columns: 1, as: $filter }
  - hconcat:
      - name: scores
        plot:
          - { mark: frame, strokeOpacity: 0.25 }
          - mark: raster
            data: { from: proteins, filterBy: $filter }
            x: plddt_total
            y: pae_interaction
            fill: version
            pixelSize: 2
          - { select: intervalXY, as: $filter, pixelSize: 2 }
          - mark: dot
            data: { from: proteins, filterBy: $row }
            x: plddt_total
            y: pae_interaction
            fill: version
            stroke: currentColor
            r: 5
        xDomain: $confidence
        yDomain: $error
        xLabel: Confidence (pLDDT)
        yLabel: Error at the interface (pAE)
        xLabelAnchor: center
        yLabelAnchor: center
        opacityScale: log
        opacityRange: [0.55, 1]
        margins: { left: 46, right: 0, top: 0, bottom: 34 }
        width: 700
        height: 400
      - name: error
        plot:
          - mark: rectX
            data: { from: proteins, filterBy: $filter }
            x: { count: }
            y: { bin: pae_interaction, step: 0.5 }
            fill: version
            inset: 0.5
        yDomain: $error
        axis: null
        margins: { left: 2, right: 4, top: 0, bottom: 34 }
        width: 80
        height: 400
  - vspace: 6
  - input: table
    from: proteins
    filterBy: $filter
    as: $row
    columns: [version, pae_interaction, plddt_total, partial_t, noise, gradient_decay_function, gradient_scale, movement]
    width: 780
    height: 182
