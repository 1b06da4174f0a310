package dev.linecraft.support;

import dev.linecraft.desktop.GlProfile;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.ClassTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/** Runs a test class once in each of some GL contexts. {@link EachContext#profile} says which. */
@Retention(RetentionPolicy.RUNTIME)
@ClassTemplate
@ExtendWith(EachContext.class)
public @interface InContexts {
  /** Unless given, libGDX's defaults on a desktop and on Android. */
  GlProfile[] value() default {GlProfile.DEFAULT, GlProfile.ES2};
}
