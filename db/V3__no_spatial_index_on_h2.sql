-- H2 uses a spatial index only for its && operator, which no query has. Keeping it up took half of a large upload's writing.
${drop_unused_spatial_index};
