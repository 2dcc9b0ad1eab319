package org.trihybrid.backends;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.LifecycleContext;
import net.jqwik.api.lifecycle.SkipExecutionHook;
import org.opentest4j.TestAbortedException;

/**
 * Skips a class of properties, with the reason, where {@link Platforms} leaves the backend out.
 * jqwik counts an assumption that fails in a constructor as an error.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@AddLifecycleHook(NeedsBackend.Hook.class)
public @interface NeedsBackend {
  String value();

  /** Decides before the class is instantiated. */
  final class Hook implements SkipExecutionHook {
    @Override
    public SkipResult shouldBeSkipped(LifecycleContext context) {
      try {
        context
            .findAnnotation(NeedsBackend.class)
            .map(NeedsBackend::value)
            .ifPresent(Platforms::assumeRuns);
        return SkipResult.doNotSkip();
      } catch (TestAbortedException e) {
        return SkipResult.skip(e.getMessage());
      }
    }
  }
}
