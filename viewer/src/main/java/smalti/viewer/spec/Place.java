package smalti.viewer.spec;

import java.util.Optional;
import java.util.function.Supplier;
import smalti.engine.error.SmaltiException;

/** Where something stands in a specification or script. Lines and columns count from 1; 0 means "not known". */
public record Place(String source, int line, int column) {
    public static Place of(String source) {
        return new Place(source, 0, 0);
    }

    public SmaltiException error(String message) {
        return new Located(this, message);
    }

    /** Where a failure was found, if it says. */
    public static Optional<Place> of(Throwable failure) {
        return failure instanceof Located located ? Optional.of(located.place) : Optional.empty();
    }

    /** Runs a step and blames its failure on this place, unless the failure names a place of its own. */
    public <T> T blame(Supplier<T> step) {
        try {
            return step.get();
        } catch (Located located) {
            throw located;
        } catch (SmaltiException failure) {
            throw error(SmaltiException.describe(failure));
        }
    }

    /** Like {@link #blame}, for a step with no result. */
    public void check(Runnable step) {
        blame(() -> {
            step.run();
            return this;
        });
    }

    @Override
    public String toString() {
        return source + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
    }

    private static final class Located extends SmaltiException {
        private final transient Place place;

        Located(Place place, String message) {
            super(place + ": " + message);
            this.place = place;
        }
    }
}
