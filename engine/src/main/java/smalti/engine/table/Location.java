package smalti.engine.table;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import smalti.engine.error.SmaltiException;

/** Where data is, as a user writes it: a file, a folder, a pattern with wildcards, or an http(s) address. */
public record Location(String text) {
    public static Location of(Path file) {
        return new Location(file.toString());
    }

    /** Empty unless it is an http(s) address. */
    public Optional<URI> address() {
        if (!isAddress()) {
            return Optional.empty();
        }
        try {
            URI address = new URI(escaped(text));
            if (address.getHost() == null) {
                throw new URISyntaxException(text, "it names no host");
            }
            return Optional.of(address);
        } catch (URISyntaxException wrong) {
            throw new SmaltiException(text + " is no valid address: " + wrong.getReason(), wrong);
        }
    }

    /** Whether it has wildcards, and no file is named just so. */
    public boolean isPattern() {
        return address().isEmpty() && text.matches("(?s).*[*?\\[{].*") && !new File(text).exists();
    }

    /** Whether there may be something to open. An address is not tried. */
    public boolean exists() {
        return address().isPresent() || (isPattern() ? !FileSet.matches(this).isEmpty() : new File(text).exists());
    }

    /** Its last part. */
    public String name() {
        String path = isAddress() ? text.replaceFirst("(?s)[?#].*", "") : text;
        String name = new File(path).getName();
        return name.isEmpty() || name.equals(".") ? text : name;
    }

    /** Where a name leads that is written in the file at this location. */
    public Location sibling(String name) {
        Location named = new Location(name);
        if (named.address().isPresent()) {
            return named;
        }
        if (address().isPresent()) {
            try {
                return new Location(
                        address().get().resolve(new URI(null, null, name, null)).toString());
            } catch (URISyntaxException wrong) {
                throw new SmaltiException(name + " cannot be part of an address", wrong);
            }
        }
        return new File(name).isAbsolute()
                ? named
                : new Location(new File(new File(text).getParentFile(), name).getPath());
    }

    /** The same place from any working directory. */
    public Location absolute() {
        return address().isPresent() ? this : new Location(new File(text).getAbsolutePath());
    }

    @Override
    public String toString() {
        return text;
    }

    private boolean isAddress() {
        return text.matches("(?is)https?://.*");
    }

    /** Archives' queries are often pasted with their spaces and signs as they are. */
    private static String escaped(String address) {
        return Pattern.compile("[ \"<>|^`{}\\\\]")
                .matcher(address)
                .replaceAll(sign -> "%%%02X".formatted((int) sign.group().charAt(0)));
    }
}
