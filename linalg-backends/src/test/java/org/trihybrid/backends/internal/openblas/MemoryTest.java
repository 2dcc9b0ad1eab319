package org.trihybrid.backends.internal.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.DoubleBuffer;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bytedeco.javacpp.DoublePointer;
import org.trihybrid.backends.NeedsBackend;

@NeedsBackend("openblas")
class MemoryTest {
  @Property(seed = "1", tries = 50)
  void javaAndNativeCodeShareAlignedMemory(@ForAll @IntRange(min = 1, max = 999) int count) {
    DoubleBuffer buffer = Memory.doubles(count).put(count - 1, 7);
    DoublePointer pointer = Memory.pointer(buffer);
    assertThat(pointer.address() % 64).isZero();
    assertThat(pointer.get(count - 1)).isEqualTo(7);
  }

  @Example
  void aMatrixTooLargeToAddressIsRefused() {
    for (int n : new int[] {12_000, 65_536, Integer.MAX_VALUE}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> new OpenBlasAlgebra().create(n, n))
          .withMessageContaining("2 GB");
    }
  }
}
