# A short seeded pass over the measurements of a given filter.
version: 1
cases:
  - id: drawn-analysis
    sweep:
      op: [band_ripple, band_edges]
      draw.seed: [1, 2, 3]
