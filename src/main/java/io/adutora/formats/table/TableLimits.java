package io.adutora.formats.table;

/**
 * How large a table may be. It is read whole.
 *
 * @param maxDepth of nesting, in JSON and XML
 */
public record TableLimits(long maxUnpackedBytes, int maxRows, long maxCells, long maxVertices, int maxDepth) {}
