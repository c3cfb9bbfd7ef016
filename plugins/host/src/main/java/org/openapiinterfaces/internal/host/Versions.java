package org.openapiinterfaces.internal.host;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openapiinterfaces.pass.ToolVersion;
import org.pf4j.DefaultVersionManager;

/** Compares versions as Maven users write them: {@code 1.2} is 1.2.0, and a snapshot counts as its release. */
final class Versions extends DefaultVersionManager {
    private static final Pattern BARE = Pattern.compile("(\\d{1,9})(\\.\\d+){0,2}");

    @Override
    public boolean checkVersionConstraint(String version, String constraint) {
        String release = withoutSnapshot(version);
        Matcher bare = BARE.matcher(release);
        return super.checkVersionConstraint(
                bare.matches() ? release + ".0".repeat(3 - release.split("[.]", -1).length) : release,
                withoutSnapshot(constraint));
    }

    /** A bare version means that one, or a later one with the same major number. */
    boolean isMetByThisRelease(String requires) {
        String wanted = withoutSnapshot(requires);
        Matcher bare = BARE.matcher(wanted);
        return checkVersionConstraint(
                ToolVersion.current(),
                bare.matches() ? ">=" + wanted + " & <" + (Integer.parseInt(bare.group(1)) + 1) + ".0.0" : wanted);
    }

    private static String withoutSnapshot(String text) {
        return text.replace("-SNAPSHOT", "").strip();
    }
}
