/**
 * A step of the build that writes each kernel's SIMD twin from its plain Java. It uses only the
 * JDK's compiler, and is in none of the kit's jars.
 */
@NullMarked
package org.trihybrid.lanes;

import org.jspecify.annotations.NullMarked;
