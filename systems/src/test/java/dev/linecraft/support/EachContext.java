package dev.linecraft.support;

import static java.util.Objects.requireNonNull;

import dev.linecraft.desktop.GlProfile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterClassTemplateInvocationCallback;
import org.junit.jupiter.api.extension.BeforeClassTemplateInvocationCallback;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContext;
import org.junit.jupiter.api.extension.ClassTemplateInvocationContextProvider;
import org.junit.jupiter.api.extension.Extension;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Runs the rounds of a class that has {@link InContexts}. */
public final class EachContext implements ClassTemplateInvocationContextProvider {
  private static final ThreadLocal<GlProfile> CURRENT = new ThreadLocal<>();

  /** The profile of this round, which is known by the time that fields are initialised. */
  public static GlProfile profile() {
    return requireNonNull(CURRENT.get(), "the test class needs @InContexts");
  }

  @Override
  public boolean supportsClassTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<Round> provideClassTemplateInvocationContexts(ExtensionContext context) {
    return Stream.of(context.getRequiredTestClass().getAnnotation(InContexts.class).value())
        .map(Round::new);
  }

  private record Round(GlProfile profile)
      implements ClassTemplateInvocationContext,
          BeforeClassTemplateInvocationCallback,
          AfterClassTemplateInvocationCallback {
    @Override
    public String getDisplayName(int index) {
      return profile.name();
    }

    @Override
    public List<Extension> getAdditionalExtensions() {
      return List.of(this);
    }

    @Override
    public void beforeClassTemplateInvocation(ExtensionContext context) {
      CURRENT.set(profile);
    }

    @Override
    public void afterClassTemplateInvocation(ExtensionContext context) {
      CURRENT.remove();
    }
  }
}
