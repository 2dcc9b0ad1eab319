package org.trihybrid.io.internal.input.text;

import org.trihybrid.io.internal.arrays.NumericArray;

/** A matrix, with the text's rows and columns. */
public record TextMatrix(NumericArray array, String summary) implements TextContent {}
