package org.trihybrid.cli.internal.input.text;

import org.trihybrid.cli.internal.arrays.NumericArray;

/** A matrix, with the text's rows and columns. */
public record TextMatrix(NumericArray array, String summary) implements TextContent {}
