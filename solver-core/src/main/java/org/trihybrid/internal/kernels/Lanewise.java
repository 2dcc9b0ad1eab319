package org.trihybrid.internal.kernels;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a class {@code ScalarX}, from which the build writes its SIMD twin {@code VectorX}. There
 * the constant {@code STEP} is a vector's length, each local {@code double} is a vector, and an
 * array's entry stands for {@code STEP} entries unless it is read through {@code same(...)}.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@interface Lanewise {}
